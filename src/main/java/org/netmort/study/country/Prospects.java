package org.netmort.study.country;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads countries from the files of World Population Prospects. A file is fetched only when it is first needed. */
public final class Prospects {
    private static final Set<String> VARIANTS = Set.of("Medium", "Estimates");

    private final WppSource source;
    private final Map<WppFile, Path> paths = new EnumMap<>(WppFile.class);

    public Prospects(WppSource source) {
        this.source = source;
    }

    /** The country of this code or name. Any other that the name could mean is told to {@code notes}. */
    public Country find(String given, Consumer<String> notes) {
        List<Country> all = countries();
        Country country = Country.find(given, all);
        country.namesakes(given, all)
                .forEach(other -> notes.accept("This is " + country.label() + ", and not " + other.label() + "."));
        return country;
    }

    List<Country> countries() {
        List<Country> all = new ArrayList<>();
        WppRows.read(path(WppFile.POPULATION), new HashSet<String>()::add, row -> {
            // The code will name a file.
            if (!row.text(WppRows.CODE).matches("[A-Z]{3}")) throw row.fault("the code is not three capital letters");
            all.add(new Country(row.text(WppRows.CODE), row.text("Location")));
        });
        return all;
    }

    /** Their histories, in the same order, from one pass over each file. */
    public List<CountryHistory> histories(List<Country> countries) {
        Map<String, CountryHistory> byCode = new HashMap<>();
        countries.forEach(country -> byCode.put(country.code(), new CountryHistory(country)));
        read(WppFile.POPULATION, byCode, (history, row) -> {
            history.women.add(row, "PopFemale");
            history.men.add(row, "PopMale");
        });
        read(WppFile.FERTILITY, byCode, (history, row) -> history.birthsPerThousand.add(row, "ASFR"));
        read(WppFile.PAST_LIFE_TABLES, byCode, Prospects::addDeathRate);
        read(WppFile.PROJECTED_LIFE_TABLES, byCode, Prospects::addDeathRate);
        return countries.stream()
                .map(country -> requireNonNull(byCode.get(country.code())))
                .toList();
    }

    /** The files that have been read. */
    public List<Path> files() {
        return List.copyOf(paths.values());
    }

    private static void addDeathRate(CountryHistory history, WppRows row) {
        // A life table may also hold a wider group that starts at 0.
        if (row.number("AgeGrpStart") == 0 && row.number("AgeGrpSpan") != 1) return;
        if (row.text("Sex").equals("Female")) history.femaleDeaths.add(row, "mx");
        if (row.text("Sex").equals("Male")) history.maleDeaths.add(row, "mx");
    }

    private void read(WppFile file, Map<String, CountryHistory> byCode, BiConsumer<CountryHistory, WppRows> add) {
        WppRows.read(path(file), byCode::containsKey, row -> {
            if (VARIANTS.contains(row.text("Variant"))) {
                add.accept(requireNonNull(byCode.get(row.text(WppRows.CODE))), row);
            }
        });
    }

    private Path path(WppFile file) {
        return paths.computeIfAbsent(file, source::path);
    }
}
