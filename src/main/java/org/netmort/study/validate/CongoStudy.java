package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.validate.Published.Role;
import org.netmort.survey.Survey;

/** The DR Congo study of Breen and others (2025), as the bundled scenario rebuilds it, beside its published figures. */
record CongoStudy(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "A bundled scenario.") String scenario,
        @Key(doc = "Mean sizes, all fitted.") List<Size> sizes,
        @Key(doc = "Figures made of rates.") List<RateFigure> figures) {
    private static final int SURVEYS = 200;

    record Size(
            @Key(doc = "Its name.") String label,
            @Key(doc = "The network.") String network,
            @Key(doc = "The paper's.") double published) {
        double in(Survey survey) {
            return NetworkReports.in(survey).stream()
                    .filter(reports -> reports.name().equals(network))
                    .flatMapToDouble(reports -> Arrays.stream(
                            Objects.requireNonNull(reports.sizes()).all()))
                    .average()
                    .orElse(Double.NaN);
        }
    }

    record Rate(
            @Key(doc = "The estimator.") String estimator,
            @Key(doc = "Its network.") String network,
            @Key(doc = "Its weights.", def = "ipw") String weighting) {
        RowKey key() {
            return new RowKey(estimator, network, weighting, TargetDefinition.CDR, null, AgeRange.ALL, null, null);
        }
    }

    /** A rate, its ratio to another, or the width of its interval. It is fitted unless a cause is given for a miss. */
    record RateFigure(
            @Key(doc = "Its name.") String label,
            @Key(doc = "The rate.") Rate rate,
            @Key(doc = "A divisor.") @Nullable Rate over,
            @Key(doc = "The paper's.") @Nullable Double published,
            @Key(doc = "Its divisor.", def = "1") double publishedOver,
            @Key(doc = "For a width.") Published.@Nullable Interval interval,
            @Key(doc = "A phrase's name.") @Nullable String cause) {
        double value() {
            return interval != null ? interval.relativeWidth() : Objects.requireNonNull(published) / publishedOver;
        }

        double in(SurveyOutcome.Rows rows) {
            if (interval != null) return rows.relativeWidth(rate.key());
            return rows.value(rate.key()) / (over == null ? 1 : rows.value(over.key()));
        }
    }

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        Trial trial = lab.build(BundledScenarios.text(scenario).orElseThrow(), "bootstrap=400", "interval=percentile");
        List<List<Double>> surveys = trial.each(lab.scaled(SURVEYS), this::figuresOf);
        IntFunction<double[]> column = c -> Across.each(surveys, survey -> survey.get(c));
        List<Published> found = new ArrayList<>();
        sizes.forEach(size -> found.add(Published.fitted(size.label, size.published, column.apply(found.size()))));
        for (RateFigure each : figures) {
            double[] simulated = column.apply(found.size());
            if (each.cause == null) found.add(Published.fitted(each.label, each.value(), simulated));
            else found.add(Published.of(each.label, Role.DERIVED, each.value(), simulated, draft.phrase(each.cause)));
        }
        double truth = trial.testbed().census().people().crudeDeathRate();
        Published.fill(draft.table("figures"), found);
        return draft.quote("scenario", scenario)
                .quote("surveys", surveys.size())
                .quote("truth", Numbers.significant(truth, 2))
                .finish(Published.tally("DR Congo", found));
    }

    private List<Double> figuresOf(SurveyOutcome outcome) {
        List<Double> all = new ArrayList<>(Lists.mapped(sizes, size -> size.in(outcome.survey())));
        figures.forEach(figure -> all.add(figure.in(outcome.rows())));
        return all;
    }
}
