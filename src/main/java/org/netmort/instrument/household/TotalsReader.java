package org.netmort.instrument.household;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmort.core.InputException;
import org.netmort.core.page.Prose;
import org.netmort.core.table.Column;
import org.netmort.instrument.household.HouseholdTotals.Counts;
import org.netmort.survey.files.AnswerReader;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Reads households' totals, and counts those that contradict themselves. */
final class TotalsReader {
    private static final String UNDER_FIVE = "_under_five";
    private static final int FEWEST_IN_A_SUM = 40;
    private static final Counts NOBODY = new Counts(0, 0, 0, 0, 0);

    private final SurveyContext context;
    private final Interviews households;
    private final RoleTable sheet;
    private final Map<String, Column> columns = new HashMap<>();
    private final boolean children;
    /** The lines of the households that have each oddity. */
    private final Map<String, List<Integer>> odd = new LinkedHashMap<>();

    private int blanks;
    private Counts sum = NOBODY;
    private Counts subtotal = NOBODY;

    TotalsReader(SurveyContext context, Interviews households, RoleTable sheet) {
        this.context = context;
        this.households = households;
        this.sheet = sheet;
        List<String> required = new ArrayList<>(List.of("members", "deaths"));
        List<String> optional = new ArrayList<>(List.of("joined", "left", "births"));
        children = sheet.optional("members" + UNDER_FIVE) != null && sheet.optional("deaths" + UNDER_FIVE) != null;
        if (children) {
            required.addAll(List.of("members" + UNDER_FIVE, "deaths" + UNDER_FIVE));
            optional.addAll(List.of("joined" + UNDER_FIVE, "left" + UNDER_FIVE));
        } else {
            context.warn("There is no under-five rate, which needs both members_under_five and deaths_under_five. If "
                    + sheet.table.name() + " has them, name them under 'columns'.");
        }
        required.forEach(role -> columns.put(role, sheet.required(role)));
        optional.forEach(role -> columns.computeIfAbsent(role, sheet::optional));
        optional.removeAll(columns.keySet());
        if (!optional.isEmpty()) {
            context.warn(sheet.table.name() + " has no column for " + Prose.list(optional)
                    + ", so those counts are taken as 0. If it has, name them under 'columns'.");
        }
    }

    /** The deaths are any that another table lists with their causes. */
    HouseholdTotals read(List<HouseholdLabels.Death> deaths) {
        List<Counts> all = new ArrayList<>(Collections.nCopies(households.size(), NOBODY));
        List<Counts> young = new ArrayList<>(all);
        List<String> teams = new ArrayList<>(Collections.nCopies(households.size(), ""));
        Column team = sheet.optional("team");
        households.eachOwnRow(sheet, row -> {
            households.attempt(sheet, row, () -> {
                int births = count("births");
                all.set(row, counts("", births));
                if (children) young.set(row, counts(UNDER_FIVE, births));
                refuseSum(all.get(row));
            });
            teams.set(row, RosterLine.label(sheet, team));
            if (!households.isDropped(row)) inspect(all.get(row), young.get(row));
        });
        if (all.stream().allMatch(counts -> counts.members() == 0)) {
            throw new InputException(sheet.table.name()
                    + " counts no member in any household, so it gives no rate. Fill in the column of members.");
        }
        context.exclude("blank counts", blanks, "taken as 0");
        context.exclude(
                "households with nobody counted",
                Collections.frequency(all, NOBODY),
                "kept in the design, with no person-days");
        odd.forEach((what, lines) -> {
            context.exclude("households with " + what, lines.size(), "kept as they stand");
            context.warn("There are households with " + what + ", the first at " + sheet.table.place(lines.get(0))
                    + ". They are kept as they stand: check their forms.");
        });
        return new HouseholdTotals(
                HouseholdAnswers.USUAL_NAME,
                all,
                children ? young : List.of(),
                new HouseholdLabels(households.clusterNames(), teams, deaths, false));
    }

    /** A row of sums, for the whole table or for the rows since the last such, would count each death twice. */
    private void refuseSum(Counts row) {
        if (row.members() >= FEWEST_IN_A_SUM && (row.equals(sum) || row.equals(subtotal))) {
            sheet.flag(
                    "the sums of the rows above",
                    null,
                    "this row holds the sums of the rows above it, so it is no household. Delete it.");
            subtotal = NOBODY;
        } else {
            sum = sum.plus(row);
            subtotal = subtotal.plus(row);
        }
    }

    private Counts counts(String ages, int births) {
        return new Counts(
                count("members" + ages), count("joined" + ages), count("left" + ages), births, count("deaths" + ages));
    }

    private int count(String role) {
        Column column = columns.get(role);
        if (column == null) return 0;
        // Excel's accounting format shows 0 as a dash.
        if ((sheet.table.isMissing(column) && sheet.table.missingCode(column).isEmpty())
                || sheet.table.text(column).equals("-")) {
            blanks++;
            return 0;
        }
        int count = sheet.answers.count(column);
        if (count == AnswerReader.UNKNOWN && sheet.answers.isUnknown(column)) {
            sheet.flag("a count that is not known", column, "this count is not known, and is not 0. Fill it in.");
        } else if (sheet.answers.mayBeCode(count)) {
            sheet.flag(AnswerReader.LIKE_A_CODE, column, sheet.answers.asCode(count));
        }
        return Math.max(0, count);
    }

    private void inspect(Counts all, Counts young) {
        if (young.exceeds(all)) note("more children under five than people in some count");
        if (all.startsBelowZero() || young.startsBelowZero()) {
            note("more births and arrivals than their members, departures and deaths");
        }
        if (all.members() == 0 && !all.equals(NOBODY)) note("events but no members");
    }

    private void note(String what) {
        odd.computeIfAbsent(what, key -> new ArrayList<>()).add(sheet.table.line());
    }
}
