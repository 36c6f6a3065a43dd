package org.netmort.survey.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Folder;

class PastedRowsTest {
    private static final String ROSTER = "rosters: t.csv|recall_days: 100|bootstrap: 0|";
    private static final String TOTALS = "household_totals: t.csv|recall_days: 100|bootstrap: 0|";
    private static final String MEMBERS = "household,sex,age,died";

    private Folder folder;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Folder table(String header, List<String> rows) {
        return folder.put("t.csv", header + "|" + String.join("|", rows));
    }

    private static List<String> pasted(List<String> rows, int from, int to, int at) {
        List<String> all = new ArrayList<>(rows);
        all.addAll(at, rows.subList(from, to));
        return all;
    }

    /** Forty households of four. The second has twins. */
    private static List<String> members() {
        return IntStream.range(0, 160)
                .mapToObj(i -> i / 4 + ",f," + (i == 6 ? 5 : i % 50) + ",no")
                .toList();
    }

    private double personDays(String yaml) {
        return folder.findings(yaml).overall(TargetDefinition.CDR).get(0).personDays();
    }

    @ParameterizedTest
    @CsvSource({"2, 10, 160, false", "8, 12, 12, false", "20, 22, 160, false", "0, 160, 160, false", "4, 16, 16, true"})
    void aPastedBlockOfMembersStopsTheRunOrIsDropped(int from, int to, int at, boolean sorted) {
        List<String> rows = pasted(members(), from, to, at);
        if (sorted) Collections.sort(rows.subList(0, 28));
        table(MEMBERS, rows).refuses(ROSTER, "a copy of earlier rows (" + (to - from) + ")", "pasted twice");
        assertThat(personDays(ROSTER + "incomplete: drop")).isEqualTo(160 * 100);
    }

    @Test
    void oneRowFarFromItsHouseholdIsKeptWithAWarningAndTwinsAreOnlyCounted() {
        Findings findings = table(MEMBERS, pasted(members(), 20, 21, 160)).findings(ROSTER);
        assertThat(findings.loaded().reading().warnings())
                .filteredOn(text -> text.contains("entered twice"))
                .singleElement()
                .asString()
                .contains("Kept 1 row ", "line 162", "line 22");
        assertThat(findings.loaded().reading().exclusions())
                .anyMatch(each -> each.what().contains("the same as another") && each.count() == 1);
    }

    @Test
    void pastedDeathsAreFound() {
        String yaml = "respondents: {file: r.csv, network_sizes: {kin: kin}}|deaths: t.csv|recall_days: 90|";
        folder.put(
                "r.csv",
                "id,kin|"
                        + String.join(
                                "|",
                                IntStream.range(0, 20).mapToObj(i -> i + ",9").toList()));
        List<String> deaths =
                IntStream.range(0, 20).mapToObj(i -> i + ",m," + 3 * i).toList();
        table("respondent,sex,age", pasted(deaths, 4, 7, 20)).refuses(yaml, "line 22", "the same as", "line 6");
    }

    @Test
    void pastedTotalsAreFoundWithNoHouseholdNumbers() {
        Random random = new Random(1);
        List<String> rows = IntStream.range(0, 200)
                .mapToObj(i -> i / 20 + "," + (2 + random.nextInt(8)) + "," + random.nextInt(3) + ",0")
                .toList();
        double days = rows.stream()
                .mapToInt(row -> 100 * Integer.parseInt(row.split(",", -1)[1]))
                .sum();
        table("cluster,members,members_under_five,deaths", pasted(rows, 30, 40, 200))
                .refuses(TOTALS, "line 202");
        assertThat(personDays(TOTALS + "incomplete: drop")).isEqualTo(days);
    }

    /** Large households with few distinct ages, in their order or shuffled, and totals with little to tell them apart. */
    @Test
    void honestTablesFullOfEqualRowsPass() {
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("netmort.trials", 12); trial++) {
            int ages = List.of(1, 4, 12, 60).get(trial % 4);
            List<String> members = new ArrayList<>();
            List<String> totals = new ArrayList<>();
            for (int household = 0; household < 100; household++) {
                int size = 1 + random.nextInt(random.nextInt(10) == 0 ? 25 : 8);
                for (int i = 0; i < size; i++) {
                    members.add(household + (random.nextBoolean() ? ",f," : ",m,") + random.nextInt(ages) + ",no");
                }
                totals.add(household / 50 + "," + household % ages + "," + size + "," + random.nextInt(20) / 19);
            }
            if (trial % 3 == 1) Collections.shuffle(members, random);
            if (trial % 3 == 2) Collections.sort(members);
            assertThat(table(MEMBERS, members).survey(ROSTER).size()).isEqualTo(100);
            assertThat(table("cluster,household,members,deaths", totals)
                            .survey(TOTALS)
                            .size())
                    .isEqualTo(100);
        }
    }
}
