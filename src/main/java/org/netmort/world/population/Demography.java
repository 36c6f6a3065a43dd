package org.netmort.world.population;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.Spelling;
import org.netmort.core.config.Bundled;
import org.netmort.core.config.Key;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** Rates by age group, bundled or from a user's file. */
public record Demography(
        @Key(doc = "The age groups, youngest first.") List<Row> rows) {
    private static final List<String> BUNDLED = List.of("rwanda", "dr-congo");
    private static final List<String> REQUIRED =
            List.of("age_from", "death_rate_female", "death_rate_male", "fertility_rate");
    private static final String LAYOUT = "A demography needs the columns " + String.join(", ", REQUIRED)
            + ", and may have thousands_female and thousands_male.";

    /** One age group, up to the next. */
    public record Row(
            @Key(doc = "The youngest age.") int age,
            @Key(doc = "Women's deaths per person-year.") double female,
            @Key(doc = "Men's deaths per person-year.") double male,
            @Key(doc = "Births per woman-year.", def = "0") double fertility,

            @Key(doc = "People from this age up to the next row that has a count.") @Nullable
            Double thousands) {}

    /** Whether the setting names a bundled demography and not a file. */
    public static boolean isBundled(Path source) {
        return BUNDLED.contains(String.valueOf(source.getFileName()));
    }

    public static Demography load(Path source) {
        if (isBundled(source)) {
            return Bundled.beside(Demography.class, source.getFileName() + ".yaml")
                    .bind(Demography.class);
        }
        if (!Files.isRegularFile(source)) {
            throw InputException.atKey(
                    "population.demography",
                    "there is no file " + source + ", and no bundled demography of that name. "
                            + Spelling.suggest(String.valueOf(source.getFileName()), BUNDLED));
        }
        try (TableReader table = TableReader.open(source, REQUIRED)) {
            List<Row> rows = read(table);
            if (rows.isEmpty()) {
                throw new InputException(
                        source + ": there are no rates under the header. Add a row for each age group.");
            }
            return new Demography(rows);
        }
    }

    private static List<Row> read(TableReader table) {
        List<Column> columns =
                REQUIRED.stream().map(name -> table.require(name, LAYOUT)).toList();
        List<Column> counts = table.find("thousands_female").isEmpty()
                        && table.find("thousands_male").isEmpty()
                ? List.of()
                : List.of(table.require("thousands_female", LAYOUT), table.require("thousands_male", LAYOUT));
        List<Row> rows = new ArrayList<>();
        while (table.next()) {
            double age = table.number(columns.get(0));
            boolean rises = rows.isEmpty() ? age == 0 : age > rows.get(rows.size() - 1).age;
            if (!rises || age != Math.rint(age) || age > 120) {
                throw table.fault(columns.get(0), "ages must be whole numbers that start at 0 and rise, up to 120.");
            }
            double fertility = table.isMissing(columns.get(3)) ? 0 : rate(table, columns.get(3), 0.7);
            rows.add(new Row(
                    (int) age,
                    rate(table, columns.get(1), 2),
                    rate(table, columns.get(2), 2),
                    fertility,
                    people(table, counts)));
        }
        return rows;
    }

    private static double rate(TableReader table, Column column, double most) {
        double rate = table.number(column);
        if (rate >= 0 && rate <= most) return rate;
        throw table.fault(
                column,
                "give a rate per person-year from 0 to " + Numbers.full(most) + ". Divide rates per 1,000 by 1,000.");
    }

    private static @Nullable Double people(TableReader table, List<Column> counts) {
        if (counts.stream().allMatch(table::isMissing)) return null;
        double total = 0;
        for (Column column : counts) {
            double count = table.number(column);
            if (!(count >= 0)) {
                throw table.fault(column, "give a count of 0 or more for both sexes, or leave both empty.");
            }
            total += count;
        }
        return total;
    }

    Row at(int age) {
        return rows.stream()
                .filter(row -> row.age <= age)
                .reduce((younger, older) -> older)
                .orElseThrow();
    }
}
