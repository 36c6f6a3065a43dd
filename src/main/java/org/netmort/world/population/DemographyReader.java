package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.table.AgeSpan;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** Reads a table of rates, and names all its faults at once. */
final class DemographyReader {
    private static final List<String> REQUIRED =
            List.of("age_from", "death_rate_female", "death_rate_male", "fertility_rate");
    private static final String LAYOUT = "A demography needs the columns " + String.join(", ", REQUIRED)
            + ", and may have year, thousands_female and thousands_male.";
    private static final Pattern YEAR = Pattern.compile("(\\d{4})(?:[.,]0+| ?[-\u2010-\u2014/] ?\\d{2,4})?");
    private static final Pattern MAY_MATTER = Pattern.compile(
            "pop|count|thousand|people|person|number|total|effectif|male|men|sex|year|ann[eé]e|a[nñ]o|p[eé]riod|time|date"
                    + "|rate|death|mort|fert|birth|asfr|migra|[mqlk]x");
    private static final int OLDEST = 120;
    private static final int LINES_NAMED = 4;

    private final TableReader table;
    private final List<Column> columns;
    private final List<Column> counts;
    private final Optional<Column> year;
    private final NavigableMap<Integer, List<Demography.Row>> rows = new TreeMap<>();
    private final Map<Integer, AgeSpan> lastAges = new HashMap<>();

    /** For each kind of fault, the first in full, and the lines of all. */
    private final Map<String, Fault> faults = new LinkedHashMap<>();

    private record Fault(String first, List<Integer> lines) {}

    private DemographyReader(TableReader table) {
        this.table = table;
        List<String> missing =
                REQUIRED.stream().filter(name -> table.find(name).isEmpty()).toList();
        String others = missing.size() < 2
                ? ""
                : "It also lacks " + String.join(", ", missing.subList(1, missing.size())) + ". ";
        columns = REQUIRED.stream()
                .map(name -> table.require(name, others + LAYOUT))
                .toList();
        year = table.find("year");
        // Only the counts' proportions are used, so their unit does not matter.
        List<String> pair = List.of("thousands_female", "thousands_male");
        List<String> plain = List.of("population_female", "population_male");
        boolean thousands = pair.stream().anyMatch(name -> table.find(name).isPresent());
        counts = thousands || plain.stream().allMatch(name -> table.find(name).isPresent())
                ? (thousands ? pair : plain)
                        .stream().map(name -> table.require(name, LAYOUT)).toList()
                : List.of();
    }

    static DemographySource read(Path file) {
        try (TableReader table = TableReader.open(file, REQUIRED)) {
            return new DemographyReader(table).read(String.valueOf(file.getFileName()));
        }
    }

    private DemographySource read(String name) {
        while (table.next()) readRow();
        if (!faults.isEmpty()) {
            throw new InputException(
                    faults.values().stream().map(DemographyReader::describe).collect(Collectors.joining("\n")));
        }
        if (rows.isEmpty()) {
            throw new InputException(
                    table.name() + ": there are no rates under the header. Add a row for each age group.");
        }
        NavigableMap<Integer, Demography> years = new TreeMap<>();
        rows.forEach((listed, own) -> years.put(listed, new Demography(List.copyOf(own))));
        List<Column> used = Stream.of(year.stream().toList(), columns, counts)
                .flatMap(List::stream)
                .toList();
        List<String> warnings = new ArrayList<>();
        unused(used).ifPresent(warnings::add);
        cutShort().ifPresent(warnings::add);
        likeChances(years).ifPresent(warnings::add);
        return new DemographySource(
                years,
                name + ": "
                        + Numbers.count(
                                rows.values().stream().mapToLong(List::size).sum()) + " rows, "
                        + (years.size() == 1
                                ? "one table for all time"
                                : years.size() + " years from " + years.firstKey() + " to " + years.lastKey())
                        + "; columns " + used.stream().map(Column::name).collect(Collectors.joining(", ")),
                List.copyOf(warnings));
    }

    private void readRow() {
        Integer listed = year.isEmpty() ? Integer.valueOf(0) : attempt("year", () -> year(year.get()));
        AgeSpan ages = attempt("age", this::ages);
        if (listed != null && ages != null) {
            attempt("order", () -> follows(lastAges.put(listed, ages), ages));
        } else if (listed != null) {
            // One unreadable age is no reason to doubt the next.
            lastAges.put(listed, new AgeSpan(-1, -1));
        }
        // The oldest can die faster than once a year, above all in a year of war.
        double most = ages != null && ages.from() >= 80 ? 10 : 2;
        Double female = attempt("female", () -> rate(columns.get(1), most));
        Double male = attempt("male", () -> rate(columns.get(2), most));
        Double births = attempt(
                "births",
                () -> table.isMissing(columns.get(3))
                                || table.text(columns.get(3)).equals("-")
                        ? 0
                        : rate(columns.get(3), 0.7));
        boolean counted = !counts.stream().allMatch(table::isMissing);
        Double women = counted ? attempt("women", () -> count(counts.get(0))) : null;
        Double men = counted ? attempt("men", () -> count(counts.get(1))) : null;
        if (listed == null || ages == null || female == null || male == null || births == null) return;
        rows.computeIfAbsent(listed, key -> new ArrayList<>())
                .add(new Demography.Row(
                        (int) ages.from(),
                        female,
                        male,
                        births,
                        women == null || men == null ? null : women + men,
                        women));
    }

    private <T> @Nullable T attempt(String kind, Supplier<T> cell) {
        try {
            return cell.get();
        } catch (InputException e) {
            faults.computeIfAbsent(kind, key -> new Fault(e.problem(), new ArrayList<>()))
                    .lines
                    .add(table.line());
            return null;
        }
    }

    private static String describe(Fault fault) {
        int more = fault.lines.size() - 1;
        if (more == 0) return fault.first;
        return fault.first + " Likewise in " + Numbers.count(more) + " more: "
                + fault.lines.stream()
                        .skip(1)
                        .limit(LINES_NAMED)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))
                + (more > LINES_NAMED ? ", ..." : ".");
    }

    private int year(Column column) {
        Matcher matcher = YEAR.matcher(table.text(column));
        int first = matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
        if (first >= YearIndicators.EARLIEST && first <= YearIndicators.LATEST) return first;
        throw table.fault(
                column,
                "give every row the year from which it holds, from " + YearIndicators.EARLIEST + " to "
                        + YearIndicators.LATEST + ".");
    }

    private AgeSpan ages() {
        return table.age(columns.get(0))
                .filter(ages -> ages.from() == Math.rint(ages.from()) && ages.from() <= OLDEST)
                .orElseThrow(() -> table.fault(
                        columns.get(0), "give a whole age up to " + OLDEST + ", or a group such as 5-9 or 85+."));
    }

    /** A group's end may be written as its last age or as the next group's first: 5-9 or 5-10. */
    private AgeSpan follows(@Nullable AgeSpan before, AgeSpan ages) {
        if (before == null ? ages.from() != 0 : ages.from() <= before.from()) {
            throw table.fault(
                    columns.get(0),
                    "ages must start at 0 and rise" + (year.isPresent() ? " within each year." : ".")
                            + (year.isEmpty() && ages.from() == 0
                                    ? " For several years, add a column named year."
                                    : ""));
        }
        if (before != null && before.isGroup() && ages.from() != before.to() && ages.from() != before.to() - 1) {
            throw table.fault(
                    columns.get(0), "this group does not start where the one before it ends. Give each age one row.");
        }
        return ages;
    }

    private double rate(Column column, double most) {
        double rate = table.number(column);
        if (rate >= 0 && rate <= most) return rate;
        throw table.fault(
                column,
                "give a rate per person-year from 0 to " + Numbers.full(most) + "."
                        + (rate > most ? " Divide rates per 1,000 by 1,000." : ""));
    }

    private double count(Column column) {
        double count = table.number(column);
        if (count >= 0) return count;
        throw table.fault(column, "give a count of 0 or more for both sexes, or leave both empty.");
    }

    private Optional<String> unused(List<Column> used) {
        List<String> names = table.header().stream()
                .filter(name -> used.stream().noneMatch(column -> column.name().equals(name)))
                .filter(name ->
                        MAY_MATTER.matcher(name.toLowerCase(Locale.ROOT)).find())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(table.name() + ": these columns are not used: " + String.join(", ", names)
                        + ". Rename any that should be. " + LAYOUT);
    }

    /** A last row holds for all older ages, which is wrong for a table that was cut off. */
    private Optional<String> cutShort() {
        int oldest =
                rows.values().stream().mapToInt(own -> last(own).age()).max().orElseThrow();
        return rows.entrySet().stream()
                .filter(listed -> last(listed.getValue()).age() < Math.min(oldest, 80))
                .findFirst()
                .map(listed -> table.name() + ": the rows of " + listed.getKey() + " stop at age "
                        + last(listed.getValue()).age() + ", and other years go on to " + oldest
                        + ". That row's rates hold for all older ages. Add any rows that are missing.");
    }

    /**
     * A life table's chances of dying end with exactly 1, and are about five times its rates. Either sign alone can be
     * true of rates. A history may hold a war, so every year must show the second.
     */
    private Optional<String> likeChances(NavigableMap<Integer, Demography> years) {
        List<Demography> endInOne = years.values().stream()
                .filter(rates ->
                        last(rates.rows()).female() == 1 || last(rates.rows()).male() == 1)
                .toList();
        String remedy = " These look like a life table's chances of dying (nqx). Give its death rates (nmx), which are"
                + " about -ln(1 - nqx) / n for a group of n years.";
        if (endInOne.stream().anyMatch(DemographyReader::isExtreme)) {
            throw new InputException(
                    table.name() + ": the last death rate is exactly 1, and the others are very high." + remedy);
        }
        if (!endInOne.isEmpty()) return Optional.of(table.name() + ": the last death rate is exactly 1." + remedy);
        if (!years.values().stream().allMatch(DemographyReader::isExtreme)) return Optional.empty();
        return Optional.of(table.name() + ": these death rates give women a life expectancy of only "
                + Numbers.count(lifeExpectancy(
                        Schedule.of(requireNonNull(years.lastEntry()).getValue()))) + "." + remedy);
    }

    private static boolean isExtreme(Demography rates) {
        Schedule schedule = Schedule.of(rates);
        return schedule.survival(0, 60) < 0.4 * schedule.survival(0, 15) || schedule.mortality(0, 75) > 0.2;
    }

    private static double lifeExpectancy(Schedule schedule) {
        double years = 0;
        for (int age = 0; age < Schedule.AGES; age++) years += schedule.survival(0, age + 0.5);
        return years;
    }

    private static Demography.Row last(List<Demography.Row> own) {
        return own.get(own.size() - 1);
    }
}
