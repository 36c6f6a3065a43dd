package org.netmort.instrument.household;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.netmort.core.InputException;
import org.netmort.core.table.TableSource;
import org.netmort.survey.files.Labels;

/** ENA for SMART's own .as file: text with tabs, in sections that each open with a yen sign and a name. */
final class EnaProject {
    static final String TOTALS = "mortality_new";
    static final String MEMBERS = "mor_individual";
    static final int MOST_BYTES = 32 << 20;

    private static final int MOST_LINES = 500_000;
    private static final Pattern START = Pattern.compile("(?i)(\u00ef\u00bb\u00bf)?(mdy|dmy|ymd)[ \t]*+[\r\n]");
    private static final Pattern DAYS = Pattern.compile("\\d{1,4}([.,]\\d{1,9})?");
    private static final int CAUSES = 7;
    private static final int PLACES = 4;
    private static final int RECALL_AFTER_DESIGN = 8;

    /** Its lines have lost the tabs at their ends. */
    private record Part(int firstLine, List<String> lines) {}

    private final Path file;
    private final Map<String, Part> parts = new HashMap<>();

    EnaProject(Path file) {
        this.file = file;
        List<String> lines = text(file).lines().limit(MOST_LINES + 1).toList();
        if (lines.size() > MOST_LINES) {
            throw fault("has over 500,000 lines, which is more than netmort reads as an ENA file");
        }
        Part part = new Part(1, new ArrayList<>());
        String name = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).stripTrailing();
            if (!line.startsWith("\u00a5")) {
                part.lines.add(line);
                continue;
            }
            name = Labels.fold(line.substring(1).replace(":", "").strip());
            part = new Part(i + 2, new ArrayList<>());
            if (parts.put(name, part) != null && name.startsWith("mor")) {
                throw fault("has a second section " + Labels.quoted(line) + " at line " + (i + 1));
            }
        }
        if (!parts.containsKey(TOTALS) && !parts.containsKey(MEMBERS)) {
            throw fault("has neither of ENA's sections on mortality, Mortality_new and Mor_individual");
        }
        if (name.equals(TOTALS) || name.equals(MEMBERS)) {
            throw fault("ends among its households, so it has been cut short");
        }
    }

    /** Whether a file starts as ENA's do, with the order of its dates. */
    static boolean isOne(Path file) {
        if (!Files.isRegularFile(file)) return false;
        try (InputStream in = Files.newInputStream(file)) {
            return START.matcher(new String(in.readNBytes(512), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        } catch (IOException e) { // Opening it as a table says why.
            return false;
        }
    }

    /** ENA writes the Windows code page, and an editor may have saved it again as UTF-8. */
    private String text(Path path) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new InputException(path + " cannot be read. Close any program that has it open.");
        }
        if (bytes.length > MOST_BYTES) throw fault("is over 32 MB, which is more than netmort reads as an ENA file");
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private InputException fault(String problem) {
        return new InputException(file + " " + problem + ". Save it again from ENA, or export its mortality table.");
    }

    private List<String> lines(String section) {
        Part part = parts.get(section);
        return part == null ? List.of() : part.lines;
    }

    boolean hasRows(String section) {
        return lines(section).stream().filter(line -> !line.isEmpty()).count() > (section.equals(MEMBERS) ? 1 : 0);
    }

    /** A section as a table. ENA may end a row at its last filled cell, so short ones are made up to the width. */
    TableSource table(String section, int width) {
        List<String> rows = lines(section).stream()
                .map(line -> line.isEmpty() ? line : line + "\t".repeat(Math.max(0, width - cells(line))))
                .toList();
        return TableSource.lines(file, parts.getOrDefault(section, new Part(1, rows)).firstLine, rows);
    }

    TableSource members() {
        int width = lines(MEMBERS).stream()
                .filter(line -> !line.isEmpty())
                .findFirst()
                .map(EnaProject::cells)
                .orElse(0);
        if ((long) width * lines(MEMBERS).size() > 2L * MOST_BYTES) throw fault("has over 64 million cells of members");
        return table(MEMBERS, width);
    }

    private static int cells(String line) {
        return 1 + (int) line.chars().filter(c -> c == '\t').count();
    }

    /** The recall days of the planning sheet; 0 if it has none. */
    double plannedDays() {
        List<String> lines = lines("planning");
        int design = lines.lastIndexOf("Cluster");
        return design < 0 ? 0 : days(lines, design + RECALL_AFTER_DESIGN);
    }

    /** The recall days of the results; 0 if they have none. */
    double resultDays() {
        return days(lines("results"), 0);
    }

    private static double days(List<String> lines, int index) {
        String cell = index < lines.size() ? lines.get(index).split("\t", 2)[0].strip() : "";
        return DAYS.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : 0;
    }

    /** The names of the causes of death, by their codes. */
    Map<String, String> causes() {
        return options(0, CAUSES);
    }

    Map<String, String> places() {
        return options(CAUSES, PLACES);
    }

    private Map<String, String> options(int first, int count) {
        List<String> lines = lines("mor_individual_options");
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < count && lines.size() >= CAUSES + PLACES; i++) {
            if (!lines.get(first + i).isBlank()) {
                names.put(Integer.toString(i + 1), lines.get(first + i).strip());
            }
        }
        return names;
    }
}
