package org.netmort.estimator;

import static org.netmort.core.Lists.mapped;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.visibility.VisibilityReports;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.JoinedColumns;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;

/** Network survival over the measured visibility of the dead, after appendix G of Feehan, Mahy and Salganik (2017). */
public final class GeneralizedSurvival extends BuiltInEstimator {
    public GeneralizedSurvival() {
        super(
                "generalized-survival",
                NetworkReports.class,
                "answers about known populations, and interviews with the bereaved about the same network"
                        + " (survey.visibility_sample in a scenario, a survey with 'visibility' in an analysis)",
                "Divides network survival by how visible the dead were, as their relatives describe it.");
    }

    @Override
    public Optional<Class<? extends AnswerSet>> secondSample() {
        return Optional.of(VisibilityReports.class);
    }

    @Override
    public String example() {
        return "{survey: {visibility_sample: {ties_known: 0.6}}}";
    }

    /** Not the two that it measures, which would be corrected twice. */
    @Override
    public Set<String> corrections() {
        Set<String> factors = new HashSet<>(new NetworkSurvival().corrections());
        factors.removeAll(Set.of("degree_ratio", "true_positive_rate"));
        return factors;
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public boolean needsFrameSize() {
        return true;
    }

    @Override
    public Set<String> ownKeys() {
        return Set.of("visibility_by");
    }

    @Override
    public Standing standing() {
        return Standing.PREFERRED;
    }

    @Override
    public String caveat() {
        return "The visibility sample has been tested only in simulation. It corrects neither false reports nor forgetting,"
                + " and takes the dead who left no household to be as visible as the rest.";
    }

    @Override
    public String visibilityCause() {
        return "what is left after dividing by the visibility ratio, even with perfect answers";
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        List<RowRecipe> rows = new ArrayList<>();
        if (Double.isNaN(source.background().years())) return rows;
        Map<String, Bereaved> samples = samples(source);
        for (NetworkReports network : NetworkReports.probed(source.survey())) {
            Bereaved sample = samples.get(network.name());
            if (sample != null) rows.addAll(rows(source, network, sample));
        }
        return rows;
    }

    private List<RowRecipe.Direct> rows(EstimationInput source, NetworkReports network, Bereaved sample) {
        Cells cells = source.cells();
        JoinedColumns columns = new JoinedColumns(
                CellColumns.of(source, network), sample.dataset, new VisibilityColumns(sample.reports, cells));
        List<CellRows> plain = mapped(cells.all(), cell -> new CellRows(this, source, network, cell));
        List<Ratio> usualTies = mapped(plain, CellRows::shareKnown);
        Map<List<Integer>, VisibilityRatio> ratios = new HashMap<>();
        List<RowRecipe.Direct> rates = new ArrayList<>();
        List<RowRecipe.Direct> deaths = new ArrayList<>();
        for (int c = 0; c < cells.size(); c++) {
            VisibilityRatio ratio = ratios.computeIfAbsent(
                    pooledWith(cells.get(c), source),
                    pool -> new VisibilityRatio(
                            columns, usualTies, pool.stream().mapToInt(i -> i).toArray()));
            rates.add(ratio.correct(plain.get(c).rate()));
            deaths.add(ratio.correct(plain.get(c).deaths()));
        }
        List<RowRecipe.Direct> rows = new ArrayList<>(rates);
        rows.addAll(deaths);
        rows.addAll(Probabilities.of(rates, source.methods(), List.of()));
        return rows;
    }

    /** The cells whose dead share a ratio with this one's. */
    private static List<Integer> pooledWith(Cell cell, EstimationInput source) {
        List<Methods.Trait> by = source.methods().visibilityBy();
        Cells cells = source.cells();
        return IntStream.range(0, cells.size())
                .filter(c -> !by.contains(Methods.Trait.SEX) || cells.get(c).sex() == cell.sex())
                .filter(c ->
                        !by.contains(Methods.Trait.AGE) || cells.get(c).ages().equals(cell.ages()))
                .boxed()
                .toList();
    }

    private record Bereaved(Dataset dataset, VisibilityReports reports) {}

    /** By network. One that fits no network, or fits one twice, would otherwise be passed over in silence. */
    private static Map<String, Bereaved> samples(EstimationInput source) {
        List<String> networks = source.datasets().stream()
                .flatMap(dataset -> NetworkReports.probed(dataset.survey()).stream())
                .map(NetworkReports::name)
                .toList();
        Map<String, Bereaved> samples = new LinkedHashMap<>();
        for (Dataset dataset : source.datasets()) {
            for (VisibilityReports reports : dataset.survey().answers(VisibilityReports.class)) {
                String key = "surveys." + dataset.name() + ".visibility";
                if (!networks.contains(reports.name())) {
                    throw InputException.atKey(
                            key,
                            "no survey has known populations for a network named '" + reports.name() + "'. "
                                    + (networks.isEmpty()
                                            ? "Add the main survey."
                                            : "Choose from: " + String.join(", ", networks) + "."));
                }
                if (samples.put(reports.name(), new Bereaved(dataset, reports)) != null) {
                    throw InputException.atKey(
                            key,
                            "the bereaved are asked about '" + reports.name()
                                    + "' twice. Keep one, or join their tables.");
                }
            }
        }
        return samples;
    }
}
