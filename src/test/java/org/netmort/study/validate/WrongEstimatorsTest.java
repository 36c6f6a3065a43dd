package org.netmort.study.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Workers;
import org.netmort.study.validate.Suite.Part;
import org.netmort.survey.Methods;

/** Each part of the suite, at a small size, passes the built-in estimators and fails wrong ones. */
@Tag("slow")
@Tag("exhaustive")
class WrongEstimatorsTest {
    private static final Workers WORKERS = new Workers(2);
    private static final Chapter COVERAGE = Part.COVERAGE.read(Coverage.class).chapter();

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    /** One part, whose population is built once for all the estimators that it is handed. */
    private record Examiner(ValidationWorlds lab, Function<ValidationWorlds, Evidence> part) {
        Examiner(double effort, Function<ValidationWorlds, Evidence> part) {
            this(new ValidationWorlds(1, WORKERS, ExaminedEstimators.BUILT_IN, effort), part);
        }

        List<String> failures(ExaminedEstimators estimators) {
            return ToleranceTest.failures(part.apply(lab.examining(estimators)));
        }
    }

    @Test
    void theIdentityCatchesSlipsThatShowOnlyUnderAViolation() {
        Examiner identity = new Examiner(
                1,
                lab -> Part.IDENTITY.read(BiasIdentity.class).examine(lab, List.of(BiasIdentity.generated("mixing"))));
        assertThat(identity.failures(ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(identity.failures(Faults.ignoringWeights())).containsExactly("Bias identity");
        assertThat(identity.failures(Faults.ignoringTheTopCode())).containsExactly("Bias identity");
    }

    @Test
    void theDialsCatchThePrecursorsSlip() {
        Examiner dials = new Examiner(0.1, Part.DIALS.read(Dials.class)::examine);
        assertThat(dials.failures(ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(dials.failures(Faults.takingEveryoneForTheFrame()))
                .containsExactly("Dials", "Equation C.8, corrected");
    }

    @Test
    void theSiblingIdentitiesCatchWrongWeightsAndWindows() {
        Examiner siblings = new Examiner(0.05, Part.SIBLINGS.read(SiblingIdentities.class)::examine);
        assertThat(siblings.failures(ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(siblings.failures(Faults.swappingSiblingWeights())).containsExactly("Sibling identities");
        assertThat(siblings.failures(Faults.countingOneMonthTooMany())).containsExactly("Sibling identities");
    }

    @Test
    void theFormulasCatchOnePartInAMillionInAnyEstimator() {
        Examiner formulas = new Examiner(1, lab -> Formulas.examine(lab, Part.FORMULAS.read(Formulas.Spec.class)));
        assertThat(formulas.failures(ExaminedEstimators.BUILT_IN)).isEmpty();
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
        SamplingError.Spec all = Part.SAMPLING.read(SamplingError.Spec.class);
        SamplingError.Spec brief = new SamplingError.Spec(all.chapter(), List.of(2400), all.plotted(), all.clustered());
        Examiner sampling = new Examiner(0.1, lab -> SamplingError.examine(lab, brief));
        assertThat(sampling.failures(ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(sampling.failures(Faults.usingOnly(600)))
                .contains("Error in simple samples", "Error in cluster samples");
        assertThat(sampling.failures(Faults.ignoringWeights())).containsExactly("Bias of a ratio");
    }

    /** Mortality differs much between these villages, so that clusters matter. Scale-up has one row, with many deaths. */
    private static Examiner coverage(double effort, String... settings) {
        Coverage.Plan plan = new Coverage.Plan("small", """
            population: {size: 60000, village_size: 150, mortality: {scale: 5}, frailty: {effect: 0.4, village_share: 0.7, family_share: 0.1}}
            networks: {meal: {model: mixing, mean_degree: 40}}
            survey: {respondents: 400, clusters: 25}
            estimators: [scale-up]
            """, List.of(settings), null);
        return new Examiner(effort, lab -> {
            ChapterDraft draft = new ChapterDraft(COVERAGE);
            Coverage.judge(lab, plan, draft);
            return ToleranceTest.inAWholeSuite(draft.finish().checks().get(0));
        });
    }

    @Test
    void coverageCatchesANinetyPercentIntervalInOneRow() {
        assertThat(coverage(1).failures(ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(coverage(1, "interval=log-t", "confidence=0.9").failures(ExaminedEstimators.BUILT_IN))
                .containsExactly("Coverage");
    }

    @Test
    void coverageCatchesIntervalsThatAreTooWideMissingOrBlindToClusters() {
        assertThat(coverage(1).failures(Faults.widened(2))).containsExactly("Coverage");
        Examiner brief = coverage(0.2);
        assertThat(brief.failures(Faults.widened(Double.NaN))).containsExactly("Coverage");
        assertThat(brief.failures(Faults.ignoringClusters())).containsExactly("Coverage");
    }

    @Test
    void theContestCatchesADefaultThatIsTooWideAndOthersThatAreTooNarrow() {
        Coverage.Plan plan = new Coverage.Plan("small", """
            population: {size: 80000, village_size: 100, mortality: {scale: 5}}
            networks: {meal: {model: mixing, mean_degree: 80}}
            survey: {respondents: 600, clusters: 130, strata: none}
            estimators: [network-survival]
            age_groups: [15, 30]
            """, List.of(), null);
        Examiner contest = new Examiner(0.05, lab -> {
            ChapterDraft draft = new ChapterDraft(COVERAGE);
            new IntervalContest(lab, draft).enter(plan, IntervalContest.Entry.JUDGED);
            return new Evidence("", draft.finish().checks().subList(1, 3), List.of(), section -> {});
        });
        assertThat(contest.failures(ExaminedEstimators.BUILT_IN)).isEmpty();
        assertThat(contest.failures((methods, datasets, seed) -> Faults.widened(
                                methods.interval() == Methods.Interval.PERCENTILE ? 0.6 : 1)
                        .estimate(methods, datasets, seed)))
                .containsExactly("Width of the default interval", "Coverage of the other intervals");
    }
}
