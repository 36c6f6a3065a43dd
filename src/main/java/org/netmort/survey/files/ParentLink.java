package org.netmort.survey.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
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
        rowId = FieldExports.find(sheet.table, FieldExports.PARENT_INDEX, "parent_key")
                .flatMap(any -> FieldExports.rowId(sheet.table))
                .filter(column -> !link.contains(column));
        parentTable = FieldExports.find(sheet.table, FieldExports.PARENT_INDEX)
                .filter(column -> link.contains(column) && !interviews.hasOneRowEach)
                .flatMap(column -> FieldExports.find(sheet.table, FieldExports.PARENT_TABLE));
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
            refuseCopy(id);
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

    private void refuseCopy(String id) {
        String kind = "a row that comes twice";
        Integer earlier = rowId.filter(column -> !sheet.table.isMissing(column))
                .map(column -> lineOfRowId.putIfAbsent(id + " " + sheet.table.text(column), sheet.table.line()))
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
        }
    }

    /** After the last row. */
    void report(SurveyContext context) {
        context.exclude("rows of " + sheet.table.name() + " whose interview was left out", followers, "left out");
    }
}
