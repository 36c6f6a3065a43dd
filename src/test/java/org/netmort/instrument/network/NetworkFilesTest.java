package org.netmort.instrument.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netmort.study.estimate.Folder.HEADER;
import static org.netmort.study.estimate.Folder.NETWORK;
import static org.netmort.study.estimate.Folder.RESPONDENTS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.config.Settings;
import org.netmort.demography.Sex;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.estimate.Folder;
import org.netmort.study.estimate.SurveyReader;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.survey.files.ReadingLog;

class NetworkFilesTest {
    @TempDir
    Path path;

    private Folder folder;

    @BeforeEach
    void writeSurvey() {
        folder = new Folder(path).network();
    }

    @Test
    void aRespondentWithNoDeathsStaysInWithZero() {
        assertThat(NetworkReports.in(folder.survey(NETWORK)).get(0).deaths().reported())
                .containsExactly(1, 0, 2, 0);
    }

    @Test
    void clusterNumbersThatRepeatAcrossStrataAreDifferentClusters() {
        Design design = folder.survey(NETWORK).design();
        assertThat(design.cluster()).containsExactly(0, 2, 1, 3);
        assertThat(design.stratumOfCluster()).containsExactly(0, 1, 0, 1);
    }

    @Test
    void rowOrderCaseSpacesFrenchAndDecimalCommasChangeNothing() {
        Survey plain = folder.survey(NETWORK);
        folder.put(
                        "respondents.csv",
                        "Enquête||ID ; Stratum;Cluster;Weight;Sex;Age;Teachers|D;S;2;4,0;Homme;50;8|c; s;1;3,0;Féminin;40;6||b;N;2;2,0;H;30 ans;4|a;n;1;1,0;femme;20;2")
                .put("deaths.csv", "id\tsex\tage|C\tM\t41|a\tF\t60|c\tF\t33");
        assertThat(folder.survey(NETWORK))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(plain);
    }

    @Test
    void numberedColumnsWithCodesReadAsOneDeathToARow() {
        Survey plain = folder.survey(NETWORK);
        folder.put(
                "respondents.csv",
                "id,stratum,cluster,weight,sex,age,teachers,s_01,a_01,s_02,a_02|a,n,1,1,2,20,2,2,60,,|b,n,2,2,1,30,4,,,,|c,s,1,3,2,40,6,1,41,2,33|d,s,2,4,1,50,8,,,,");
        String yaml = NETWORK.replace("deaths.csv", "{columns: {sex: s_#, age: a_#}}");
        folder.refuses(yaml, "line 2", "codes: {female: 2");
        assertThat(folder.survey(yaml + "codes: {female: 2, male: 1}"))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(plain);
    }

    @Test
    void aKoboWorkbookHasItsDeathsOnASecondSheet() throws IOException {
        try (OutputStream out = Files.newOutputStream(path.resolve("kobo.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            sheet(
                    book,
                    "survey",
                    "stratum,cluster,weight,intro/sex,intro/age,known/teachers,_index|n,1,1,f,20,2,1|n,2,2,m,30,4,2|s,1,3,f,40,6,3|s,2,4,m,50,8,4");
            sheet(book, "dead", "dead/sex,dead/age,_index,_parent_index|f,60,1,1|f,33,2,3|m,41,3,3");
        }
        assertThat(folder.survey(
                        NETWORK.replace("respondents.csv", "kobo.xlsx").replace("deaths.csv", "{sheet: dead}")))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(folder.survey(NETWORK));
    }

    private static void sheet(Workbook book, String name, String text) {
        var sheet = book.newWorksheet(name);
        String[] rows = text.split("\\|", -1);
        for (int r = 0; r < rows.length; r++) {
            String[] cells = rows[r].split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                sheet.value(r, c, cells[c]);
            }
        }
    }

    @Test
    void dontKnowIsUnknownAndNeverMale() {
        folder.put("deaths.csv", "id,sex,age|a,,60|b,9,99|c,NSP,999")
                .put("respondents.csv", RESPONDENTS.replace("50,8", "50,99"));
        NetworkReports network = NetworkReports.in(
                        folder.survey(NETWORK + "codes: {dont_know: [9, 99], dont_know_in: {age: [999]}}"))
                .get(0);
        assertThat(network.deaths().sex()).containsOnly(Sex.UNKNOWN);
        assertThat(network.deaths().age()).containsExactly(60, 99, -1);
        assertThat(network.known().counts()[3]).isEqualTo(KnownCounts.SKIPPED);
    }

    @Test
    void aPileOfUndeclaredCodesIsPointedOut() {
        ReadingLog reading = new ReadingLog();
        folder.put("deaths.csv", "id,sex,age|a,f,99|b,f,99|c,m,98").read(NETWORK, reading);
        assertThat(reading.warnings()).singleElement().asString().contains("3 answers", "deaths.csv", "dont_know");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "d,s,2,4;a,s,2,4;line 5;also at",
                "d,s,2,4;d,s,2,-4;line 5;negative",
                "50,8;50,-8;line 5;negative",
                "50,8;50,1.5;line 5;whole number",
                "m,50;m,10-19;line 5;straddles age 15",
                "m,50;m,999;line 5;dont_know",
                "d,s,2,4;d,s,,4;line 5;missing",
                "d,s,2,4;d,s,2,;line 5;incomplete: drop",
                "c,s,1;e,s,1;deaths.csv, line 3;no interview",
                "teachers;teacher;known.csv, line 2;Did you mean"
            })
    void aFaultNamesItsRow(String good, String bad, String place, String phrase) {
        folder.put("respondents.csv", RESPONDENTS.replace(good, bad)).refuses(NETWORK, place, phrase);
    }

    @Test
    void aMissingTableOfDeathsIsNotARateOfZero() {
        folder.refuses(NETWORK.replace("deaths: deaths.csv\n", ""), "not a rate of zero");
        folder.refuses(NETWORK.replace("deaths.csv", "gone.csv"), "analysis.yaml, line 2", "does not exist");
        folder.refuses(NETWORK.replace("deaths.csv", "respondents.csv"), "respondents' own table");
    }

    @Test
    void countsOfDeathsMustCoverThoseDescribed() {
        String counted =
                HEADER.replace("|", ",deaths|") + "a,n,1,1,f,20,2,5|b,n,2,2,m,30,4,0|c,s,1,3,f,40,6,2|d,s,2,4,m,50,8,0";
        assertThat(NetworkReports.in(folder.put("respondents.csv", counted).survey(NETWORK))
                        .get(0)
                        .deaths()
                        .weight(0))
                .isEqualTo(5);
        folder.put("respondents.csv", counted.replace("6,2", "6,1")).refuses(NETWORK, "line 4", "2 are described");
        folder.put("respondents.csv", counted).put("deaths.csv", "id,sex,age").refuses(NETWORK, "none is described");
    }

    @Test
    void relativeWeightsNeedAFrameSize() {
        String yaml = NETWORK.replace("frame_size: 1000\n", "");
        folder.refuses(yaml, "frame_size", "look relative");
        folder.put("respondents.csv", HEADER + "a,n,1,900000,f,20,2|b,n,2,1100000,m,30,4|c,n,2,1000000,f,40,6")
                .refuses(yaml, "look relative");
        folder.put("respondents.csv", HEADER + "a,n,1,300,f,20,2|b,n,2,300,m,30,4|c,n,2,400,f,40,6");
        assertThat(folder.survey(yaml).background().frameSize()).isNaN();
        folder.refuses(yaml + "weighting: [none]", "only relative weights");
    }

    @Test
    void aStratumOfOneClusterIsNamedAndTheUserPicksARemedy() {
        folder.put("respondents.csv", RESPONDENTS + "|e,east,1,1,f,20,1|f,s,3,1,f,20,1");
        folder.refuses(NETWORK, "stratum 'east'", "merge", "certainty");
        Design merged = folder.survey(NETWORK + "single_cluster: merge").design();
        assertThat(merged.stratumOfCluster()[merged.cluster()[4]])
                .isEqualTo(merged.stratumOfCluster()[merged.cluster()[0]]);
        assertThat(folder.survey(NETWORK + "single_cluster: certainty").design().stratumOfCluster())
                .contains(2);
    }

    @Test
    void aDroppedRowIsCountedAndItsClusterStays() {
        ReadingLog reading = new ReadingLog();
        Survey survey = folder.put("respondents.csv", RESPONDENTS.replace("c,s,1,3", "c,s,1,"))
                .read(NETWORK + "incomplete: drop", reading)
                .get(0)
                .survey();
        assertThat(NetworkReports.in(survey).get(0).deaths().reported()).containsExactly(1, 0, 0);
        assertThat(survey.design().stratumOfCluster()).hasSize(4);
        assertThat(reading.exclusions()).extracting(ReadingLog.Exclusion::count).containsExactly(1);
    }

    @Test
    void deathsGoToTheArmThatTheirRespondentWasIn() {
        folder.put(
                "respondents.csv",
                HEADER.replace("|", ",form|")
                        + "a,n,1,1,f,20,2,meal|b,n,2,2,m,30,4,meal|c,s,1,3,f,40,6,Talk|d,s,2,4,m,50,8,meal");
        List<NetworkReports> arms =
                NetworkReports.in(folder.survey(NETWORK + "networks: {meal: {arm: form}, talk: {arm: form}}"));
        assertThat(arms.get(0).deaths().reported()).containsExactly(1, 0, 0, 0);
        assertThat(arms.get(1).deaths().reported()).containsExactly(0, 0, 2, 0);
        assertThat(arms.get(1).arm().share()).isEqualTo(0.25);
    }

    @Test
    void quotaRespondentsAreResampledByMonthAndALoneOneJoinsTheNearest() {
        folder.put(
                "respondents.csv",
                "id,interview_date,kin|a,01/03/2023,5|b,02/03/2023,5|c,01/05/2023,5|d,03/06/2023,5|e,04/06/2023,5");
        String yaml =
                "respondents: {file: respondents.csv, network_sizes: {kin: kin}}|deaths: deaths.csv|recall_start: 2023-01-01|";
        folder.refuses(yaml, "ambiguous", "date_order: dmy");
        ReadingLog reading = new ReadingLog();
        assertThat(folder.read(yaml + "date_order: dmy", reading)
                        .get(0)
                        .survey()
                        .design()
                        .stratumOfCluster())
                .containsExactly(0, 0, 1, 1, 1);
        assertThat(reading.exclusions()).extracting(ReadingLog.Exclusion::count).containsExactly(1);
    }

    @Test
    void anAnalysisSavedOnWindowsIsRead() throws IOException {
        Path file = path.resolve("windows.yaml");
        Files.write(
                file,
                ("\uFEFF" + NETWORK.replace("deaths.csv", ".\\deaths.csv").replace("\n", "\r\n"))
                        .getBytes(StandardCharsets.UTF_16LE));
        assertThat(SurveyReader.read(Settings.read(file).bind(Analysis.class), new ReadingLog())
                        .get(0)
                        .survey())
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(folder.survey(NETWORK));
    }

    @Test
    void aStataLabelSaysThatACodeIsNoAnswer() throws IOException {
        Files.copy(Path.of("src/test/resources/org/netmort/study/estimate/labelled.dta"), path.resolve("labelled.dta"));
        Survey survey = folder.read(NETWORK.replace("respondents.csv", "labelled.dta"), new ReadingLog())
                .get(0)
                .survey();
        assertThat(NetworkReports.in(survey).get(0).known().counts()).containsExactly(2, 4, 6, KnownCounts.SKIPPED);
    }

    @Test
    void oneCountOfNinetyEightIsPointedOut() {
        ReadingLog reading = new ReadingLog();
        folder.put("respondents.csv", Folder.RESPONDENTS.replace("50,8", "50,98"))
                .read(NETWORK, reading);
        assertThat(reading.warnings()).singleElement().asString().contains("teachers", "dont_know");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unclear.dta", "unclear.sav"})
    void aLabelThatIsNotUnderstoodIsAskedAbout(String name) throws IOException {
        Files.copy(Path.of("src/test/resources/org/netmort/study/estimate", name), path.resolve(name));
        String yaml = NETWORK.replace("respondents.csv", name);
        for (String more : List.of("", "incomplete: drop")) {
            folder.refuses(yaml + more, name, "'teachers'", "96 is labelled 'Too many to count'", "true_numbers");
        }
        assertThat(NetworkReports.in(folder.survey(yaml + "codes: {dont_know: [96]}"))
                        .get(0)
                        .known()
                        .counts())
                .containsExactly(2, 4, 6, KnownCounts.SKIPPED);
        assertThat(NetworkReports.in(folder.survey(yaml + "codes: {true_numbers: [too many to count]}"))
                        .get(0)
                        .known()
                        .counts())
                .containsExactly(2, 4, 6, 96);
    }
}
