package org.netmort.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.netmort.compute.Workers;

/** Each part of the suite, at a small size, passes the built-in estimators and fails wrong ones. */
class WrongEstimatorsTest {
    private static final Workers WORKERS = new Workers(2);

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    /** One part, whose population is built once for all the estimators that it is handed. */
    private record Examiner(Lab lab, Function<Lab, Evidence> part) {
        Examiner(double effort, Function<Lab, Evidence> part) {
            this(new Lab(1, WORKERS, Estimators.BUILT_IN, effort), part);
        }

        List<String> failures(Estimators estimators) {
            return new Validation(1, Set.of(), List.of(part.apply(lab.examining(estimators)))).failures();
        }
    }

    @Test
    void theIdentityCatchesSlipsThatShowOnlyUnderAViolation() {
        Examiner identity =
                new Examiner(1, lab -> BiasIdentity.examine(lab, Map.of("mixing", BiasIdentity.generated("mixing"))));
        assertThat(identity.failures(Estimators.BUILT_IN)).isEmpty();
        assertThat(identity.failures(Faults.ignoringWeights())).containsExactly("Bias identity");
        assertThat(identity.failures(Faults.ignoringTheTopCode())).containsExactly("Bias identity");
    }

    @Test
    void theDialsCatchThePrecursorsSlip() {
        Examiner dials = new Examiner(0.1, Dials::examine);
        assertThat(dials.failures(Estimators.BUILT_IN)).isEmpty();
        assertThat(dials.failures(Faults.takingEveryoneForTheFrame()))
                .containsExactly("Dials", "Equation C.8, corrected");
    }

    @Test
    void theSiblingIdentitiesCatchWrongWeightsAndWindows() {
        Examiner siblings = new Examiner(0.05, SiblingIdentities::examine);
        assertThat(siblings.failures(Estimators.BUILT_IN)).isEmpty();
        assertThat(siblings.failures(Faults.swappingSiblingWeights())).containsExactly("Sibling identities");
        assertThat(siblings.failures(Faults.countingOneMonthTooMany())).containsExactly("Sibling identities");
    }

    @Test
    void theFormulasCatchOnePartInAMillionInAnyEstimator() {
        Examiner formulas = new Examiner(1, Formulas::examine);
        assertThat(formulas.failures(Estimators.BUILT_IN)).isEmpty();
        for (String name : List.of(
                "network-survival", "dansum", "scale-up", "sibling", "network-cdr", "blended-cdr", "household")) {
            assertThat(formulas.failures(Faults.scaled(name, 1.000001)))
                    .as(name)
                    .containsExactly("Formulas");
        }
        assertThat(formulas.failures(Faults.silent())).containsExactly("Formulas");
    }

    @Test
    void samplingTheoryCatchesWastedInterviewsAndIgnoredWeights() {
        Examiner sampling = new Examiner(0.1, lab -> SamplingError.examine(lab, List.of(2400)));
        assertThat(sampling.failures(Estimators.BUILT_IN)).isEmpty();
        assertThat(sampling.failures(Faults.usingOnly(600)))
                .contains("Error in simple samples", "Error in cluster samples");
        assertThat(sampling.failures(Faults.ignoringWeights())).containsExactly("Bias of a ratio");
    }

    @Test
    void coverageCatchesIntervalsThatAreTooNarrowTooWideOrMissing() {
        // Mortality differs much between these villages, so that clusters matter.
        Coverage.Plan plan = new Coverage.Plan("small", """
            population: {size: 60000, village_size: 150, mortality: {scale: 5}, frailty: {effect: 0.4, village_share: 0.7, family_share: 0.1}}
            networks: {meal: {model: mixing, mean_degree: 40}}
            survey: {respondents: 900, clusters: 40}
            estimators: [scale-up]
            bootstrap: 200
            """, List.of(), List.of(IntervalKind.PERCENTILE));
        Examiner coverage = new Examiner(2, lab -> Coverage.examine(lab, List.of(plan)));
        assertThat(coverage.failures(Estimators.BUILT_IN)).isEmpty();
        assertThat(coverage.failures(Faults.widened(0.7))).containsExactly("Coverage");
        assertThat(coverage.failures(Faults.widened(Double.NaN))).containsExactly("Coverage");
        assertThat(coverage.failures(Faults.ignoringClusters())).containsExactly("Coverage");
        assertThat(new Examiner(1, lab -> Coverage.examine(lab, List.of(byAge(plan)))).failures(Faults.widened(5)))
                .containsExactly("Coverage");
    }

    private static Coverage.Plan byAge(Coverage.Plan plan) {
        return new Coverage.Plan(
                plan.label(),
                plan.world(),
                List.of("estimators=[network-survival]", "age_groups=[15, 35]"),
                plan.kinds());
    }
}
