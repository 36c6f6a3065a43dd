package org.netmort.instrument.household;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Folder;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.files.ReadingLog;

/** Household rosters from files to rates. The recall period lasts 100 days. */
class RosterFilesTest {
    private static final String THREE =
            "rosters: [{file: present.csv, status: present}, {file: left.csv, status: left}, {file: died.csv, status: died}]|recall_start: 2023-01-01|";
    private static final String HEADER = "household,cluster,interview_date,age,joined";

    @TempDir
    Path path;

    private Folder folder;

    @BeforeEach
    void writeRosters() {
        folder = new Folder(path)
                .put("present.csv", HEADER + "|a,1,2023-04-11,30,non|a,1,2023-04-11,2,oui|b,2,2023-04-11,40,non")
                .put("left.csv", HEADER + "|b,2,2023-04-11,20,non")
                .put("died.csv", HEADER + "|c,3,2023-04-11,70,non");
    }

    private Estimate crude(String yaml) {
        return folder.findings(yaml).overall(TargetDefinition.CDR).get(0);
    }

    @Test
    void undatedEventsCountHalfAndAHouseholdOfTheDeadAloneStays() {
        Estimate rate = crude(THREE);
        assertThat(rate.personDays()).isEqualTo(100 + 50 + 100 + 50 + 50);
        assertThat(rate.estimate()).isCloseTo(10_000.0 / 350, within(1e-12));
    }

    @Test
    void datesGiveExactDays() {
        folder.put(
                "all.csv",
                "household,interview_date,age,join_date,died,end_date|a,2023-04-11,30,,no,|a,2023-04-11,9,2023-04-01,no,|b,2023-04-11,70,,yes,2023-01-21");
        assertThat(crude("rosters: all.csv|recall_start: 2023-01-01").personDays())
                .isEqualTo(100 + 10 + 20);
    }

    @Test
    void leavingAndDeathMayHaveTheirOwnDatesAndHouseholdsTheirOwnFirstDay() {
        String rows =
                "household,interview_date,recall_start,age,left_date,death_date|a,2023-04-11,,30,2023-01-11,|b,2023-04-11,2023-02-01,70,,2023-02-21|b,2023-04-11,2023-02-01,60,,2023-01-21";
        folder.put("all.csv", rows);
        Estimate rate = crude("rosters: all.csv|recall_start: 2023-01-01");
        assertThat(rate.personDays()).isEqualTo(10 + 20);
        assertThat(rate.deaths()).isEqualTo(1);
        folder.refuses("rosters: all.csv", "line 2", "recall_start");
    }

    /** Twelve children of each age under ten, those under five with their ages in months, written with this unit. */
    private List<String> warningsWithMonthsAs(String unit) {
        folder.put(
                "all.csv",
                IntStream.range(0, 120)
                        .mapToObj(months -> months + "," + (months < 60 ? months + unit : months / 12) + ",no")
                        .collect(Collectors.joining("|", "household,age,died|", "")));
        ReadingLog log = new ReadingLog();
        folder.read("rosters: all.csv|recall_days: 100", log);
        return log.warnings();
    }

    @Test
    void monthsTypedAsYearsAreWarnedOf() {
        assertThat(warningsWithMonthsAs("")).anyMatch(line -> line.contains("5 under five but 65 aged 5 to 9"));
        assertThat(warningsWithMonthsAs(" months")).noneMatch(line -> line.contains("typed in months"));
    }

    @Test
    void monthsGiveTheAgeWhereYearsAreBlankOrZero() {
        folder.put("all.csv", "household,age,age_months,died|a,,7,no|a,0,70,no|b,9,3,no|b,0,11,yes");
        assertThat(folder.findings("rosters: all.csv|recall_days: 100")
                        .overall(TargetDefinition.CDR)
                        .get(1)
                        .personDays())
                .isEqualTo(100 + 50);
        folder.refuses("rosters: all.csv|recall_days: 100|by: [month]", "day of each interview");
    }

    @Test
    void aMissingRosterOfDeathsIsAnErrorAndAnEmptyOneHasAPositiveUpperLimit() {
        folder.refuses(THREE.replace(", {file: died.csv, status: died}", ""), "not a rate of zero");
        folder.put("died.csv", HEADER);
        assertThat(crude(THREE).estimate()).isZero();
        assertThat(crude(THREE).upper()).isPositive();
    }

    @Test
    void contradictionsAreRefused() {
        folder.refuses(THREE.replace("left.csv", "died.csv"), "listed twice");
        folder.refuses(THREE.replace("status: present", "status: present, columns: {died: joined}"), "not both");
        folder.put("left.csv", HEADER + "|b,1,2023-04-11,20,non")
                .refuses(THREE, "left.csv, line 2", "present.csv, line 4", "[cluster, number]");
    }

    @Test
    void anInfantsAgeMayNameItsUnit() {
        folder.put("all.csv", "household,age,died|a,6 months,no|a,59 mois,no|a,60 meses,no|b,9 days,yes");
        assertThat(folder.findings("rosters: all.csv|recall_days: 100")
                        .overall(TargetDefinition.CDR)
                        .get(1)
                        .personDays())
                .isEqualTo(100 + 100 + 50);
    }

    @Test
    void aHouseholdSideBySideHasOneRow() {
        String yaml = "rosters: {file: all.csv, columns: {age: age_#, died: died_#}}|recall_days: 100|bootstrap: 0";
        String rows = "age_1,died_1,_uuid,_index|30,yes,a,1|40,no,b,2|";
        folder.put("all.csv", rows + "30,yes,a,3");
        assertThat(crude(yaml).deaths()).isEqualTo(1);
        folder.put("all.csv", rows + "30,yes,a,1").refuses(yaml, "line 4", "pasted twice");
        assertThat(folder.put("all.csv", rows + "31,no,c,1")
                        .findings(yaml)
                        .loaded()
                        .reading()
                        .warnings())
                .anyMatch(text -> text.contains("whose household has an earlier row"));
    }
}
