package org.netmort.survey.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.page.Prose;
import org.netmort.demography.Days;

/** Finds interviews dated far from the rest, or with day and month swapped. Either would stretch a recall period. */
final class FieldworkDates {
    /** The sorted days of interviews with no long pause between them. */
    private record Spell(int[] days) {
        int first() {
            return days[0];
        }

        int last() {
            return days[days.length - 1];
        }

        int distance(int day) {
            return Math.max(0, Math.max(first() - day, day - last()));
        }
    }

    private static final int FEWEST_INTERVIEWS = 10;
    private static final int LONGEST_PAUSE = 10;
    /** Only the first twelve days of a month can be swapped, so they lie this near to the rest. */
    private static final int SWAPPABLE = 12;

    private static final int FAR = 45;

    private FieldworkDates() {}

    static void check(SurveyContext context, Interviews interviews) {
        int[] days = interviews.ints(Interview::day);
        if (areAllSwapped(context, interviews)) return;
        int[] sorted = IntStream.range(0, days.length)
                .filter(row -> days[row] != Days.UNKNOWN
                        && !interviews.isDropped(row)
                        && interviews.rows.get(row).recallStart() != RecallPeriods.UNDATED)
                .map(row -> days[row])
                .sorted()
                .toArray();
        if (sorted.length < FEWEST_INTERVIEWS) return;
        List<Spell> spells = spells(sorted);
        Spell main = spells.stream()
                .max(Comparator.comparing(
                                (Spell spell) -> IntStream.of(spell.days()).anyMatch(day -> swapped(day) == day)
                                        && spell.days().length >= sorted.length / 10)
                        .thenComparingInt(spell -> spell.days().length))
                .orElseThrow();
        List<Spell> swaps = spells.stream()
                .filter(spell -> spell.first() != main.first()
                        && IntStream.of(spell.days())
                                .allMatch(day -> swapped(day) != day && main.distance(swapped(day)) <= SWAPPABLE))
                .toList();
        // In thin fieldwork over many months, some lone day is bound to fit by chance.
        boolean explained = main.days().length
                        + swaps.stream().mapToInt(spell -> spell.days().length).sum()
                >= 0.8 * sorted.length;
        Map<Integer, Spell> spellOf = new HashMap<>();
        spells.forEach(spell -> IntStream.of(spell.days()).forEach(day -> spellOf.put(day, spell)));
        Spell bulk = new Spell(new int[] {
            spellOf.getOrDefault(sorted[sorted.length / 10], main).first(),
            spellOf.getOrDefault(sorted[sorted.length - 1 - sorted.length / 10], main)
                    .last()
        });
        for (int row : interviews.inFileOrder()) {
            Spell spell = spellOf.get(days[row]);
            if (spell == null || isVouchedFor(context.keys(), days[row], main)) continue;
            String remedy = " Correct it, or if it is right declare '" + context.prefix()
                    + (days[row] < main.first() ? "first" : "last") + "_interview'.";
            if (explained && swaps.contains(spell)) {
                flag(
                        context,
                        interviews,
                        row,
                        "day and month swapped",
                        "the interview on " + date(days[row]) + " seems to have day and month swapped: "
                                + date(swapped(days[row])) + " would fit the fieldwork " + range(main) + "." + remedy);
            } else if (Math.min(bulk.distance(spell.first()), bulk.distance(spell.last()))
                    > Math.max(FAR, bulk.last() - bulk.first())) {
                flag(
                        context,
                        interviews,
                        row,
                        "a date far from the rest of the fieldwork",
                        "the interview on " + date(days[row]) + " is far from the rest of the fieldwork, " + range(bulk)
                                + "." + remedy);
            }
        }
    }

    /** A few days' fieldwork, read the wrong way round, falls on one day of several months. Stops at that, or warns. */
    private static boolean areAllSwapped(SurveyContext context, Interviews interviews) {
        List<Interview> dated = interviews.rows.stream()
                .filter(row -> row.day() != Days.UNKNOWN && row.recallStart() != RecallPeriods.UNDATED)
                .toList();
        int[] days = dated.stream().mapToInt(Interview::day).distinct().sorted().toArray();
        if (dated.size() < FEWEST_INTERVIEWS
                || days.length < 2
                || IntStream.of(days).anyMatch(day -> date(day).getDayOfMonth() > SWAPPABLE)) {
            return false;
        }
        Spell read = new Spell(days);
        Spell meant = new Spell(
                IntStream.of(days).map(FieldworkDates::swapped).sorted().toArray());
        if (meant.last() - meant.first() >= SWAPPABLE) return false;
        LocalDate confirmed = context.keys().lastInterview();
        if (confirmed != null && SurveyContext.day(confirmed) == read.last()) return true;
        String problem = "in " + interviews.fileName()
                + ", day and month seem to be swapped in every date. The interviews fall on day "
                + date(days[0]).getDayOfMonth() + " of " + days.length + " months, " + range(read)
                + "; swapped, they run " + range(meant) + ". Correct '" + context.prefix()
                + "date_order', or the dates if a spreadsheet turned them. If they are right, declare '"
                + context.prefix() + "last_interview: " + date(read.last()) + "'.";
        // Two visits may be a month apart, and the 1st often stands for a whole month.
        if (days.length == 2 || date(days[0]).getDayOfMonth() == 1 || interviews.columns.recall.haveFixedLength()) {
            context.warn(Prose.capital(problem));
            return days.length > 2;
        }
        if (IntStream.range(0, interviews.size()).anyMatch(interviews::isDropped)) {
            // The rows' faults are then what the run shows, and this may be their cause.
            context.faults()
                    .add(new RowFaults.Fault(interviews.fileName(), 0, "", "", "day and month swapped", problem));
        }
        throw new InputException(problem);
    }

    private static void flag(SurveyContext context, Interviews interviews, int row, String kind, String problem) {
        if (interviews.columns.recall.haveFixedLength()) {
            context.warn("In " + interviews.fileName() + ", " + problem
                    + " The length of its recall period does not depend on it.");
        } else {
            interviews.flag(row, kind, problem);
        }
    }

    private static boolean isVouchedFor(SurveyKeys keys, int day, Spell main) {
        return day < main.first()
                ? keys.firstInterview() != null && day >= SurveyContext.day(keys.firstInterview())
                : keys.lastInterview() != null && day <= SurveyContext.day(keys.lastInterview());
    }

    private static List<Spell> spells(int[] sorted) {
        List<Spell> spells = new ArrayList<>();
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to < sorted.length && sorted[to] - sorted[to - 1] <= LONGEST_PAUSE) continue;
            spells.add(new Spell(Arrays.copyOfRange(sorted, from, to)));
            from = to;
        }
        return spells;
    }

    /** The day itself where it cannot be swapped. */
    static int swapped(int day) {
        LocalDate date = date(day);
        return date.getDayOfMonth() > SWAPPABLE
                ? day
                : SurveyContext.day(LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()));
    }

    private static LocalDate date(int day) {
        return LocalDate.ofEpochDay(day);
    }

    private static String range(Spell spell) {
        return "from " + date(spell.first()) + " to " + date(spell.last());
    }
}
