package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private record Submitted(String id, int line, long answers) {}

    private final SurveyContext context;
    private final Map<String, Submitted> submitted = new HashMap<>();
    private @Nullable String parentTable;

    InterviewCollector(SurveyContext context) {
        this.context = context;
    }

    /** Reads a table with one row for each interview. */
    Submissions readInterviews(RoleTable sheet, InterviewColumns columns) {
        Submissions submissions = new Submissions(sheet.table, FieldExports.POINTERS);
        Optional<Column> submission = FieldExports.submission(sheet.table);
        boolean top = FieldExports.POINTERS.stream()
                .allMatch(pointer ->
                        FieldExports.find(sheet.table, pointer.child()).isEmpty());
        List<Column> answers = submission.isPresent() ? FieldExports.answers(sheet.table) : List.of();
        hasOneRowEach = true;
        sheet.needConsent(true);
        while (sheet.next(() -> {
            leftOut.add(sheet.labelIfAny(columns.id));
            submissions.add(Submissions.LEFT_OUT);
        })) {
            List<RowFaults.Fault> faults = new ArrayList<>();
            Interview interview = sheet.gathering(faults, columns::read);
            Interview earlier = byId.get(interview.id());
            Submitted first = submission
                    .filter(column -> top && !sheet.table.isMissing(column))
                    .map(column -> submitted.putIfAbsent(
                            sheet.table.text(column),
                            new Submitted(interview.id(), sheet.table.line(), sheet.table.digest(answers))))
                    .orElse(null);
            if (first != null && (earlier == null || first.answers() == sheet.table.digest(answers))) {
                sameSubmission(sheet, first);
                if (earlier == null) leftOut.add(interview.id());
                else copied.add(interview.id());
            } else if (earlier != null) {
                sameId(sheet, interview, earlier);
            } else {
                add(sheet, columns, interview, faults);
            }
            if (earlier != null || first != null) submissions.addCopy();
            else submissions.add(byId.containsKey(interview.id()) ? interview.id() : Submissions.LEFT_OUT);
        }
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

    private void sameSubmission(RoleTable sheet, Submitted first) {
        Column column = FieldExports.submission(sheet.table).orElseThrow();
        String again = Labels.quoted(column.name()) + " is the same as at " + sheet.table.place(first.line());
        if (first.answers() == sheet.table.digest(FieldExports.answers(sheet.table))) {
            sheet.passOver("that repeat an earlier submission, with its " + Labels.quoted(column.name())
                    + " and all its answers");
        } else {
            sheet.reject(
                    "a submission that comes twice", again + ", but the answers differ. Remove the one that is wrong.");
        }
    }

    /** Reads a table in which each row is a household that has no other name. */
    void readRows(RoleTable sheet, InterviewColumns columns) {
        sheet.needConsent(true);
        while (sheet.next()) {
            List<RowFaults.Fault> faults = new ArrayList<>();
            add(sheet, columns, sheet.gathering(faults, columns::read), faults);
        }
    }

    /** Reads a table in which each row, perhaps one member's, describes its household. */
    void readHouseholds(RoleTable sheet, InterviewColumns columns) {
        boolean byIndex = FieldExports.find(sheet.table, FieldExports.PARENT_INDEX)
                .filter(columns.id::contains)
                .isPresent();
        Optional<Column> submission =
                FieldExports.find(sheet.table, "_submission__uuid").filter(column -> byIndex);
        sheet.needConsent(false);
        while (sheet.next(() -> leftOut.add(sheet.labelIfAny(columns.id)))) {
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
            add(sheet, columns, household, faults);
        }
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
        Submitted first =
                submitted.putIfAbsent(sheet.table.text(column), new Submitted(household.id(), sheet.table.line(), 0));
        if (first == null || first.id().equals(household.id())) return;
        sheet.flag(
                "a submission that comes twice",
                column,
                "household " + Labels.quoted(household.id()) + " is the same submission as " + Labels.quoted(first.id())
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
