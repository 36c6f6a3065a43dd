package org.netmort.instrument.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.study.estimate.Folder;
import org.netmort.survey.Survey;
import org.netmort.survey.files.ReadingLog;

/** Files as KoboToolbox, ODK, SurveyCTO and CommCare write them, with what goes wrong in the field. */
class FieldExportsTest {
    private static final String KIN = """
            respondents:
              file: r.csv
              network_sizes: {kin: kin}
            deaths: d.csv
            recall_days: 90
            bootstrap: 0
            """;
    private static final String DROP = "incomplete: drop\n";

    private Folder folder;
    private ReadingLog log;

    @BeforeEach
    void start(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Survey read(String yaml, String respondents, String deaths) {
        log = new ReadingLog();
        return folder.put("r.csv", respondents)
                .put("d.csv", deaths)
                .read(yaml, log)
                .get(0)
                .survey();
    }

    /** Each interview's count of deaths, in the order of their ids. */
    private int[] deaths(String yaml, String respondents, String deaths) {
        return read(yaml, respondents, deaths)
                .answers(NetworkReports.class)
                .get(0)
                .deaths()
                .reported();
    }

    private static String with(String respondentKey) {
        return KIN.replace("deaths:", "  " + respondentKey + "\ndeaths:");
    }

    private List<String> excluded() {
        return log.exclusions().stream()
                .map(each -> each.count() + " " + each.what())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            g/kin,_id,_index|5,71,1|6,72,2;                        _index,_parent_table_name,_parent_index,_submission__id|1,family,1,72
            kin,X_index|5,1|6,2;                                   X_index,X_parent_index|1,2
            SubmissionDate,g-kin,KEY|x,5,uuid:a|x,6,uuid:b;        dead-age,PARENT_KEY,KEY|3,uuid:b,uuid:b/dead[1]
            SubmissionDate,kin,KEY|x,5,uuid:a|x,6,uuid:b;          age,PARENT_KEY,KEY|3,uuid:b/family[1],uuid:b/family[1]/dead[1]
            number,formid,form.g.kin|0,a,5|1,b,6;                  number,number__0,number__1,form.dead.age|1.0,1,0,---
            id,kin,_index|2,5,1|7,6,2;                             id,_index,_parent_index|2,1,2
            """)
    void aRepeatFindsItsInterview(String respondents, String deaths) {
        assertThat(deaths(KIN, respondents, deaths)).containsExactly(0, 1);
    }

    @Test
    void anIndexOfAnOuterRepeatIsNotTakenForAnInterviews() {
        folder.put("r.csv", "kin,_index|5,1|6,2")
                .put("d.csv", "family/dead/age,_index,_parent_table_name,_parent_index|3,1,family,1")
                .refuses(KIN, "counts the rows of 'family'");
    }

    @ParameterizedTest
    @CsvSource({
        "_validation_status, Not Approved, Approved",
        "_validation_status, validation_status_not_approved, ''",
        "ReviewState, rejected, approved",
        "review_status, REJECTED, NONE",
        "intro/consentement, non, oui"
    })
    void rejectedRowsAreLeftOutWithTheirDeaths(String column, String bad, String good) {
        String rows = "id,kin," + column + "|1,5," + good + "|2,," + bad + "|3,7," + good;
        assertThat(deaths(KIN, rows, "respondent|2|2|3")).containsExactly(0, 1);
        assertThat(excluded()).hasSize(2).contains("2 rows of d.csv whose interview was left out");
        assertThat(log.warnings()).anyMatch(text -> text.contains("1 row whose '" + column));
    }

    @Test
    void keepChoosesRowsAndOverrulesTheReview() {
        String rows = "id,kin,ReviewState,ok|1,5,rejected,oui|2,6,approved,0|3,7,approved,1";
        assertThat(deaths(with("keep: {ok: [yes], ReviewState: [approved, rejected]}"), rows, "respondent|1|2"))
                .containsExactly(1, 0);
        assertThat(deaths(KIN.replace("d.csv", "{file: d.csv, keep: {sure: [1]}}"), rows, "respondent,sure|2,1|3,2"))
                .containsExactly(1, 0);
        folder.refuses(with("keep: {ok: [maybe]}"), "keep", "leaves nothing");
    }

    @Test
    void aSubmissionSentTwiceCountsOnce() {
        String deaths = "age,_index,_parent_index,_submission__uuid|3,1,1,a|3,2,2,a";
        assertThat(deaths(KIN, "kin,_uuid,_index|5,a,1|5,a,2|6,b,3", deaths)).containsExactly(1, 0);
        folder.put("r.csv", "kin,_uuid,_index|5,a,1|4,a,2|6,b,3").refuses(KIN, "line 3", "the answers differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            id,kin,anthro/weight|1,5,60|2,6,70;      1
            id,kin,weight,height|1,5,60,2|2,6,70,2;  1
            kin,weight,_uuid|5,60,a|6,70,b;          1
            kin,_uuid,weight|5,a,60|6,b,70;          60
            id,kin,design/weight|1,5,60|2,6,70;      60
            """)
    void aBodysWeightIsNoDesignWeight(String rows, double first) {
        assertThat(read(KIN, rows, "respondent").design().weights()[0]).isEqualTo(first);
        assertThat(first == 1 ? log.warnings() : log.designNotes())
                .anyMatch(
                        text -> text.matches(first == 1 ? "The column '.*weight' is not used.*" : ".*weight from '.*"));
    }

    @Test
    void oneRunNamesEveryFaultAndDropCountsThem() {
        String rows = "id,cluster,kin|1,1,5|2,1,x|3,,7|4,2,8|4,2,8|5,2,9";
        String deaths = "respondent,sex,age|1,fm,4o|1,f,3|1,q,3|3,f,3|9,f,3|4,m,1|4,m,1";
        folder.put("r.csv", rows)
                .put("d.csv", deaths)
                .refuses(
                        KIN,
                        "8 faults, of 7 kinds",
                        "a sex that cannot be read (2)",
                        "line 4 ('q')",
                        "'4o'",
                        "'x'",
                        "the id '9'");
        assertThat(deaths(KIN + DROP, rows, deaths)).containsExactly(1, 1, 0);
        assertThat(excluded())
                .contains(
                        "2 deaths with a sex that cannot be read",
                        "1 interviews with a number that cannot be read",
                        "1 rows with no 'cluster'");
    }

    @Test
    void dropDoesNotHideAnUndeclaredCode() {
        folder.put("r.csv", "id,kin|1,5|2,6")
                .put("d.csv", "respondent,sex" + "|1,2".repeat(20))
                .refuses(KIN + DROP, "must be a code");
    }

    @ParameterizedTest
    @CsvSource({"2024-11-03, swapped", "2024-04-03, swapped", "2025-03-14, far from"})
    void aStrayDateStopsTheRunUnlessItIsConfirmed(LocalDate stray, String cause) {
        String dated = KIN.replace("recall_days: 90", "recall_start: 2024-01-01");
        String rows = "id,kin,interview_date|0,5," + stray
                + IntStream.range(8, 20)
                        .mapToObj(day -> "|" + day + ",5," + LocalDate.of(2024, 3, day))
                        .collect(Collectors.joining());
        folder.put("r.csv", rows).put("d.csv", "respondent|8").refuses(dated, "line 2", stray.toString(), cause);
        assertThat(folder.survey(dated + DROP).size()).isEqualTo(12);
        assertThat(folder.survey(dated + "last_interview: " + stray).size()).isEqualTo(13);
    }

    @Test
    void aDeathInTheMonthOfTheInterviewCameBeforeIt() {
        Survey survey =
                read(KIN, "id,kin,interview_date|1,5,2024-03-10|2,5,2024-03-20", "respondent,date|1,2024-03|2,2024-03");
        assertThat(IntStream.of(survey.answers(NetworkReports.class)
                                .get(0)
                                .deaths()
                                .day())
                        .mapToObj(day -> LocalDate.ofEpochDay(day).getDayOfMonth()))
                .containsExactly(9, 16);
    }

    @Test
    void nestedNumberedColumnsAndDeathsInTwoNetworks() {
        String yaml = KIN.replace("{kin: kin}", "{kin: kin, near kin: near}")
                .replace("d.csv", "{columns: {age: age_#_#, network: net_#}}");
        Survey survey = read(
                yaml,
                "id,kin,near,net_1,age_1_1,age_1_2,net_2,age_2_1|1,5,5,near kin,3,4,kin near kin,5|2,5,5,kin,,,,",
                "none");
        assertThat(survey.answers(NetworkReports.class).stream()
                        .map(network -> network.deaths().reported()[0]))
                .containsExactly(1, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "Ne se souvient pas",
        "no sabe",
        "OMITIDO",
        "em falta",
        "Inconsistent",
        "#NULL!",
        "Não sabe",
        "Don’t know / refused"
    })
    void unknownIsUnderstoodInFourLanguages(String answer) {
        Survey survey = read(KIN, "id,kin|1,5|2,5", "respondent,age|1," + answer);
        assertThat(survey.answers(NetworkReports.class).get(0).deaths().age()).containsExactly(-1);
    }

    private static String rows(int from, int to, IntFunction<String> row) {
        return IntStream.range(from, to).mapToObj(i -> "|" + row.apply(i)).collect(Collectors.joining());
    }

    @Test
    void aFormSentAgainUnderANewUuidIsKnownByItsTime() {
        String header = "start,end,kin,_uuid,_index";
        String forms = rows(10, 20, i -> "2024-03-14T09:" + i + ":07,late,5,u" + i + "," + i);
        String again = "|2024-03-14T09:10:07,later,5,new,20";
        String deaths = "age,_index,_parent_index|3,1,10|3,2,20";
        folder.put("r.csv", header + forms + again).put("d.csv", deaths).refuses(KIN, "line 12", "line 2", "'start'");
        assertThat(deaths(KIN + DROP, header + forms + again, deaths))
                .hasSize(10)
                .containsOnlyOnce(1);
        // A time that all forms share shows nothing.
        assertThat(deaths(KIN, header + (forms + again).replaceAll("09:..", "09:00"), deaths))
                .hasSize(11);
    }

    @Test
    void aCommCareRowComesOnce() {
        folder.put("r.csv", "number,formid,kin|0,a,5|1,b,6")
                .put("d.csv", "number,number__0,number__1,age|1.1,1,1,3|1.1,1,10,3|1.1,1,1,3")
                .refuses(KIN, "line 4", "also at");
        assertThat(deaths(KIN + DROP, "number,formid,kin|0,a,5|1,b,6", "number,number__0,number__1|1.1,1,1|1.1,1,10"))
                .containsExactly(0, 2);
    }

    @Test
    void aSizeOfNinetyNineIsACodeOnlyFarAboveTheRest() {
        folder.put("r.csv", "id,kin|1,5|2,99|3,30")
                .put("d.csv", "respondent|1")
                .refuses(KIN, "line 3", "'kin'", "dont_know: [99]");
        assertThat(folder.survey(KIN + "codes: {true_numbers: [99]}").size()).isEqualTo(3);
        assertThat(deaths(KIN, "id,kin|1,5|2,99|3,80", "respondent|1")).hasSize(3);
        folder.put("r.csv", "id,kin,deaths|1,5,1|2,9,98").refuses(KIN, "line 3", "'deaths'", "seems to be a code");
    }

    @Test
    void theSpreadOfTheFieldworkShowsThatEveryDateIsSwapped() {
        String dated = KIN.replace("recall_days: 90", "recall_start: 2024-01-01");
        String rows = "id,kin,interview_date" + rows(0, 12, i -> i + ",5,0" + (5 + i % 4) + "/03/2024");
        folder.put("r.csv", rows).put("d.csv", "respondent|8");
        folder.refuses(dated + DROP + "date_order: mdy", "swapped in every date", "from 2024-03-05 to 2024-03-08");
        assertThat(folder.survey(dated + "date_order: dmy").size()).isEqualTo(12);
        assertThat(folder.survey(dated + "date_order: mdy|last_interview: 2024-08-03")
                        .size())
                .isEqualTo(12);
        // Months that were stored as their first days.
        assertThat(deaths(dated + "date_order: mdy", rows.replace("/03/", "/01/"), "respondent|8"))
                .hasSize(12);
        assertThat(log.warnings()).anyMatch(text -> text.contains("swapped in every date"));
    }

    @Test
    void aDeathThatWouldPrecedeTheInterviewIfSwappedIsPointedOut() {
        read(KIN, "id,kin,interview_date|1,5,2024-03-20|2,5,2024-03-20", "respondent,date|1,2024-11-02");
        assertThat(log.warnings())
                .anyMatch(text -> text.contains("2024-11-02 in 'date' may have day and month swapped"));
    }
}
