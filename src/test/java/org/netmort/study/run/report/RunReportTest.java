package org.netmort.study.run.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Workers;
import org.netmort.demography.Sex;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Progress;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.study.run.report.Made.Row;
import org.netmort.study.scenario.ScenarioFile;

@Tag("slow")
class RunReportTest {
    private static String words(String html) {
        return html.replaceAll("src=\"data:[^\"]*\"", "");
    }

    @Test
    void usersTextStaysText() {
        String html = new Made("name: '<script>a'\ndescription: '<img src=x>'")
                .add(new Row(Made.q45("<b>mine", "<i>meal", Sex.MALE), 0.2, 0.1, 0.01).fails(1, "<u>why"))
                .html();
        assertThat(words(html))
                .contains("&lt;script&gt;a", "&lt;b&gt;mine", "&lt;u&gt;why")
                .doesNotContain("<script", "<img src=x", "<b>mine", "<i>", "<u>");
    }

    @Test
    void aRunWithNoEstimatesStillHasAReport() {
        assertThat(words(new Made("")
                        .add(new Row(Made.women(), 0.2, Double.NaN, 0)
                                .surveys(0)
                                .fails(9, "Nobody was asked."))
                        .html()))
                .contains("Missing estimates", "Nobody was asked.")
                .doesNotContain("NaN", "<figure");
    }

    @Test
    void aLargeSweepStaysSmallAndSaysWhatItLeavesOut() {
        String values =
                IntStream.range(0, 15).mapToObj(i -> "0." + (70 + i)).collect(Collectors.joining(", ", "[", "]"));
        Made made = new Made("sweep: {violations.degree_ratio: " + values + ", violations.precision: " + values + "}");
        for (int c = 1; c <= 225; c++) {
            made.in(c).add(new Row(Made.women(), 0.2, 0.1 + c / 4000.0, 0.02).covers(0.5, 0.95));
        }
        assertThat(made.html())
                .hasSizeLessThan(1_500_000)
                .contains("Heat map", "165 of 225 rows left out here; see results.csv");
    }

    @Test
    void thinningKeepsEveryValueOfTheFastestKey() {
        List<Integer> kept =
                SweepSection.thinned(IntStream.range(0, 6000).boxed().toList());
        assertThat(kept).hasSize(1500);
        assertThat(kept.stream().map(i -> i % 4).distinct()).hasSize(4);
    }

    @Test
    void aRealRunCountsEachSurveysOwnInterviews() {
        ScenarioFile file = ScenarioFile.parse("""
   replicates: 4
   bootstrap: 20
   population: {size: 20000, regions: 2}
   networks: {meal: {model: mixing, mean_degree: 30}, work: {model: mixing, mean_degree: 20}, siblings: siblings, kin: kin}
   survey: {design: simple, respondents: 600, experiment: [meal, work], sibling_survey: {respondents: 1000, clusters: 20}, household_survey: 150}
   by: [month, area]
   """);
        RunResult run;
        try (Workers workers = new Workers(1)) {
            run = new Runner(workers, Plugins.none(), Progress.NONE).run(file);
        }
        Map<String, Double> interviews = ResultLine.headline(run.conditions().get(0)).stream()
                .collect(Collectors.toMap(line -> line.key().network(), Ranking::interviews, (a, b) -> a));
        assertThat(interviews).containsEntry("meal", 300.0).containsEntry("kin", 600.0);
        assertThat(interviews.get("siblings")).isCloseTo(1000, withinPercentage(20));
        assertThat(interviews.get("household")).isCloseTo(150, withinPercentage(20));
        assertThat(words(RunReport.of(run).html()))
                .contains(
                        "Which method is most accurate",
                        "Death rates by age and sex",
                        "By month",
                        "By area",
                        "Factors: network-survival (meal)",
                        "Exposure unseen",
                        "meal minus work",
                        "Effective size",
                        "Known populations: meal")
                .doesNotContain("NaN", "Infinity", "null");
    }
}
