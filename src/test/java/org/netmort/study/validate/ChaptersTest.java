package org.netmort.study.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Bundled;
import org.netmort.core.page.Document;
import org.netmort.study.Catalogue;

/** The costly parts write their sections, from a few surveys. */
@Tag("slow")
@Tag("exhaustive")
class ChaptersTest {
    private static final Workers WORKERS = new Workers(2);
    private static final ValidationWorlds LAB = new ValidationWorlds(1, WORKERS, ExaminedEstimators.BUILT_IN, 0.01);

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    private static String page(Evidence evidence) {
        Document page = new Document("");
        evidence.details().accept(page.section(""));
        return page.html();
    }

    @Test
    void everyEstimatorPlaysInASharedWorldOrElseInItsOwnExample() {
        League all = Bundled.beside(Suite.class, "league.yaml")
                .override(
                        "divisions.3.set=[population.size=40000, survey.clusters=30, survey.household_survey=300, survey.respondents=300]")
                .override("divisions.3.violations=[{label: None}]")
                .override("alone.violations=[{label: None}]")
                .override(
                        "alone.set=[population.size=5000, survey.design=simple, survey.respondents=300, bootstrap=20]")
                .bind(League.class);
        String page = page(new League("", "", List.of(all.divisions().get(2)), all.alone()).examine(LAB));
        assertThat(page)
                .contains(">network-cdr, kin</th>", ">network-cdr, neighbours</th>", "dansum: the bias of each");
        assertThat(page).doesNotContain("blended-cdr: the bias of each");
        Catalogue.ESTIMATORS.forEach(each -> assertThat(page).containsPattern(">" + each.label() + "(, kin)?</th>"));
    }

    @Test
    void theCongoStudyShowsEachFigureWithItsRole() {
        assertThat(page(Suite.Part.CONGO.read(CongoStudy.class).examine(LAB)))
                .containsPattern("Household size</td>\\s*<td[^>]*>fitted</td>\\s*<td[^>]*>7")
                .containsPattern("the rate, kin</td>\\s*<td[^>]*>derived</td>\\s*<td[^>]*>0.41<");
    }

    @Test
    void theRwandaStudyShowsEachFigureWithItsRole() {
        String small = "{survey: {design: simple, respondents: 900}, bootstrap: 20, estimators: %s, networks: {%s}}";
        RwandaStudy study = Bundled.beside(Suite.class, "rwanda.yaml")
                .override("acquaintance.world='" + small.formatted("network-survival", "acquaintance: {model: mixing}")
                        + "'")
                .override("meal.world='" + small.formatted("network-survival", "meal: {model: mixing}") + "'")
                .override(
                        "siblings.world='" + small.formatted("sibling", "siblings: siblings, one year: siblings") + "'")
                .bind(RwandaStudy.class);
        Evidence found = study.examine(new ValidationWorlds(1, WORKERS, ExaminedEstimators.BUILT_IN, 0.02));
        assertThat(found.checks().get(0).comparisons()).hasSize(11);
        assertThat(found.findings().get(0)).contains(" of 5.", "Not counted are 14");
        assertThat(page(found))
                .doesNotContainPattern("(meal|acquaintance)</td>\\s*<td[^>]*>predicted")
                .containsPattern("siblings over 12 months</td>\\s*<td[^>]*>predicted</td>\\s*<td[^>]*>0.0091<");
    }

    @Test
    void everyPlanOfCoverageIsAScenarioAndOneFillsTheSection() {
        Coverage all = Suite.Part.COVERAGE.read(Coverage.class);
        all.plans().forEach(plan -> LAB.scenario(plan.world(), plan.set()));
        Coverage.Plan small = new Coverage.Plan(
                "small",
                "population: {size: 10000}",
                List.of("survey={design: simple, respondents: 400}"),
                IntervalContest.Entry.MEASURED);
        assertThat(page(new Coverage(all.chapter(), List.of(small)).examine(LAB)))
                .contains("surveyed 28 times", "log-t, bias corrected");
    }
}
