package org.netmort.study.country;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Small files in the UN's layout, for Atlantis and one other made-up country. */
public final class MadeUpProspects {
    private MadeUpProspects() {}

    public static List<Path> write(Path folder) throws IOException {
        write(
                folder,
                WppFile.POPULATION,
                "PopFemale,PopMale",
                "Medium,2020,0,15,40,41",
                "Medium,2020,15,30,45,44",
                "Medium,2020,45,-1,15,13");
        write(
                folder,
                WppFile.FERTILITY,
                "ASFR",
                "Medium,2020,15,30,120.5",
                "High,2024,15,30,150",
                "Medium,2024,15,30,100");
        write(folder, WppFile.PAST_LIFE_TABLES, "Sex,mx", lifeTable(2019, 1));
        write(folder, WppFile.PROJECTED_LIFE_TABLES, "Sex,mx", lifeTable(2026, 2));
        return Arrays.stream(WppFile.values())
                .map(file -> folder.resolve(file.packed()))
                .toList();
    }

    static String[] lifeTable(int year, int divisor) {
        String at = "Medium," + year + ",";
        return new String[] {
            at + "0,1,Female," + 0.05 / divisor, at + "0,1,Male," + 0.06 / divisor,
            at + "0,5,Female,0.9", at + "0,1,Total,0.9",
            at + "1,14,Female," + 0.002 / divisor, at + "1,14,Male," + 0.003 / divisor,
            at + "15,30,Female," + 0.004 / divisor, at + "15,30,Male," + 0.005 / divisor,
            at + "45,-1,Female," + 0.04 / divisor, at + "45,-1,Male," + 0.05 / divisor
        };
    }

    static void write(Path folder, WppFile file, String columns, String... rows) throws IOException {
        StringBuilder text = new StringBuilder(
                "\ufeffNotes,ISO3_code,Location,Variant,Time,AgeGrpStart,AgeGrpSpan," + columns + "\n");
        for (String place : List.of(",,Atlantis", "\"1,2\",ATL,Atlantis", ",LIL,\"L'Îliput, Republic of\"")) {
            for (String row : rows) text.append(place + "," + row + "\n");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        }
        Files.write(folder.resolve(file.packed()), bytes.toByteArray());
    }
}
