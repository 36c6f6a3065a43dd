package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netmort.study.estimate.Folder.HEADER;
import static org.netmort.study.estimate.Folder.NETWORK;
import static org.netmort.study.estimate.Folder.RESPONDENTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.config.Settings;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.report.EstimateReport;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.files.ReadingLog;

/** Small surveys from files to estimates, worked on paper. */
class EstimatesTest {
    @TempDir
    Path path;

    private Folder folder;

    @BeforeEach
    void writeSurvey() {
        folder = new Folder(path).network();
    }

    private List<Estimate> rates(String yaml) {
        return folder.findings(yaml).overall(TargetDefinition.DEATH_RATE);
    }

    @Test
    void ratesAreWeightedDeathsOverWeightedTies() {
        // Women: (1 + 3) / (1 x 2 + 3 x 6). Men: 3 / (2 x 4 + 4 x 8). Both times 100 / 1000.
        assertThat(rates(NETWORK).stream().mapToDouble(Estimate::estimate).toArray())
                .containsExactly(new double[] {0.02, 0.0075}, within(1e-15));
    }

    @Test
    void noReportedDeathNeverGivesAnIntervalOfZeroWidth() {
        folder.put("deaths.csv", "id,sex,age");
        Findings findings = folder.findings(NETWORK);
        assertThat(findings.overall(TargetDefinition.DEATH_RATE))
                .hasSize(2)
                .allMatch(row -> row.estimate() == 0 && row.upper() > 0);
        assertThat(new EstimateReport(findings).warnings()).anyMatch(warning -> warning.contains("No death is listed"));
    }

    @Test
    void aSingleClusterGivesNoIntervalAndSaysSo() {
        folder.put("respondents.csv", RESPONDENTS.replaceAll(",[ns],\\d,", ",n,1,"));
        Findings findings = folder.findings(NETWORK);
        assertThat(findings.overall(TargetDefinition.DEATH_RATE))
                .hasSize(2)
                .allMatch(row -> row.estimate() > 0 && Double.isNaN(row.lower()) && Double.isNaN(row.upper()));
        assertThat(new EstimateReport(findings).warnings()).anyMatch(warning -> warning.contains("single cluster"));
    }

    @Test
    void rakingKeepsTheRatioOfDesignWeightsWithinACell() {
        folder.put(
                        "respondents.csv",
                        "id,weight,sex,interview_date,kin|a,1,f,2023-01-11,10|b,3,f,2023-01-11,10|c,1,m,2023-01-11,10|d,1,m,2023-01-11,10")
                .put("deaths.csv", "id|b")
                .put("targets.csv", "sex,population|Femme,400|Homme,600");
        Findings findings = folder.findings(
                "respondents: {file: respondents.csv, network_sizes: {kin: kin}}|deaths: deaths.csv|recall_start: 2023-01-01|bootstrap: 0"
                        + "|weighting: {method: raked, by: [sex], targets: targets.csv}");
        // b has three quarters of the women's 400, and everybody has 100 person-days.
        assertThat(findings.overall(TargetDefinition.CDR).get(0).estimate())
                .isCloseTo(10_000.0 * 300 / (1000 * 100), within(1e-9));
    }

    @Test
    void everyExclusionIsCountedInTheOutput() {
        folder.put("respondents.csv", RESPONDENTS.replace("50,8", "50,80") + "|e,s,2,,f,20,1|f,s,2,1,f,20,")
                .put("deaths.csv", "id,sex,age|a,f,60|a,,60|c,f,|c,m,3|e,f,40");
        FindingsWriter.write(folder.findings(NETWORK + "incomplete: drop|top_code: 30"), path);
        assertThat(CommandRun.csv(path.resolve("exclusions.csv")).stream()
                        .filter(row -> !row.get("count").equals("0"))
                        .map(row -> row.get("count") + " " + row.get("what")))
                .containsExactlyInAnyOrder(
                        "1 interviews with no weight",
                        "2 deaths of unknown age or sex",
                        "1 deaths below the age groups",
                        "1 respondents who skipped every known population",
                        "1 answers above the top code");
    }

    @Test
    void wholeNumbersWrittenAsDecimalsAreTheSameIdsAndCodes() {
        folder.put("respondents.csv", HEADER + "7,n,1,1,f,20,2|100000,n,2,2,m,30,4|1.1,s,1,3,f,40,6|1.10,s,2,4,m,50,8")
                .put("deaths.csv", "id,sex,age|7.0,f,9.9E+01|1e+05,f,33|1.10,m,41");
        ReadingLog reading = new ReadingLog();
        ReportedDeaths deaths = NetworkReports.in(folder.read(NETWORK + "codes: {dont_know: 99}", reading)
                        .get(0)
                        .survey())
                .get(0)
                .deaths();
        assertThat(deaths.reported()).containsExactly(1, 1, 0, 1);
        assertThat(deaths.age()).containsExactly(-1, 33, 41);
        assertThat(reading.warnings()).singleElement().asString().startsWith("33.3% of the deaths");
    }

    @Test
    void anUnusedWeightColumnIsPointedOut() {
        folder.put("respondents.csv", RESPONDENTS.replace("weight", "indweight"));
        assertThat(folder.findings(NETWORK).loaded().reading().warnings())
                .singleElement()
                .asString()
                .contains("weight: indweight");
    }

    @Test
    void deathsAreNotJoinedByAColumnThatOnlyLooksRight() {
        folder.put(
                "respondents.csv",
                HEADER.replace("|", ",_index|")
                        + "1,n,1,1,f,20,2,5|2,n,2,2,m,30,4,4|3,s,1,3,f,40,6,3|4,s,2,4,m,50,8,2|5,s,2,4,m,50,8,1");
        folder.put("deaths.csv", "_parent_index,sex,age|1,f,60");
        // The respondent whose _index is 1 has the id 5.
        assertThat(NetworkReports.in(folder.survey(NETWORK)).get(0).deaths().reported())
                .containsExactly(0, 0, 0, 0, 1);
        folder.put("deaths.csv", "id,sex,age|1,f,60|2,f,60|3,f,60|4,f,60|5,f,60")
                .refuses(NETWORK, "seems to number the deaths");
        assertThat(NetworkReports.in(folder.survey(
                                NETWORK.replace("deaths.csv", "{file: deaths.csv, columns: {respondent: id}}")))
                        .get(0)
                        .deaths()
                        .reported())
                .containsOnly(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"network", "dhs", "quota", "household"})
    void theOrderOfRowsChangesNoEstimate(String example) throws IOException {
        Path source = Path.of("examples", example);
        try (Stream<Path> files = Files.list(source)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".csv")).toList()) {
                List<String> lines = new ArrayList<>(Files.readAllLines(file));
                Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
                Files.write(path.resolve(file.getFileName()), lines);
            }
        }
        String yaml = Files.readString(source.resolve("analysis.yaml")) + "bootstrap: 20\n";
        Estimates plain = LoadedAnalysis.read(Settings.parse(yaml, example, source), example, Plugins.none())
                .estimate()
                .estimates();
        assertThat(folder.findings(yaml).estimates()).isEqualTo(plain);
    }

    @Test
    void keysThatWouldBePassedOverAreRefused() {
        folder.refuses(NETWORK + "codes: {dont_know_in: {teacher: [99]}}", "has this column", "'teachers'");
        folder.refuses(
                "reference_years: 0.5|surveys: {one: {respondents: respondents.csv, deaths: deaths.csv, known_populations: known.csv}}",
                "line 1",
                "reference_years",
                "belongs to one survey");
    }

    @Test
    void aRecallPeriodThatIsNotTheReferencePeriodIsPointedOut() {
        folder.put(
                "respondents.csv",
                (RESPONDENTS + "|").replace("|", ",2023-07-01|").replaceFirst("2023-07-01", "interview_date"));
        String yaml = NETWORK + "recall_start: 2023-01-01|";
        assertThat(folder.findings(yaml).loaded().reading().warnings())
                .singleElement()
                .asString()
                .contains("0.496 years after recall_start");
        assertThat(folder.findings(yaml + "reference_years: 0.5")
                        .loaded()
                        .reading()
                        .warnings())
                .isEmpty();
    }
}
