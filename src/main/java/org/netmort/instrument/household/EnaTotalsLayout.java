package org.netmort.instrument.household;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;
import org.netmort.survey.files.Labels;

/**
 * ENA's export of totals, whose columns are known by their places because people retype its header.
 *
 * @param headings all that the header's rows say above each column
 */
record EnaTotalsLayout(int headerRows, List<String> headings) {
    static final List<String> ROLES = List.of(
            "household",
            "cluster",
            "members",
            "members_under_five",
            "joined",
            "joined_under_five",
            "left",
            "left_under_five",
            "births",
            "deaths",
            "deaths_under_five");

    private static final int MOST_HEADER_ROWS = 6;
    private static final int FIRST_COUNT = 2;
    private static final Pattern NUMBER = Pattern.compile("-?\\d++([.,]\\d++)?");
    private static final Pattern FIVE = Pattern.compile("5|five|cinq|cinco");
    private static final Pattern JOINED = Pattern.compile("join|arriv|rejoint|lleg|cheg|entra");
    private static final Pattern LEFT = Pattern.compile("left|leav|d[e\u00e9]part|parti|quitt|sali|sa[i\u00ed]");
    private static final Pattern BIRTHS = Pattern.compile("birth|born|naiss|naci|nasc");
    private static final Pattern DEATHS =
            Pattern.compile("death|died|dead|d[e\u00e9]c[e\u00e8]s|muert|mort[eo]|falle?c|defunc|[o\u00f3]bito");
    private static final Pattern CLUSTER = Pattern.compile("clust|grappe|conglom");

    /** Empty unless rows of up to eleven counts start near the top of the table. */
    static Optional<EnaTotalsLayout> of(TableSource source) {
        String[] headings = new String[ROLES.size()];
        Arrays.fill(headings, "");
        for (int skipped = 0; skipped <= MOST_HEADER_ROWS; skipped++) {
            List<String> cells = firstRow(source, skipped);
            if (isData(cells)) {
                boolean wide = !(headings[ROLES.size() - 1] + cells.get(ROLES.size() - 1)).isEmpty()
                        || headings[ROLES.size() - 2].length() > 0;
                return wide ? Optional.of(new EnaTotalsLayout(skipped, List.of(headings))) : Optional.empty();
            }
            for (int i = 0; i < cells.size(); i++) headings[i] += Labels.fold(cells.get(i));
        }
        return Optional.empty();
    }

    private static List<String> firstRow(TableSource source, int skipped) {
        try (TableReader table = TableReader.openByPosition(source, ROLES, skipped)) {
            if (!table.next()) return List.of();
            return IntStream.range(0, ROLES.size())
                    .mapToObj(i -> new Column(i, ROLES.get(i)))
                    .map(column -> table.isMissing(column) ? "" : table.text(column))
                    .toList();
        } catch (InputException e) { // A title, or a table of some other width.
            return List.of();
        }
    }

    /** By the majority of its cells, so that a slip in the first household does not make it part of the header. */
    private static boolean isData(List<String> cells) {
        long numbers = cells.stream().filter(NUMBER.asMatchPredicate()).count();
        long words = cells.stream()
                .skip(FIRST_COUNT)
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .filter(NUMBER.asMatchPredicate().negate())
                .count();
        return numbers > words;
    }

    /** Whether the header leaves no doubt that this is ENA's table. */
    boolean isEvident() {
        return ROLES.stream().allMatch(role -> role.endsWith("five") == says(role, FIVE) || role.equals("births"))
                && says("births", BIRTHS)
                && !isRearranged();
    }

    /** Whether the header puts a count where ENA has another. */
    boolean isRearranged() {
        return says("joined", LEFT)
                || says("left", JOINED)
                || says("births", DEATHS)
                || says("deaths", BIRTHS)
                || (says("household", CLUSTER) && !says("cluster", CLUSTER));
    }

    private boolean says(String role, Pattern word) {
        return word.matcher(headings.get(ROLES.indexOf(role))).find();
    }
}
