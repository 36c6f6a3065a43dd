package org.netmort.instrument.visibility;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.core.table.Column;
import org.netmort.survey.files.AnswerReader;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.SurveyKeys;

/** The answers of the bereaved, which stand in their own survey's table of interviews. */
public record VisibilitySource(
        @Key(
                doc =
                        "For interviews with the bereaved, a death to each row of 'respondents': the network asked about, or a list of them.")
        List<Questions> visibility)
        implements AnswerSource {

    /** The questions about one network. */
    public record Questions(
            @Key(doc = "The network's name in the main survey.", shorthand = true)
            String network,

            @Key(doc = "The column that plays each role. A column that already has its role's name needs no entry.")
            Columns columns) {}

    /** The roles. A count is one column, or a list with one for each known population, which are summed. */
    public record Columns(
            @Key(doc = "The dead person's sex.") @Nullable String deadSex,
            @Key(doc = "Their age at death.") @Nullable String deadAge,

            @Key(
                    doc =
                            "Their ties to the known populations: one column, or several to be summed. Optional: it checks dead_aware.")
            List<String> deadTies,

            @Key(doc = "How many of those know of the death: one column, or several to be summed.")
            List<String> deadAware,

            @Key(doc = "The sex of a living member who is on the frame, other than the one who answers.") @Nullable
            String livingSex,

            @Key(doc = "That member's age.") @Nullable String livingAge,

            @Key(doc = "That member's ties to the known populations: one column, or several to be summed.")
            List<String> livingTies) {}

    @Override
    public String key() {
        return "visibility";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return !visibility.isEmpty();
    }

    @Override
    public boolean samplesHouseholds() {
        return true;
    }

    @Override
    public void checkKeys(SurveyKeys survey) {
        if (survey.weighting().size() > 1) {
            throw InputException.atKey("weighting", "interviews with the bereaved take one weighting. Keep one.");
        }
    }

    @Override
    public List<VisibilityReports> read(SurveyContext context, Interviews interviews) {
        if (context.sources().size() > 1) {
            throw context.fault(
                    key(),
                    "interviews with the bereaved are a survey of their own. Put them under 'surveys', with their own 'respondents'.");
        }
        return visibility.stream().map(each -> read(context, interviews, each)).toList();
    }

    private VisibilityReports read(SurveyContext context, Interviews interviews, Questions questions) {
        String key = SurveyContext.item(key(), visibility.indexOf(questions), visibility);
        VisibilityReports reports = VisibilityReports.withRoomFor(questions.network, interviews.size());
        List<Integer> bounds = context.methods().ageGroups();
        List<String> ids = interviews.columns.id.stream().map(Column::name).toList();
        try (RoleTable sheet = new RoleTable(context, key, interviews.file.table(), questions.columns, ids)) {
            PersonRoles dead = PersonRoles.of(sheet, "dead_sex", "dead_age", "dead_aware");
            PersonRoles living = PersonRoles.of(sheet, "living_sex", "living_age", "living_ties");
            List<Column> deadTies = sheet.several("dead_ties");
            interviews.eachRow(
                    sheet,
                    interviews.columns.id,
                    row -> interviews.attempt(sheet, row, () -> {
                        dead.read(sheet.answers, bounds, reports.dead(), row);
                        living.read(sheet.answers, bounds, reports.living(), row);
                        int ties = sum(sheet.answers, deadTies);
                        reports.deadTies()[row] = ties;
                        // Nobody is asked how many of none know.
                        if (ties == 0 && reports.dead().count()[row] < 0) {
                            reports.dead().count()[row] = 0;
                        }
                        if (ties >= 0 && reports.dead().count()[row] > ties) {
                            sheet.flag(
                                    "more who know of the death than ties",
                                    dead.counts.get(0),
                                    reports.dead().count()[row] + " know of the death, of only " + ties
                                            + " ties. Correct one of the two.");
                        }
                    }));
        }
        return reports;
    }

    /** Unknown if any part is. */
    private static int sum(AnswerReader answers, List<Column> columns) {
        List<Integer> parts = columns.stream().map(answers::count).toList();
        return parts.isEmpty() || parts.contains(AnswerReader.UNKNOWN)
                ? AnswerReader.UNKNOWN
                : parts.stream().mapToInt(Integer::intValue).sum();
    }

    private record PersonRoles(Column sex, Column age, List<Column> counts) {
        static PersonRoles of(RoleTable sheet, String sex, String age, String count) {
            return new PersonRoles(sheet.required(sex), sheet.required(age), sheet.identifier(count));
        }

        void read(AnswerReader answers, List<Integer> bounds, VisibilityReports.Described into, int row) {
            into.set(row, answers.sex(sex), answers.age(age, bounds), sum(answers, counts));
        }
    }
}
