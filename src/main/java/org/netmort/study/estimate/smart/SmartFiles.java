package org.netmort.study.estimate.smart;

import static org.netmort.core.Lists.mapped;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Field;
import org.netmort.core.table.CsvTable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Sex;
import org.netmort.survey.estimation.Estimate;

/** Writes the figures of SMART reports as CSV files. A table with no rows is not written. */
public final class SmartFiles {
    public static final String RATES = "household-rates.csv";
    public static final String PYRAMID = "household-pyramid.csv";
    public static final String CAUSES = "household-causes.csv";
    public static final String PLACES = "household-places.csv";
    public static final String QUALITY = "household-quality.csv";

    private SmartFiles() {}

    public static void write(List<SmartFindings> surveys, Path folder) {
        write(surveys, SmartFindings::rates, folder.resolve(RATES), SmartFiles::rates);
        write(
                surveys,
                SmartFindings::pyramid,
                folder.resolve(PYRAMID),
                table -> who(table, SmartFindings.Band::sex, SmartFindings.Band::ages)
                        .number("people", SmartFindings.Band::people)
                        .number("share", SmartFindings.Band::share));
        write(surveys, SmartFindings::causes, folder.resolve(CAUSES), table -> deaths(table, "cause"));
        write(surveys, SmartFindings::places, folder.resolve(PLACES), table -> deaths(table, "place"));
        write(surveys, SmartFindings::quality, folder.resolve(QUALITY), SmartFiles::quality);
    }

    private static <T> void write(
            List<SmartFindings> surveys,
            Function<SmartFindings, List<T>> rows,
            Path file,
            UnaryOperator<CsvTable<T>> columns) {
        if (surveys.stream().map(rows).allMatch(List::isEmpty)) return;
        columns.apply(CsvTable.of(surveys).text("survey", SmartFindings::survey).each(rows))
                .write(file);
    }

    private static <T> CsvTable<T> who(CsvTable<T> table, Function<T, @Nullable Sex> sex, Function<T, AgeRange> ages) {
        return table.text("sex", row -> {
                    Sex one = sex.apply(row);
                    return one == null ? "all" : one.label();
                })
                .number("age_from", row -> ages.apply(row).from())
                .number(
                        "age_to",
                        row -> ages.apply(row).to() == AgeRange.OPEN
                                ? Double.NaN
                                : ages.apply(row).to());
    }

    private static CsvTable<Estimate> rates(CsvTable<Estimate> table) {
        table.text("weighting", row -> row.key().weighting())
                .text("quantity", row -> row.key().quantity().label());
        return who(table, row -> row.key().sex(), row -> row.key().ages())
                .number("estimate", Estimate::estimate)
                .number("se", Estimate::se)
                .number("lower", Estimate::lower)
                .number("upper", Estimate::upper)
                .number("design_effect", SmartRates::designEffect)
                .number("households", Estimate::respondents)
                .number("events", Estimate::deaths)
                .number("person_days", row -> Double.isNaN(row.deaths()) ? Double.NaN : row.personDays());
    }

    private static CsvTable<SmartFindings.Deaths> deaths(CsvTable<SmartFindings.Deaths> table, String label) {
        return table.text(label, SmartFindings.Deaths::label)
                .number("deaths", SmartFindings.Deaths::count)
                .number("deaths_under_five", SmartFindings.Deaths::underFive)
                .number("share", SmartFindings.Deaths::share);
    }

    private static CsvTable<FieldQuality.Unit> quality(CsvTable<FieldQuality.Unit> table) {
        return table.text("level", unit -> Field.word(unit.level()))
                .text("name", FieldQuality.Unit::name)
                .part(
                        FieldQuality.Unit::tally,
                        tally -> tally.number("households", FieldTally::households)
                                .number("males", FieldTally::males)
                                .number("females", FieldTally::females)
                                .number("sex_ratio", FieldTally::sexRatio)
                                .number("whipple", FieldTally::whipple)
                                .number("person_days", FieldTally::personDays)
                                .number("deaths", FieldTally::deaths))
                .number("expected_deaths", FieldQuality.Unit::expectedDeaths)
                .text("flags", unit -> String.join(" ", mapped(unit.flags(), Field::word)));
    }
}
