package org.netmort.instrument.sibling;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.config.Key;
import org.netmort.core.table.Column;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.ListedPeople;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.TableFile;

/** Birth histories with one row for each live birth, or in numbered columns. */
public record BirthFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "The column that plays each role. For births side by side, write # for the number.")
        Columns columns) {

    /** The roles of the births' columns. */
    public record Columns(
            @Key(doc = "The id of the mother. Default: respondent, _parent_index, or the respondents' id column.")
            List<String> respondent,

            @Key(doc = "The child's month of birth, as a century month code or a date.") @Nullable
            String birthMonth) {}

    /** Each interview's months of birth, in order. */
    Groups read(SurveyContext context, Interviews interviews, String key, int[] interviewed) {
        ListedPeople births = new ListedPeople();
        int[] undated = {0};
        try (RoleTable sheet =
                new RoleTable(context, key, table.within(interviews.file.table()), columns, columns.respondent())) {
            PersonColumns slots = new PersonColumns(sheet, Columns.class, Set.of("birth_month"));
            interviews.eachRow(sheet, interviews.link(sheet, "respondent"), row -> {
                for (PersonColumns.Slot slot : slots.filled()) {
                    Column column = requireNonNull(slot.get("birth_month"));
                    sheet.attempt("births", () -> SiblingReader.month(sheet, column, interviewed[row]))
                            .ifPresent(month -> {
                                if (month == SiblingHistories.UNKNOWN) {
                                    undated[0]++;
                                } else {
                                    births.add(row, month);
                                }
                            });
                }
            });
        }
        context.exclude("births with no month", undated[0], "left out of the fertility rate");
        return new Groups(births.start(interviewed.length), births.column(1));
    }
}
