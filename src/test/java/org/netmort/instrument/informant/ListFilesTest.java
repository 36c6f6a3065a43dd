package org.netmort.instrument.informant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Reference;
import org.netmort.core.Lists;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Folder;
import org.netmort.study.estimate.report.EstimateReport;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.ModelChoice.Candidate;

class ListFilesTest {
    private static final String TWO = "lists: {file: d.csv, columns: [a, b], count: n}";
    private static final String THREE = "lists: {file: d.csv, columns: [a, b, c], count: n}";
    private static final String VILLAGES = """
            respondents: {file: v.csv, columns: {cluster: id}}
            lists: {file: d.csv, columns: [a, b], count: n, informants: [a]}
            recall_days: 100
            """;

    @TempDir
    Path path;

    private Folder folder;

    @BeforeEach
    void open() {
        folder = new Folder(path);
    }

    private Estimate first(String yaml) {
        return folder.findings(yaml).estimates().rows().get(0);
    }

    @Test
    void twoListsGiveChapmansTotalFromCountsOrFromSingleDeaths() {
        folder.put("d.csv", "a,b,n|1,0,3|0,1,1|1,1,1|0,1,1|0,0,");
        assertThat(first(TWO).estimate()).isCloseTo(5 * 4 / 2.0 - 1, within(1e-9));
        folder.put("d.csv", "a,b|yes,no|yes,no|yes,no|no,yes|no,yes|yes,yes|no,no");
        Findings single = folder.findings("lists: {file: d.csv, columns: [a, b]}");
        assertThat(single.estimates().rows().get(0).estimate()).isCloseTo(9, within(1e-9));
        assertThat(single.exclusions(0)).anyMatch(each -> each.what().contains("none of the") && each.count() == 1);
    }

    @Test
    void aPopulationAndItsDatesTurnTheTotalIntoARate() {
        folder.put("d.csv", "a,b,n|1,0,3|0,1,2|1,1,1");
        List<Estimate> rows = folder.findings(
                        TWO + "|population_size: 2000|recall_start: 2024-01-01|last_interview: 2024-01-11")
                .estimates()
                .rows();
        assertThat(rows.get(1).estimate()).isCloseTo(4.5, within(1e-9));
        assertThat(rows.get(1).upper()).isCloseTo(rows.get(0).upper() / 2, within(1e-6));
    }

    @Test
    void villagesGiveBothRatesAndOneWithNoDeathStillCounts() {
        folder.put("v.csv", "id,population,under_five|x,100,20|y,200,20|z,200,60")
                .put("d.csv", "village,age,a,b,n|x,0,1,0,1|x,30,1,0,2|y,70,0,1,2|y,2,1,1,1");
        assertThat(folder.findings(VILLAGES).estimates().rows().stream()
                        .mapToDouble(Estimate::estimate)
                        .toArray())
                .containsExactly(new double[] {9 / 5.0, 2, 4 / 5.0, 2}, within(1e-9));
    }

    @Test
    void villagesThatDifferWidenTheInterval() {
        folder.put("v.csv", "id,population|w,100|x,100|y,100|z,100");
        String village = "|#,1,0,10|#,0,1,10|#,1,1,10";
        folder.put("d.csv", "village,a,b,n" + village.replace("#", "w").repeat(4));
        Estimate clumped = first(VILLAGES);
        folder.put(
                "d.csv",
                "village,a,b,n"
                        + String.join("", Lists.mapped(List.of("w", "x", "y", "z"), id -> village.replace("#", id))));
        Estimate even = first(VILLAGES);
        assertThat(clumped.estimate()).isEqualTo(even.estimate());
        // With all of the deaths in one of the villages, the standard error equals the estimate.
        assertThat(clumped.se()).isCloseTo(clumped.estimate(), withinPercentage(10));
        assertThat(clumped.upper()).isGreaterThan(5 * even.upper());
    }

    @Test
    void sparseOverlapsGiveAReasonAndNoNumber() {
        folder.put("d.csv", "a,b,c,n|1,0,0,300|0,1,0,200|0,0,1,100");
        for (String yaml : List.of(TWO, THREE)) {
            Findings findings = folder.findings(yaml);
            assertThat(findings.estimates().rows().get(0).estimate()).isNaN();
            assertThat(new EstimateReport(findings).plainText()).contains("No death is on two lists");
        }
        folder.put("d.csv", "a,b,c,n|1,0,0,300|0,1,0,200|0,0,1,100|1,0,1,20|0,1,1,20");
        Estimate unbounded = first(THREE.replace("}", ", model: [[1, 3], [2, 3]]}"));
        assertThat(unbounded.estimate()).isNaN();
        assertThat(unbounded.note()).contains("overlap too little", "a × c + b × c");
    }

    @Test
    void faultsNameTheirPlaceAndRemedy() {
        folder.put("d.csv", "a,b,c,n|1,,0,3|1,1,0,2.5|1,7,0,1");
        folder.refuses(THREE, "line 2", "Write 1 if it has", "line 3", "not a whole number", "line 4");
        folder.refuses(THREE.replace("c]", "d]"), "lists.columns");
        folder.refuses(THREE.replace("c]", "A]"), "named twice");
        folder.refuses(THREE.replace("a, b, c", "a"), "two to six");
        folder.refuses(THREE.replace("}", ", model: [[1, 2, 3]]}"), "lists.model", "Leave at least one list out");
        folder.refuses(THREE.replace("}", ", model: [[1, 4]]}"), "from 1 to 3");
        folder.refuses(THREE.replace("}", ", informants: [a]}"), "population_size");
        folder.put("v.csv", "id,population|x,100|y,").put("d.csv", "village,a,b,n|q,1,1,1");
        folder.refuses(VILLAGES, "whole number of people", "has the id 'q'");
    }

    @Test
    void anUnnamedColumnOfCountsIsPointedOut() {
        folder.put("d.csv", "a,b,count|1,0,30|0,1,20|1,1,10");
        assertThat(new EstimateReport(folder.findings("lists: {file: d.csv, columns: [a, b]}")).warnings())
                .anyMatch(warning -> warning.contains("add 'count: count'"));
    }

    @Test
    void realListsAgreeWithR() throws IOException {
        Path reference = Reference.folder("capture-recapture").toAbsolutePath();
        List<String> cases = Files.readAllLines(reference.resolve("expected.csv"));
        assertThat(cases).hasSizeGreaterThan(6);
        for (String line : cases.subList(1, cases.size())) {
            String[] expected = line.split(",", -1);
            Path file = reference.resolve(expected[0] + ".csv");
            List<String> header = List.of(Files.readAllLines(file).get(0).split(","));
            boolean chapman = expected[1].equals("chapman");
            String model = "[[" + expected[1].replace(" + ", "],[").replace(' ', ',') + "]]";
            Findings findings = folder.findings("lists: {file: '" + file + "', count: count, columns: "
                    + header.subList(0, chapman ? 2 : header.size() - 1)
                    + (expected[7].equals("independence") ? ", model: " + model : "") + "}");
            Estimate row = findings.estimates().rows().get(0);
            assertThat(row.deaths()).isEqualTo(Double.parseDouble(expected[2]));
            assertThat(row.estimate()).as(line).isCloseTo(Double.parseDouble(expected[3]), withinPercentage(1e-4));
            if (!chapman) {
                Candidate chosen = findings.loaded()
                        .rivalModels()
                        .get(0)
                        .outcome()
                        .candidates()
                        .get(0);
                assertThat(chosen.aic()).isCloseTo(Double.parseDouble(expected[4]), within(1e-4));
                assertThat(row.lower()).isCloseTo(Double.parseDouble(expected[5]), withinPercentage(0.001));
                assertThat(row.upper()).isCloseTo(Double.parseDouble(expected[6]), withinPercentage(0.001));
            }
        }
    }
}
