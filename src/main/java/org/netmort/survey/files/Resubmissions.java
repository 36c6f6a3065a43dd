package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.netmort.core.Numbers;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/**
 * Finds forms that were sent again under a new uuid. Two short interviews can have the same answers, so only a time to
 * the second or a GPS reading, in a column where those hardly ever repeat, shows that they are one.
 */
final class Resubmissions {
    private static final String KIND = "a submission that comes twice";

    /** Saving a form again changes these. */
    private static final Pattern CLOSING =
            Pattern.compile("end( ?time)?|time ?end|completed time|completiondate|duration|audit( url)?|edits");

    private static final Pattern STAMP = Pattern.compile("\\d:\\d\\d:(?!00(?![.,]\\d*[1-9]))\\d\\d|\\d[.,]\\d{6}");
    private static final int FEWEST_ROWS = 5;
    private static final int FEWEST_ANSWERS = 6;

    private record Repeat(String id, int line, int earlier, List<Column> stamps, long answered) {}

    private static final class Stamps {
        final Set<Long> distinct = new HashSet<>();
        int count;

        boolean tellApart() {
            return count >= FEWEST_ROWS && distinct.size() >= 0.9 * count;
        }
    }

    private final TableReader table;
    private final List<Column> answers;
    private final Map<Long, Integer> lineOfAnswers = new HashMap<>();
    private final Map<Column, Stamps> stamps = new HashMap<>();
    private final List<Repeat> repeats = new ArrayList<>();

    Resubmissions(TableReader table) {
        this.table = table;
        answers = FieldExports.rowId(table).isEmpty() || FieldExports.isRepeat(table)
                ? List.of()
                : FieldExports.answers(table).stream()
                        .filter(column -> !CLOSING.matcher(Labels.words(Labels.lastPart(column.name())))
                                .matches())
                        .toList();
    }

    /** The current row is this interview. */
    void add(String id) {
        if (answers.isEmpty()) return;
        List<Column> stamped = answers.stream().filter(this::isStamp).toList();
        Integer earlier = lineOfAnswers.putIfAbsent(table.digest(answers), table.line());
        if (earlier != null) {
            long answered = answers.stream()
                    .filter(column -> !table.exact(column).isEmpty())
                    .count();
            repeats.add(new Repeat(id, table.line(), earlier, stamped, answered));
            return;
        }
        for (Column column : stamped) {
            Stamps seen = stamps.computeIfAbsent(column, key -> new Stamps());
            seen.distinct.add(table.digest(List.of(column)));
            seen.count++;
        }
    }

    private boolean isStamp(Column column) {
        String text = table.exact(column);
        return text.length() > 7 && STAMP.matcher(text).find();
    }

    /** After the last row. Adds those that are surely copies to the faulty. */
    void settle(SurveyContext context, Map<String, String> faulty) {
        List<Repeat> doubted = new ArrayList<>();
        for (Repeat repeat : repeats) {
            List<Column> proof = repeat.stamps().stream()
                    .filter(column -> stamps.getOrDefault(column, new Stamps()).tellApart())
                    .toList();
            if (proof.isEmpty()) {
                if (repeat.answered() >= FEWEST_ANSWERS) doubted.add(repeat);
                continue;
            }
            String message = table.place(repeat.line()) + ": this submission has the same answers as "
                    + table.place(repeat.earlier()) + ", even in "
                    + Labels.quoted(proof.get(0).name())
                    + ", so it is the same form, sent again under a new id. Remove it with its repeats.";
            context.faults().add(new RowFaults.Fault(table.name(), repeat.line(), "", "", KIND, message));
            faulty.putIfAbsent(repeat.id(), KIND);
        }
        // Where equal answers are common, they are no sign of anything.
        if (doubted.isEmpty() || doubted.size() > 1 + lineOfAnswers.size() / 20) return;
        context.exclude("submissions with all the answers of another", doubted.size(), "kept");
        context.warn("The submission at " + table.place(doubted.get(0).line()) + " has the same answers as "
                + table.place(doubted.get(0).earlier())
                + (doubted.size() > 1 ? ", and " + Numbers.count(doubted.size() - 1) + " more are like it" : "")
                + ". Each counts: remove any form that was sent twice.");
    }
}
