package org.netmort.study.country;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.netmort.core.InputException;
import org.netmort.core.table.CsvOut;

/** One country's figures by year and age, and the demography and scenario that they make. */
public final class CountryHistory {
    public static final String SCENARIO = "scenario.yaml";
    private static final int SURVEY_YEAR = 2025;

    final ByYearAndAge femaleDeaths = new ByYearAndAge("women's death rates");
    final ByYearAndAge maleDeaths = new ByYearAndAge("men's death rates");
    final ByYearAndAge birthsPerThousand = new ByYearAndAge("fertility rates");
    final ByYearAndAge women = new ByYearAndAge("counts of women");
    final ByYearAndAge men = new ByYearAndAge("counts of men");
    private final Country country;

    /** One measure, at the youngest age of each group. */
    final class ByYearAndAge {
        private final String what;
        private final NavigableMap<Integer, Map<Integer, Double>> values = new TreeMap<>();

        private ByYearAndAge(String what) {
            this.what = what;
        }

        void add(WppRows row, String column) {
            Map<Integer, Double> year = values.computeIfAbsent((int) row.number("Time"), key -> new TreeMap<>());
            if (year.put((int) row.number("AgeGrpStart"), row.number(column)) != null) {
                throw row.fault("this year and age of " + country.label() + " came before");
            }
        }

        /** The age groups, which every year must have. */
        private NavigableSet<Integer> ages() {
            NavigableSet<Integer> ages = new TreeSet<>();
            values.values().forEach(year -> ages.addAll(year.keySet()));
            if (ages.isEmpty()) throw lacking("any " + what);
            values.forEach((year, own) -> {
                if (own.size() < ages.size()) throw lacking("some ages' " + what + " in " + year);
            });
            return ages;
        }

        private double at(int year, int age) {
            return values.getOrDefault(year, Map.of()).getOrDefault(age, Double.NaN);
        }

        /** A life table that covers several years is dated at their middle. */
        private int nearest(int year) {
            return Collections.min(values.keySet(), Comparator.comparingInt(listed -> Math.abs(listed - year)));
        }
    }

    CountryHistory(Country country) {
        this.country = country;
    }

    private InputException lacking(String what) {
        return new InputException("the UN's files lack " + what + " for " + country.label()
                + ". Fetch them again, and leave them as the UN gives them.");
    }

    public String ratesFile() {
        return country.code() + ".csv";
    }

    /** Writes the rates and the scenario, and says what they hold. */
    public String write(Path folder) throws IOException {
        NavigableSet<Integer> ages = femaleDeaths.ages();
        if (!ages.equals(maleDeaths.ages())
                || ages.first() != 0
                || !ages.containsAll(birthsPerThousand.ages())
                || !ages.containsAll(women.ages())) {
            throw lacking("the death rates of some ages");
        }
        NavigableSet<Integer> years = birthsPerThousand.values.navigableKeySet();
        try (CsvOut out = CsvOut.to(
                folder.resolve(ratesFile()),
                List.of(
                        "year",
                        "age_from",
                        "death_rate_female",
                        "death_rate_male",
                        "fertility_rate",
                        "thousands_female",
                        "thousands_male"))) {
            for (int year : years) {
                int femaleTable = femaleDeaths.nearest(year);
                int maleTable = maleDeaths.nearest(year);
                for (int age : ages) {
                    out.number(year)
                            .number(age)
                            .number(femaleDeaths.at(femaleTable, age))
                            .number(maleDeaths.at(maleTable, age))
                            .number(perWoman(birthsPerThousand.at(year, age)))
                            .number(women.at(year, age))
                            .number(men.at(year, age))
                            .endRow();
                }
            }
        }
        int survey = requireNonNull(years.floor(Math.max(years.first(), SURVEY_YEAR)));
        Files.writeString(folder.resolve(SCENARIO), scenario(survey));
        return country.label() + ": rates for " + years.first() + " to " + years.last() + ", from "
                + femaleDeaths.values.size() + " life tables and " + women.values.size() + " counts of people.";
    }

    private static double perWoman(double perThousand) {
        return Double.isNaN(perThousand)
                ? perThousand
                : BigDecimal.valueOf(perThousand).movePointLeft(3).doubleValue();
    }

    private String scenario(int year) {
        return """
            # Figures: United Nations, Department of Economic and Social Affairs, Population Division,
            # World Population Prospects 2024, CC BY 3.0 IGO. Those from 2024 on are its medium projection.
            # The network and the survey are netmort's examples, and not this country's.
            format: 1
            name: '%s'
            description: 'How do network reports and sibling histories do in %s?'
            replicates: 200

            population: {demography: '%s', size: 500000}
            period: {last_interview: %s-01-01}   # move this to survey another year
            networks:
              meal: {model: mixing, mean_degree: 108}
              siblings: {model: siblings, window_months: 84}
            survey: {design: two-stage, respondents: 5000, clusters: 200}
            estimators: [network-survival, sibling]
            """.formatted(country.code(), country.name().replace("'", "''"), ratesFile(), year);
    }
}
