package org.netmort.instrument.household;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.InputException;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Folder;
import org.netmort.study.estimate.smart.SmartFindings;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.files.BareFile;
import org.netmort.survey.files.ReadingLog;

/** ENA's files and households' totals, worked on paper. The recall period lasts 100 days. */
class EnaFilesTest {
    private static final String HEADER =
            "Date,Cluster,Team,HH,P1_sex,P1_age,P1_join,P1_left,P1_born,P1_died,P1_cause,P1_location,"
                    + "P2_sex,P2_age,P2_join,P2_left,P2_born,P2_died,P2_cause,P2_location|";
    /** A number that repeats, a birth and death, a blank number and a blank cluster: 550 days, 150 under five. */
    private static final String MEMBERS =
            HEADER + "1/2/2024,1,1,1,m,30,,,,,,,F,2, |1/2/2024,1,1,1,f,25,,,,,,,m,0,,,y,y,3,1|"
                    + "1/2/2024,2,2,,m,70,,,,y,2,4|1/2/2024,,2,4,f,40,,,,,,,f,20,y,y";
    /** 6 + 4.5 + 9 people at mid-period, and 1.5 + 0 + 2 under five. */
    private static final String TOTALS = "1,1,7,2,1,0,0,0,1,0,0|2,1,4,0,,,,,1,2,1|1,2,9,2,0,0,0,0,0,0,0";

    private static final String TOTALS_HEADER =
            "HH,Cluster,HH members,,joined HH,,left HH,,Births,Deaths,|,,total,< 5,total,< 5,total,< 5,,total,< 5|";
    private static final String EXPORT = "ena: e.csv|bootstrap: 50|recall_days: 100";
    private static final String PROJECT = "ena: {file: s.as}|bootstrap: 0";

    @TempDir
    Path path;

    private Folder folder;

    @BeforeEach
    void open() {
        folder = new Folder(path);
    }

    private static byte[] project(int planned, int results, String totals, String members) {
        return ("mdy|SURVDATE,CLUSTER|\u00a5Planning:|Title|Cluster||1|2|3|4|5|6|" + planned
                        + ",5,3|\u00a5Mortality_new:|"
                        + totals + "|\u00a5Mor_individual:|" + members
                        + "|,,,,|\u00a5Mor_individual_options:|Unknown|Injury|Fi\u00e8vre|||||Home|Road|Before|Other|\u00a5Results:|"
                        + results + "|\u00a5Options|")
                .replace(',', '\t')
                .replace("|", "\r\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private void save(byte[] project) throws IOException {
        Files.write(path.resolve("s.as"), project);
    }

    private static void assertCounts(
            Findings findings, double deaths, double days, double youngDeaths, double youngDays) {
        assertThat(findings.overall(TargetDefinition.CDR))
                .extracting(Estimate::deaths, Estimate::personDays)
                .containsExactly(tuple(deaths, days), tuple(youngDeaths, youngDays));
    }

    @Test
    void eachRowOfMembersIsAHouseholdAndWhatIsOddIsCounted() {
        Findings findings = folder.put("e.csv", MEMBERS).findings(EXPORT);
        assertCounts(findings, 2, 550, 1, 150);
        assertThat(findings.datasets().get(0).survey().size()).isEqualTo(4);
        assertThat(findings.loaded().reading().exclusions())
                .extracting(ReadingLog.Exclusion::what)
                .contains(
                        "households with no number",
                        "households with no cluster",
                        "households with the number of another in their cluster",
                        "household members who were born and died in the period");
        folder.refuses("ena: e.csv", "--set recall_days=");
    }

    @Test
    void allTyposAreNamedAtOnceOrDropped() {
        folder.put(
                "e.csv",
                MEMBERS.replace("m,30", "mf,30").replace("f,25", "f,2S").replace("20,y,y", "20,yy,y"));
        folder.refuses(EXPORT, "'mf'", "'2S'", "'yy'");
        assertCounts(folder.findings(EXPORT + "|incomplete: drop"), 2, 300, 1, 150);
    }

    @Test
    void oneClusterIsASimpleSampleOfHouseholds() {
        Findings findings =
                folder.put("e.csv", MEMBERS.replace("2024,2,", "2024,1,")).findings(EXPORT);
        assertThat(findings.datasets().get(0).survey().design().stratumOfCluster())
                .hasSize(4);
        assertThat(findings.loaded().reading().warnings())
                .anyMatch(text -> text.contains("simple sample of households"));
    }

    @Test
    void totalsAreKnownByTheirPlacesUnderAnyHeader() {
        for (String header : List.of(TOTALS_HEADER, "", "a,b,c,d,e,f,g,h,i,j,k|", "My survey|" + TOTALS_HEADER)) {
            assertCounts(folder.put("e.csv", header + TOTALS).findings(EXPORT), 2, 1950, 1, 350);
        }
        folder.put("e.csv", TOTALS_HEADER + TOTALS.replace("1,1,7", "1,1,7o")).refuses(EXPORT, "'7o'");
        folder.put("e.csv", "hh,cluster,n,n5,left,left5,joined,joined5,births,deaths,deaths5|" + TOTALS)
                .refuses(EXPORT, "another order");
        folder.put("e.csv", "a,b,c|1,1,4").refuses(EXPORT, "eleven totals");
    }

    @Test
    void onlyEvidentFilesAreRecognised() {
        EnaSource source = new EnaSource(null);
        for (String text : List.of(MEMBERS, TOTALS_HEADER + TOTALS, "a,b,c,d,e,f,g,h,i,j,k|" + TOTALS)) {
            folder.put("e.csv", text);
            assertThat(source.recognise(BareFile.of(path.resolve("e.csv"))).isPresent())
                    .isEqualTo(!text.startsWith("a,"));
        }
    }

    @Test
    void namedTotalsTakeAnyOrderAndAnUnknownCountIsNotZero() {
        String yaml =
                "household_totals: {file: t.csv, columns: {members: n}}|recall_days: 100|bootstrap: 0|codes: {dont_know: [99]}";
        folder.put("t.csv", "deaths,n,births,left,joined|1,4,0,2,0|0,5,1,0,0");
        assertThat(folder.findings(yaml).overall(TargetDefinition.CDR))
                .extracting(Estimate::personDays)
                .containsExactly(1000.0);
        folder.put("t.csv", "deaths,n|99,4|0,5").refuses(yaml, "not known");
        folder.put("t.csv", "deaths,n|1,|0,").refuses(yaml, "counts no member");
    }

    @Test
    void twoRecallPeriodsStopTheRunUntilOneIsChosen() throws IOException {
        save(project(90, 100, "", MEMBERS));
        folder.refuses(PROJECT, "90 days under Planning", "100 under Results", "--set recall_days=");
        assertCounts(folder.findings(PROJECT + "|recall_days: 100"), 2, 550, 1, 150);
        save(project(0, 100, TOTALS, HEADER));
        assertCounts(folder.findings(PROJECT), 2, 1950, 1, 350);
    }

    @Test
    void membersWhoAreOnlySomeOfTheTotalsGiveOnlyCauses() throws IOException {
        save(project(100, 100, TOTALS, MEMBERS));
        Findings findings = folder.findings(PROJECT);
        assertCounts(findings, 2, 1950, 1, 350);
        assertThat(findings.households().get(0).causes())
                .containsExactly(
                        new SmartFindings.Deaths("Fi\u00e8vre", 1, 1, 0.5),
                        new SmartFindings.Deaths("Injury", 1, 0, 0.5));
        assertThat(findings.loaded().reading().warnings()).anyMatch(text -> text.contains("both totals"));
        assertCounts(folder.findings(PROJECT.replace("s.as", "s.as, use: members")), 2, 550, 1, 150);
    }

    @Test
    void aFileThatIsCutShortOrTooLongIsRefused() throws IOException {
        String whole = new String(project(100, 100, "", MEMBERS), StandardCharsets.ISO_8859_1);
        save(whole.substring(0, whole.indexOf("m\t70")).getBytes(StandardCharsets.ISO_8859_1));
        folder.refuses(PROJECT, "cut short");
        save((whole + "\n".repeat(500_000)).getBytes(StandardCharsets.ISO_8859_1));
        folder.refuses(PROJECT, "500,000 lines");
    }

    @Test
    void damagedFilesGiveEstimatesOrAClearError() throws IOException {
        List<byte[]> sound = List.of(
                project(100, 100, TOTALS, MEMBERS),
                project(100, 100, "", MEMBERS),
                MEMBERS.replace('|', '\n').getBytes(StandardCharsets.UTF_8),
                (TOTALS_HEADER + TOTALS).replace('|', '\n').getBytes(StandardCharsets.UTF_8));
        Random random = new Random(1);
        int trials = 60;
        List<String> errors = new ArrayList<>();
        for (int trial = 0; trial < trials; trial++) {
            save(damaged(sound.get(trial % sound.size()), random));
            try {
                assertThat(folder.findings(PROJECT + "|recall_days: 100").households())
                        .hasSize(1);
            } catch (InputException e) {
                errors.add(e.getMessage());
            }
        }
        assertThat(errors).hasSizeBetween(trials / 10, trials - trials / 10).allMatch(text -> text.contains("s.as"));
    }

    private static byte[] damaged(byte[] sound, Random random) {
        StringBuilder text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
        String likely = "\t\n,\"\u00a5y-09\0";
        for (int blow = random.nextInt(3); blow >= 0 && text.length() > 0; blow--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(40));
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.insert(at, likely.charAt(random.nextInt(likely.length())));
                case 2 -> text.delete(at, end);
                case 3 -> text.insert(at, text.substring(at, end));
                default -> text.setLength(at);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void aCountThatLooksLikeACodeStopsUnlessItIsConfirmed() {
        folder.put("e.csv", TOTALS_HEADER + TOTALS.replace("1,2,9,", "1,2,99,"));
        folder.refuses(EXPORT, "line 5", "'members'", "dont_know: [99]", "true_numbers: [99]");
        assertCounts(folder.findings(EXPORT + "|codes: {true_numbers: [99]}"), 2, 10_950, 1, 350);
        folder.put("e.csv", TOTALS_HEADER + TOTALS.replace("1,2,1", "1,98,1")).refuses(EXPORT, "line 4", "'deaths'");
    }

    @Test
    void aRowOfSumsIsNoHouseholdAndADashIsZero() {
        folder.put("e.csv", TOTALS_HEADER + "2,2,30,-,-,-,-,-,-,-,-|" + TOTALS + "|,,50,4,1,0,0,0,2,2,1");
        folder.refuses(EXPORT, "line 7", "sums of the rows above");
        assertCounts(folder.findings(EXPORT + "|incomplete: drop"), 2, 4950, 1, 350);
    }

    @Test
    void placesFilledWithZerosAreNobodyAndARepeatedHeaderIsSkipped() {
        folder.put("e.csv", MEMBERS.replace("y,2,4|", "y,2,4,,0,n,n,n,n,0,0|" + HEADER));
        assertCounts(folder.findings(EXPORT), 2, 550, 1, 150);
    }

    @Test
    void totalsMayBeHeadedInSpanish() {
        String header = "Hogar,Conglomerado,Miembros,<5,Llegaron,<5,Salieron,<5,Nacimientos,Muertes,<5,,|";
        String rows = TOTALS.replace("|", ",,|") + ",,";
        folder.put("e.csv", header + rows);
        assertThat(new EnaSource(null).recognise(BareFile.of(path.resolve("e.csv"))))
                .isPresent();
        folder.put("e.csv", header.replace("Nacimientos,Muertes", "Muertes,Nacimientos") + rows)
                .refuses(EXPORT, "another order");
    }
}
