package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** Gathers interviews from the tables that describe them, each once, and remembers those that were passed over. */
final class InterviewCollector {
    final Map<String, Interview> byId = new LinkedHashMap<>();
    /** Where each was first met, for several tables may describe households. */
    final Map<String, TableReader> sources = new HashMap<>();
    /** The first fault of each that is to be dropped. */
    final Map<String, String> faulty = new HashMap<>();
    /** The ids of rows with no place in the design, whose deaths and members go with them. */
    final Set<String> leftOut = new HashSet<>();
    /** The ids of which a copy was dropped. */
    final Set<String> copied = new HashSet<>();

    /** False where a household's members are its rows. */
    boolean hasOneRowEach;

    private record Submitted(int line, long answers) {}

    private final SurveyContext context;
    private final Map<String, String> householdOfUuid = new HashMap<>();
    private @Nullable String parentTable;

    InterviewCollector(SurveyContext context) {
        this.context = context;
    }

    /** Reads a table with one row for each interview. */
    Submissions readInterviews(RoleTable sheet, InterviewColumns columns) {
        Submissions submissions = new Submissions(sheet.table, FieldExports.POINTERS);
        Forms forms = new Forms(sheet);
        hasOneRowEach = true;
        sheet.needConsent(true);
        while (sheet.next(() -> {
            leftOut.add(sheet.labelIfAny(columns.id));
            submissions.add(Submissions.LEFT_OUT);
        })) {
            List<RowFaults.Fault> faults = new ArrayList<>();
            Interview interview = sheet.gathering(faults, columns::read);
            Interview earlier = byId.get(interview.id());
            Submitted first = forms.earlier();
            if (first != null && (earlier == null || forms.isSameAs(first))) {
                forms.refuse(first);
                if (earlier == null) leftOut.add(interview.id());
                else copied.add(interview.id());
            } else if (earlier != null) {
                sameId(sheet, interview, earlier);
            } else {
                add(sheet, columns, interview, faults);
                forms.again.add(interview.id());
            }
            if (earlier != null || first != null) submissions.addCopy();
            else submissions.add(byId.containsKey(interview.id()) ? interview.id() : Submissions.LEFT_OUT);
        }
        forms.again.settle(context, faulty);
        return submissions;
    }

    private void sameId(RoleTable sheet, Interview interview, Interview earlier) {
        String kind = "an id that comes twice";
        sheet.reject(
                kind,
                "the id " + Labels.quoted(interview.id()) + " is also at " + sheet.table.place(earlier.line())
                        + ". Remove the copy, or list the columns that together name a respondent under '" + sheet.key()
                        + ".columns.id'.");
        copied.add(interview.id());
        // Nothing says which of two that differ is right.
        if (interview.difference(earlier).isPresent()
                || interview.sex() != earlier.sex()
                || interview.age() != earlier.age()) {
            faulty.putIfAbsent(interview.id(), kind);
        }
    }

    /** The submissions of a table that has a row for each. Any other table has none. */
    private static final class Forms {
        final Resubmissions again;
        private final RoleTable sheet;
        private final Optional<Column> uuid;
        private final List<Column> answers;
        private final Map<String, Submitted> seen = new HashMap<>();

        Forms(RoleTable sheet) {
            this.sheet = sheet;
            again = new Resubmissions(sheet.table);
            uuid = FieldExports.submission(sheet.table).filter(column -> !FieldExports.isRepeat(sheet.table));
            answers = uuid.isPresent() ? FieldExports.answers(sheet.table) : List.of();
        }

        /** The first row with the current row's uuid, unless this is it. */
        @Nullable
        Submitted earlier() {
            return uuid.filter(column -> !sheet.table.isMissing(column))
                    .map(column -> seen.putIfAbsent(
                            sheet.table.text(column), new Submitted(sheet.table.line(), sheet.table.digest(answers))))
                    .orElse(null);
        }

        boolean isSameAs(Submitted first) {
            return first.answers() == sheet.table.digest(answers);
        }

        void refuse(Submitted first) {
            String name = Labels.quoted(uuid.orElseThrow().name());
            if (isSameAs(first)) {
                sheet.passOver("that repeat an earlier submission, with its " + name + " and all its answers");
            } else {
                sheet.reject(
                        "a submission that comes twice",
                        name + " is the same as at " + sheet.table.place(first.line())
                                + ", but the answers differ. Remove the one that is wrong.");
            }
        }
    }

    /** Reads a table in which each row is a household that has no other name. */
    void readRows(RoleTable sheet, InterviewColumns columns) {
        sheet.needConsent(true);
        Forms forms = new Forms(sheet);
        PastedRows pasted = new PastedRows(
                sheet,
                Stream.of(columns.stratum, columns.cluster, columns.id)
                        .flatMap(List::stream)
                        .toList());
        while (sheet.next()) {
            Submitted first = forms.earlier();
            if (first != null) {
                forms.refuse(first);
            } else if (!pasted.flag(false)) {
                List<RowFaults.Fault> faults = new ArrayList<>();
                Interview household = sheet.gathering(faults, columns::read);
                add(sheet, columns, household, faults);
                forms.again.add(household.id());
            }
        }
        forms.again.settle(context, faulty);
    }

    /** Reads a table in which each row, perhaps one member's, describes its household. */
    void readHouseholds(RoleTable sheet, InterviewColumns columns) {
        boolean byIndex = FieldExports.find(sheet.table, FieldExports.PARENT_INDEX)
                .filter(columns.id::contains)
                .isPresent();
        Optional<Column> submission =
                FieldExports.find(sheet.table, "_submission__uuid").filter(column -> byIndex);
        // With members side by side, a row is a whole form.
        Forms forms = sheet.hasNumberedColumns() ? new Forms(sheet) : null;
        sheet.needConsent(false);
        while (sheet.next(() -> leftOut.add(sheet.labelIfAny(columns.id)))) {
            Submitted first = forms == null ? null : forms.earlier();
            if (forms != null && first != null && !byId.containsKey(sheet.labelIfAny(columns.id))) {
                forms.refuse(first);
                leftOut.add(sheet.labelIfAny(columns.id));
                continue;
            }
            List<RowFaults.Fault> faults = new ArrayList<>();
            Interview household = sheet.gathering(faults, () -> {
                Interview read = columns.read();
                Interview earlier = byId.get(read.id());
                if (earlier != null && faults.isEmpty() && !faulty.containsKey(read.id())) {
                    compare(sheet, read, earlier);
                }
                if (earlier == null) submission.ifPresent(column -> checkSubmission(sheet, column, read));
                return read;
            });
            if (forms != null && !byId.containsKey(household.id())) forms.again.add(household.id());
            add(sheet, columns, household, faults);
        }
        if (forms != null) forms.again.settle(context, faulty);
    }

    /** Households that are known by a _parent_index alone must all have it from one sheet. */
    void checkParent(RoleTable sheet, Column column) {
        if (parentTable == null) parentTable = sheet.table.text(column);
        if (parentTable.equals(sheet.table.text(column))) return;
        throw sheet.table.fault(
                column,
                "this _parent_index counts the rows of another sheet than " + Labels.quoted(parentTable)
                        + ", so it cannot name the household. Name the households' sheet under 'respondents'.");
    }

    private void checkSubmission(RoleTable sheet, Column column, Interview household) {
        if (sheet.table.isMissing(column)) return;
        String first = householdOfUuid.putIfAbsent(sheet.table.text(column), household.id());
        if (first == null || first.equals(household.id())) return;
        sheet.flag(
                "a submission that comes twice",
                column,
                "household " + Labels.quoted(household.id()) + " is the same submission as " + Labels.quoted(first)
                        + ". Remove the copy, or name the households' sheet under 'respondents'.");
    }

    private void compare(RoleTable sheet, Interview household, Interview earlier) {
        household
                .difference(earlier)
                .ifPresent(
                        what -> sheet.flag(
                                "two values of the household's " + what,
                                null,
                                "household " + Labels.quoted(household.id()) + " has another " + what + " at "
                                        + sources.getOrDefault(household.id(), sheet.table)
                                                .place(earlier.line())
                                        + ". Correct one; or, if household numbers repeat between clusters, name both columns, as 'household: [cluster, number]'."));
    }

    private void add(RoleTable sheet, InterviewColumns columns, Interview interview, List<RowFaults.Fault> faults) {
        String id = interview.id();
        faults.forEach(context.faults()::add);
        if (columns.isPlaced(interview)) {
            byId.putIfAbsent(id, interview);
            sources.putIfAbsent(id, sheet.table);
        } else if (!byId.containsKey(id) && (leftOut.add(id) || id.isEmpty())) {
            context.faults().drop("rows", faults.get(0).kind());
        }
        if (!faults.isEmpty()) faulty.putIfAbsent(id, faults.get(0).kind());
    }
}
