package org.netmort.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.netmort.core.InputException;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.spi.Context;
import org.netmort.spi.Estimator;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.RowRecipe;

/** Runs a user's estimator on each network. Whatever it throws is reported under its name. */
public record PluginEstimator(Estimator estimator) implements EstimatorDefinition {
    private static final int MOST_COLUMNS = 10_000;

    @Override
    public String label() {
        return estimator.name();
    }

    @Override
    public String needs() {
        return "a network for which its rows() are not empty";
    }

    @Override
    public Class<? extends AnswerSet> answers() {
        return NetworkReports.class;
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        List<RowRecipe> rows = new ArrayList<>();
        for (NetworkReports network : NetworkReports.in(source.survey())) {
            NetworkView view = new NetworkView(source, network);
            List<Estimator.Row> declared = guarded(() -> List.copyOf(estimator.rows(view)));
            if (declared.isEmpty()) {
                continue;
            }
            int width = guarded(() -> estimator.columns(view));
            if (width < 1 || width > MOST_COLUMNS) {
                throw fault("asks for " + width + " columns. Use 1 to " + MOST_COLUMNS + ".");
            }
            if (Set.copyOf(declared).size() < declared.size()) {
                throw fault("declares the same row twice. Keep one.");
            }
            Tallied columns = new Tallied(view, network, width);
            Ratio scale = network.frameSize(source.background(), width).over(Ratio.total(width));
            for (int i = 0; i < declared.size(); i++) {
                int index = i;
                Estimator.Row row = declared.get(i);
                rows.add(new RowRecipe.Direct(
                        key(network.name(), TargetDefinition.of(row.quantity()), row.sex(), row.ages()),
                        columns,
                        (totals, values) -> guarded(() -> estimates(view, index, totals, scale, values)),
                        List.of(),
                        List.of(width),
                        RowRecipe.Note.NONE,
                        RowRecipe.Note.NONE));
            }
        }
        return rows;
    }

    private double[] estimates(Context context, int row, double[][] totals, Ratio scale, double[] values) {
        scale.apply(totals, values);
        double[] scaled = new double[totals.length - 1];
        for (int i = 0; i < values.length; i++) {
            for (int column = 0; column < scaled.length; column++) {
                scaled[column] = totals[column][i] * values[i];
            }
            values[i] = Double.isFinite(values[i]) ? estimator.estimate(context, row, scaled) : Double.NaN;
        }
        return values;
    }

    private <T> T guarded(Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw fault("failed with " + e + (e.getStackTrace().length > 0 ? " at " + e.getStackTrace()[0] : "") + ".");
        }
    }

    private InputException fault(String problem) {
        return InputException.atKey("plugins", "the estimator '" + label() + "' " + problem);
    }

    /** The user's columns, and one more that counts those who were asked. */
    private final class Tallied implements RespondentColumns {
        private final NetworkView view;
        private final NetworkReports network;
        private final double[] values;

        Tallied(NetworkView view, NetworkReports network, int width) {
            this.view = view;
            this.network = network;
            values = new double[width];
        }

        @Override
        public int width() {
            return values.length + 1;
        }

        @Override
        public void tally(int row, Sink sink) {
            if (!network.asked(row)) {
                return;
            }
            Arrays.fill(values, 0);
            guarded(() -> {
                estimator.tally(view, view.answers(row), values);
                return values;
            });
            for (int column = 0; column < values.length; column++) {
                if (!Double.isFinite(values[column])) {
                    throw fault("put " + values[column] + " in column " + column
                            + ". An answer that was not given is NaN: leave that respondent's columns at zero.");
                }
                if (values[column] != 0) {
                    sink.add(column, values[column]);
                }
            }
            sink.add(values.length, 1);
        }
    }
}
