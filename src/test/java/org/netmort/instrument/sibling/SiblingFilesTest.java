package org.netmort.instrument.sibling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Folder;
import org.netmort.survey.Design;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.files.ReadingLog;

/** Sibling histories from files to rates. Interviews are in month 1400, and the window of 12 months runs from 1388 to 1399. */
class SiblingFilesTest {
    private static final String DHS =
            "dhs: {file: women.csv, window_months: 12}|age_groups: [15, 20, 25]|estimators: [sibling]|bootstrap: 0|";
    private static final String HEADER = "caseid,v005,v008,v012,v021,mm1_01,mm2_01,mm4_01,mm8_01|";

    @TempDir
    Path path;

    private Findings oneSibling(String sibling) {
        return new Folder(path)
                .put("women.csv", HEADER + "a,1000000,1400,30,1," + sibling + "|b,1000000,1400,30,2,2,1,1130,")
                .findings(DHS);
    }

    private static Estimate rate(Findings findings, Sex sex, int from) {
        return findings.overall(TargetDefinition.DEATH_RATE).stream()
                .filter(row -> row.key().sex() == sex && row.key().ages().from() == from)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDeathInTheFirstMonthOfTheWindowCounts() {
        // One month of her own, and twelve of the other respondent's sister.
        assertThat(rate(oneSibling("2,0,1130,1388"), Sex.FEMALE, 20).estimate()).isCloseTo(12.0 / 13, within(1e-12));
        assertThat(rate(oneSibling("2,0,1130,1387"), Sex.FEMALE, 20).deaths()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"FEMALE, female", "MALE, male"})
    void aFrameOfOneSexGivesTheRespondentsSex(Sex sex, String word) {
        Folder folder = new Folder(path)
                .put("people.csv", "id,age,interview_month|a,22,1400")
                .put("siblings.csv", "respondent,sex,birth_month,death_month|a," + word + ",1130,1393");
        String yaml = "respondents: people.csv|age_groups: [15]|bootstrap: 0|estimators: [sibling-gakidou-king]|"
                + "siblings: {file: siblings.csv, window_months: 12, frame: {%s}}";
        // One death in the sibling's 6 months and the respondent's own 12.
        assertThat(rate(folder.findings(yaml.formatted(word + ": [15, 50]")), sex, 15)
                        .estimate())
                .isCloseTo(12.0 / 18, within(1e-12));
        folder.refuses(yaml.formatted("female: [15, 50], male: [15, 60]"), "both sexes", "Name its column");
    }

    /** Two groups of four women, one in each of four clusters, of whom the second group's start at {@code cluster}. */
    private Folder pooled(String code, int month, int cluster) {
        String rows = IntStream.range(0, 8)
                .mapToObj(k -> k < 4
                        ? "RW6,2016,w" + k + ",1000000,1404,30," + (1 + k)
                        : code + "," + (1900 + (month - 1) / 12) + ",w" + k + ",1000000," + month + ",30,"
                                + (cluster + k - 4))
                .collect(Collectors.joining(",2,1,1130,|", "", ",2,1,1130,"));
        return new Folder(path).put("women.csv", "v000,v007," + HEADER + rows);
    }

    private static List<String> warnings(Folder folder) {
        ReadingLog log = new ReadingLog();
        folder.read(DHS, log);
        return log.warnings();
    }

    @Test
    void pooledSurveysWhoseClustersCollideAreRefused() {
        pooled("KE6", 1404, 1).refuses(DHS, "holds 2 surveys", "keep: {v000: [ke6]}");
        assertThat(pooled("KE6", 1404, 1)
                        .findings(DHS.replace("12}", "12, keep: {v000: [ke6]}}"))
                        .overall(TargetDefinition.DEATH_RATE))
                .isNotEmpty();
        pooled("RW6", 1452, 1).refuses(DHS, "in 4 clusters", "keep: {v007:");
        assertThat(pooled("RW6", 1452, 1)
                        .findings(DHS.replace("12}", "12, keep: {v007: [2016]}}"))
                        .overall(TargetDefinition.DEATH_RATE))
                .isNotEmpty();
    }

    @Test
    void fieldworkOverNewYearIsOneSurveyAndRenumberedSurveysAreWarnedOf() {
        assertThat(warnings(pooled("RW6", 1405, 1))).noneMatch(line -> line.contains("surveys"));
        assertThat(warnings(pooled("KE6", 1404, 5))).anyMatch(line -> line.contains("holds 2 surveys"));
    }

    @Test
    void aDeathInTheMonthOfInterviewDoesNot() {
        assertThat(rate(oneSibling("2,0,1130,1400"), Sex.FEMALE, 20).deaths()).isZero();
        assertThat(rate(oneSibling("2,0,1130,1399"), Sex.FEMALE, 20).estimate()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aDeathAtExactly240MonthsIsAged20() {
        assertThat(rate(oneSibling("2,0,1150,1390"), Sex.FEMALE, 20).deaths()).isEqualTo(1);
        assertThat(rate(oneSibling("2,0,1151,1390"), Sex.FEMALE, 15).deaths()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "8", "9"})
    void unknownSexDoesNotBecomeMale(String code) {
        Findings findings = oneSibling(code + ",0,1130,1390");
        assertThat(findings.overall(TargetDefinition.DEATH_RATE)).allMatch(row -> row.deaths() == 0);
        assertThat(findings.exclusions(0))
                .filteredOn(each -> each.count() > 0)
                .extracting(Diagnostics.Exclusion::what)
                .containsExactly("siblings of unknown sex");
    }

    @Test
    void oneSiblingToARowWithDatesGivesTheSameRates() {
        Estimates wide = oneSibling("2,0,1130,1388").estimates();
        Folder folder = new Folder(path)
                .put(
                        "people.csv",
                        "id,cluster,weight,sex,age,interview_date|a,1,1000000,f,30,2016-08-20|b,2,1000000,f,30,2016-08-01")
                .put("siblings.csv", "id,line,sex,birth_month,death_month|b,1,f,1994-02-11,|a,1,f,1130,2015-08-31");
        String yaml = DHS.replace("dhs: {file: women.csv", "respondents: people.csv|siblings: {file: siblings.csv");
        assertThat(folder.findings(yaml).estimates().rows())
                .isEqualTo(wide.rows().stream()
                        .filter(row -> !row.key().quantity().isDhsSummary())
                        .toList());
        folder.put("siblings.csv", "id,line,sex,birth_month,death_month|a,1,f,1130,|a,1,f,1130,")
                .refuses(yaml, "line 3", "also at");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "v023,v022;1,1|1,2|2,1|2,2;;The strata are v023;0,0,1,1",
                "v023,v022;0,1|0,2|0,1|0,2;;the strata are v022;0,1,0,1",
                "v024,v025;1,1|1,2|1,2|1,1;;the strata are v025;0,1,1,0",
                "v023,v022;,1|1,1|2,1|2,1;;taken as unstratified;0,0,0,0",
                "v023,v022;1,1|1,2|2,1|2,2;, strata: v022;strata from 'v022';0,1,0,1"
            })
    void theStrataAreNamedFallBackAndCanBeChosen(
            String columns, String values, String override, String said, String strata) {
        String[] cells = values.split("\\|", -1);
        String rows = IntStream.range(0, 4)
                .mapToObj(i -> cells[i] + ",w" + i + ",1000000,1400,30," + (i + 1) + ",2,1,1130,")
                .collect(Collectors.joining("|"));
        ReadingLog reading = new ReadingLog();
        Design design = new Folder(path)
                .put("women.csv", columns + "," + HEADER + rows)
                .read("dhs: {file: women.csv" + Objects.toString(override, "") + "}", reading)
                .get(0)
                .survey()
                .design();
        assertThat(reading.designNotes() + " " + reading.warnings()).contains(said);
        assertThat(Arrays.toString(design.stratumOfCluster()).replace(" ", "")).isEqualTo("[" + strata + "]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2,0,1300,1200;before being born",
                "2,1,1130,1390;alive but has",
                "2,0,1130,2015;not a year",
                "3,1,1130,;codes"
            })
    void anImpossibleSiblingIsRefusedWithItsRow(String sibling, String phrase) {
        new Folder(path)
                .put("women.csv", HEADER + "a,1000000,1400,30,1," + sibling)
                .refuses(DHS, "line 2", phrase);
    }

    @Test
    void aMonthOfTheYearIsNotReadAsAMonthOf1900() {
        new Folder(path)
                .put("women.csv", "v011," + HEADER + "7,a,1000000,1400,30,1,2,1,1130,")
                .refuses(DHS, "line 2", "month of the year");
    }
}
