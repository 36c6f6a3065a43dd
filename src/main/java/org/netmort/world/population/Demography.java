package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** One table of rates by age group. */
public record Demography(
        @Key(doc = "The age groups, youngest first.") List<Row> rows) {

    /** One age group, up to the next. */
    public record Row(
            @Key(doc = "The youngest age.") int age,
            @Key(doc = "Women's deaths per person-year.") double female,
            @Key(doc = "Men's deaths per person-year.") double male,
            @Key(doc = "Births per woman-year.", def = "0") double fertility,

            @Key(doc = "People from this age up to the next row that has a count.") @Nullable
            Double thousands,

            @Key(doc = "The women among them.") @Nullable Double women) {
        double people() {
            return requireNonNull(thousands);
        }
    }

    /** The table of a bundled demography or a file; of a history, the last. */
    public static Demography load(Path source) {
        return DemographySource.load(source).latest();
    }

    /** The rows that have a count. */
    List<Row> counted() {
        return rows.stream().filter(row -> row.thousands != null).toList();
    }

    Row at(int age) {
        int index = rows.size() - 1;
        while (rows.get(index).age > age) index--;
        return rows.get(index);
    }
}
