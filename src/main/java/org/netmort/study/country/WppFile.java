package org.netmort.study.country;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The four files of World Population Prospects 2024 that a history is taken from. */
enum WppFile {
    POPULATION("WPP2024_Population1JanuaryByAge5GroupSex_Medium"),
    FERTILITY("WPP2024_Fertility_by_Age5"),
    PAST_LIFE_TABLES("WPP2024_Life_Table_Abridged_Medium_1950-2023"),
    PROJECTED_LIFE_TABLES("WPP2024_Life_Table_Abridged_Medium_2024-2100");

    private final String stem;

    WppFile(String stem) {
        this.stem = stem;
    }

    String packed() {
        return stem + ".csv.gz";
    }

    /** Some browsers unpack what they download. */
    String unpacked() {
        return stem + ".csv";
    }

    /** What to do when netmort cannot get them itself. */
    static String byHand(String address) {
        return "Fetch these files by hand into one folder, and give it with --from FOLDER:"
                + Arrays.stream(values())
                        .map(file -> "\n  " + address + file.packed())
                        .collect(Collectors.joining());
    }
}
