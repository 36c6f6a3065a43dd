package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
        @Key(doc = "Its world and words.", inline = true) Chapter chapter,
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
        record Kept(SurveyOutcome.Rows rows, Map<Size, Double> sizes) {}
        List<Kept> surveys = trial.each(
                lab.scaled(SURVEYS),
                each -> new Kept(
                        each.rows(),
                        sizes.stream().collect(Collectors.toMap(size -> size, size -> size.in(each.survey())))));
        List<Published> found = new ArrayList<>();
        for (Size size : sizes) {
            double[] simulated = surveys.stream()
                    .mapToDouble(kept -> kept.sizes.getOrDefault(size, Double.NaN))
                    .toArray();
            found.add(Published.fitted(size.label, size.published, simulated));
        }
        for (RateFigure each : figures) {
            double[] simulated =
                    surveys.stream().map(Kept::rows).mapToDouble(each::in).toArray();
            found.add(
                    each.cause == null
                            ? Published.fitted(each.label, each.value(), simulated)
                            : Published.of(
                                    each.label, Role.DERIVED, each.value(), simulated, draft.phrase(each.cause)));
        }
        Published.fill(draft.table("figures"), found);
        return draft.quote("scenario", scenario)
                .quote("surveys", surveys.size())
                .quote(
                        "truth",
                        Numbers.significant(trial.testbed().census().people().crudeDeathRate(), 2))
                .finish(Published.tally("DR Congo", found));
    }
}
