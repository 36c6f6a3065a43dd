package org.netmort.survey.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.netmort.core.table.Column;

/** Finds the interview of each row in a table of deaths, siblings or members, and refuses rows that come twice. */
final class ParentLink {
    private final RoleTable sheet;
    private final List<Column> link;
    private final InterviewCollector interviews;
    private final String parentName;
    private final Optional<UnaryOperator<String>> resolver;
    private final Optional<Column> rowId;
    private final Optional<Column> parentTable;
    private final List<Column> answers;
    private final Map<String, Integer> lineOfRowId = new HashMap<>();
    private final Set<String> seenOfCopied = new HashSet<>();
    private final Set<String> listed = new HashSet<>();

    /** CommCare numbers a repeat's rows in these too, and Excel cannot turn their 10 into the 1 of 3.10. */
    private final List<Column> counters;

    private final PastedRows pasted;
    private int followers;

    ParentLink(
            RoleTable sheet,
            List<Column> link,
            InterviewCollector interviews,
            Submissions submissions,
            String parentName) {
        this.sheet = sheet;
        this.link = link;
        this.interviews = interviews;
        this.parentName = parentName;
        resolver = link.size() == 1 ? submissions.resolver(sheet, link.get(0)) : Optional.empty();
        counters = Stream.of("number__1", "number__2", "number__3")
                .flatMap(name -> FieldExports.find(sheet.table, name).stream())
                .toList();
        rowId = FieldExports.find(sheet.table, FieldExports.PARENT_INDEX, "parent_key", "number__1")
                .flatMap(any -> FieldExports.rowId(sheet.table))
                .filter(column -> !link.contains(column));
        parentTable = FieldExports.find(sheet.table, FieldExports.PARENT_INDEX)
                .filter(column -> link.contains(column) && !interviews.hasOneRowEach)
                .flatMap(column -> FieldExports.find(sheet.table, FieldExports.PARENT_TABLE));
        pasted = new PastedRows(sheet, link);
        answers = interviews.copied.isEmpty() ? List.of() : FieldExports.answers(sheet.table);
    }

    /** The current row's interview; empty if the row does not count. Call it within {@link RoleTable#attempt}. */
    String parent() {
        parentTable.ifPresent(column -> interviews.checkParent(sheet, column));
        String name = sheet.label(link);
        if (name.isEmpty()) return "";
        String id = resolver.map(resolve -> resolve.apply(name)).orElse(name);
        boolean leftOut = resolver.isEmpty() ? interviews.leftOut.contains(id) : id.equals(Submissions.LEFT_OUT);
        boolean kept = interviews.byId.containsKey(id);
        if (id.equals(Submissions.SEVERAL) || (kept && leftOut && interviews.hasOneRowEach)) {
            sheet.flag(
                    "an id that several interviews have",
                    link.get(0),
                    Labels.quoted(name) + " names more than one row of " + parentName
                            + ", counting those left out, so this row could belong to either. Give each interview its own id.");
        } else if (kept) {
            if (refuseCopy(id) || pasted.flag(true)) return "";
            if (sheet.hasNumberedColumns() && !interviews.hasOneRowEach && !listed.add(id)) {
                sheet.doubt(
                        "whose household has an earlier row",
                        "its people are added to those of household " + Labels.quoted(id)
                                + ". Remove it if it is the same form, or give another household its own id.");
            }
        } else if (leftOut) {
            followers++;
        } else {
            sheet.flag(
                    "an id that no interview has",
                    link.get(0),
                    "no interview in " + parentName + " has the id " + Labels.quoted(name)
                            + ". Correct the id, add the interview, or remove this row.");
        }
        return kept ? id : "";
    }

    private boolean refuseCopy(String id) {
        String kind = "a row that comes twice";
        Integer earlier = rowId.filter(column -> !sheet.table.isMissing(column))
                .map(column -> lineOfRowId.putIfAbsent(
                        id + " " + sheet.table.text(column) + " " + sheet.table.digest(counters), sheet.table.line()))
                .orElse(null);
        if (earlier != null) {
            sheet.flag(
                    kind,
                    rowId.orElseThrow(),
                    "this row is also at " + sheet.table.place(earlier) + ". Remove the copy.");
        } else if (resolver.isEmpty()
                && interviews.copied.contains(id)
                && !seenOfCopied.add(id + " " + sheet.table.digest(answers))) {
            sheet.flag(kind, null, "this repeats an earlier row, and its interview comes twice too. Remove the copy.");
        } else {
            return false;
        }
        return true;
    }

    /** After the last row. */
    void report(SurveyContext context) {
        context.exclude("rows of " + sheet.table.name() + " whose interview was left out", followers, "left out");
        context.exclude(
                "rows of " + sheet.table.name() + " that are the same as another of their interview",
                pasted.twins(),
                "kept, as different people");
    }
}
