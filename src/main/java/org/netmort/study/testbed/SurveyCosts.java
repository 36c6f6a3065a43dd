package org.netmort.study.testbed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netmort.core.Lists;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.UnitCost;
import org.netmort.sampling.Covariates;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;

/** What a condition's censuses, surveys and results cost, counted from the rows that its estimators will give. */
final class SurveyCosts {
    /** About how many pairs of columns a respondent adds to. */
    private static final double PAIRS_IN_ROW = 2;
    /** A reference sample lists whole households, and so has about this many rows for each of the survey's. */
    private static final double REFERENCE_ROWS = 3;

    private final Scenario scenario;
    private final SimulationSpec spec;
    private final double frame;
    /** The surveys that are drawn beyond the replicates, to find a blend's weight. */
    private final int pilots;

    private final List<SimulationCost> once = new ArrayList<>();
    private final List<SimulationCost> inEachReplicate = new ArrayList<>();

    /** A sample's rows, the clusters that are resampled, and the weightings under which it is analysed. */
    private record Sized(double rows, double clusters, int weightings, boolean ofPeople) {}

    SurveyCosts(Scenario scenario, List<RowRecipe> rows, double frame) {
        this.scenario = scenario;
        this.frame = frame;
        spec = scenario.simulation();
        boolean blended =
                rows.stream().anyMatch(row -> row instanceof RowRecipe.Blend blend && Double.isNaN(blend.theta()));
        pilots = blended ? Censuses.PILOTS : 0;
        once.add(UnitCost.CONDITION.times(1));
        once.add(UnitCost.FRAME_MEMBER.times(frame));
        once.add(UnitCost.PASSER.times(spec.survey().sampling().standsAtHubs() ? frame : 0));
        Map<List<String>, List<RowRecipe>> bySource = Lists.grouped(
                rows, row -> List.of(row.key().estimator(), row.key().network()));
        Lists.grouped(bySource.values(), own -> scenario.instrumentOf(own.get(0).key()))
                .forEach((instrument, own) -> addAnswers(
                        instrument, own.stream().flatMap(List::stream).toList()));
        if (scenario.hasMainSurvey()) {
            addResampling(main());
            scenario.weighting().forEach(this::addRefits);
        }
    }

    /** All of the condition's. */
    List<SimulationCost> all() {
        SurveySpec survey = spec.survey();
        boolean unvarying = survey.sampling().invitesEverybody()
                && survey.responseRate().is(1)
                && survey.experiment().isEmpty()
                && scenario.instruments().stream()
                        .allMatch(instrument -> instrument.ownSize(spec).isEmpty());
        List<SimulationCost> all = new ArrayList<>(once);
        inEachReplicate.forEach(cost -> all.add(cost.times(unvarying ? 1 : scenario.replicates() + pilots)));
        return all;
    }

    private Sized main() {
        SurveySpec survey = spec.survey();
        return new Sized(
                survey.sampling().invitesEverybody() ? frame : survey.request().units(),
                survey.sampling().resampledUnits(survey),
                scenario.weighting().size(),
                true);
    }

    private Sized beside(Instrument instrument) {
        double rows = instrument.ownSize(spec).map(Integer::doubleValue).orElse(main().rows);
        SampleRequest own = instrument.ownSample(spec).orElse(null);
        if (own == null) {
            return new Sized(rows, instrument.ownSize(spec).isPresent() ? rows : main().clusters, 1, false);
        }
        boolean ofPeople = own.counted() == SampleRequest.Counted.INTERVIEWS;
        return new Sized(rows, own.clusters() == 0 ? rows : own.clusters(), 1, ofPeople);
    }

    private void addAnswers(Instrument instrument, List<RowRecipe> rows) {
        Sized sample = instrument.inMainSurvey(spec) ? main() : beside(instrument);
        if (!instrument.inMainSurvey(spec)) {
            addResampling(sample);
        }
        Set<RespondentColumns> columns = Collections.newSetFromMap(new IdentityHashMap<>());
        rows.forEach(row -> row.parts().forEach(part -> columns.add(part.columns())));
        double parts = instrument.givesCrudeRates(spec) ? parts() : 1;
        double effort = instrument.tallyEffort() * parts;
        double estimates = parts * rows.size() * sample.weightings;
        double resamples = (double) scenario.methods().bootstrap() * sample.weightings;

        // Answers that are wrong take two more censuses. Those of households and villages are small.
        boolean ideal =
                spec.violations().equals(Violations.none()) && spec.mechanisms().equals(Mechanisms.none());
        double censuses = sample.weightings + (ideal ? 0 : 2);
        once.add(UnitCost.CENSUS_TALLY.times(sample.ofPeople ? censuses * frame * effort * columns.size() : 0));
        once.add(UnitCost.RESULT.times(estimates));

        inEachReplicate.add(UnitCost.SAMPLED_ROW.times(sample.rows
                * instrument.tallyEffort()
                * instrument.blankForm(spec).size()));
        inEachReplicate.add(UnitCost.SAMPLE_TALLY.times(sample.rows * effort * columns.size() * sample.weightings));
        inEachReplicate.add(UnitCost.ESTIMATE.times(estimates));
        double totals = columns.stream()
                .mapToDouble(
                        set -> Math.min(sample.clusters * parts * set.width() / 2, sample.rows * effort * PAIRS_IN_ROW))
                .sum();
        long modelled =
                rows.stream().filter(RowRecipe.Modelled.class::isInstance).count();
        inEachReplicate.add(UnitCost.RESAMPLED_TOTAL.times(resamples * totals));
        inEachReplicate.add(UnitCost.RESAMPLED_ESTIMATE.times(resamples * parts * rows.size()));
        inEachReplicate.add(UnitCost.RESAMPLED_MODEL.times(resamples * modelled));
    }

    /** The crude rates that one respondent adds to: the whole, their area's and each month's. A blank form has only the first. */
    private double parts() {
        List<Methods.Breakdown> by = scenario.methods().by();
        return 1
                + (by.contains(Methods.Breakdown.AREA) ? 1 : 0)
                + (by.contains(Methods.Breakdown.MONTH) ? 12 * spec.period().years() : 0);
    }

    private void addResampling(Sized sample) {
        inEachReplicate.add(UnitCost.RESAMPLED_CLUSTER.times(
                sample.clusters * sample.weightings * scenario.methods().bootstrap()));
    }

    private void addRefits(WeightingSpec weighting) {
        double cells = weighting.covariates().stream()
                .mapToDouble(covariate -> Covariates.levels(
                                covariate, spec.population().regions())
                        .size())
                .reduce(1, (a, b) -> a * b);
        double rows = main().rows * (weighting.weighting().method().needsReference() ? 1 + REFERENCE_ROWS : 1);
        inEachReplicate.add(
                UnitCost.FITTED_ROW.times(rows * weighting.covariates().size()));
        double refitted = cells * scenario.methods().bootstrap();
        switch (weighting.weighting().method()) {
            case POSTSTRATIFIED -> inEachReplicate.add(UnitCost.POSTSTRATIFIED_CELL.times(refitted));
            case RAKED -> inEachReplicate.add(UnitCost.RAKED_CELL.times(refitted));
            case IPW, IPW_INVERSE -> inEachReplicate.add(UnitCost.LOGISTIC_CELL.times(refitted));
            case DESIGN, NONE -> {}
        }
    }
}
