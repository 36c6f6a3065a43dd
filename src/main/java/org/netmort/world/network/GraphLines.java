package org.netmort.world.network;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Encodings;

/** Cuts an edge list or a matrix into cells, as R, Python, Gephi and spreadsheets write them. */
final class GraphLines implements Closeable {
    private static final int LONGEST_LINE = 1_000_000;
    private static final Pattern SKIPPED = Pattern.compile("[,;\"\\s]*|\"?sep=.\"?");
    private static final Pattern COMMENT = Pattern.compile("\"?[#%](?!N/A).*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d++)?");
    /** The openings of Pajek, GML, UCINET, DOT and JSON. */
    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "(?i)\\*(vertices|network).*|graph\\s*+\\[?|creator \".*|dl(\\s++n\\s*+=.*)?|(strict |di)?graph\\b.*\\{|\\{.*");

    private static final Pattern WEIGHT = Pattern.compile("['\"]weight['\"]+: *(?:np\\.\\w+\\()?['\"]*([^,)}'\"]*)");

    /**
     * One line's cells. Those past its end are empty.
     *
     * @param weight that among NetworkX's attributes, or else 1
     */
    record Entry(int line, List<String> cells, double weight) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int width() {
            return cells.size();
        }
    }

    private final GraphDraft draft;
    private final BufferedReader reader;
    private final char[] block = new char[1 << 14];
    private int filled;
    private int used;
    private char previous;
    private int number;
    private char separator;
    private String comment = "";
    private boolean sizesNext;

    GraphLines(GraphDraft draft) throws IOException {
        this.draft = draft;
        reader = Encodings.open(draft.file());
    }

    /** A cell's number, with yes as 1 and no as 0, or else NaN. */
    static double value(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "0", "false", "no", "n", "non", "não", "faux", "falso" -> 0;
            case "1", "true", "yes", "y", "oui", "sí", "si", "sim", "vrai", "verdadero", "verdadeiro" -> 1;
            default -> isNumber(cell) ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        };
    }

    static boolean isNumber(String cell) {
        return isDigits(cell) || NUMBER.matcher(cell).matches();
    }

    /** Most cells of a large file are, and so need no pattern. */
    static boolean isDigits(String cell) {
        int at = 0;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at > 0 && at == cell.length();
    }

    /** The last comment above the first entry, where SNAP and NumPy put the header. */
    List<String> comment() {
        return split(comment.replaceFirst("[#%]+", "").strip());
    }

    /** Whether it is laid out as a data frame is saved, and not as SNAP or NetworkX write ties. */
    boolean isLikeTable() {
        return separator != ' ' && comment.isEmpty();
    }

    @Nullable
    Entry next() throws IOException {
        for (String line = readLine(); line != null; line = readLine()) {
            String text = line.strip();
            if (COMMENT.matcher(text).matches()) {
                comment = separator == 0 ? text : comment;
                sizesNext |= number == 1 && text.contains("MatrixMarket");
            } else if (!SKIPPED.matcher(text).matches()) {
                if (!sizesNext) {
                    return entry(line, text);
                }
                sizesNext = false;
            }
        }
        return null;
    }

    private Entry entry(String line, String stripped) {
        // NetworkX ends a line with the tie's attributes in braces.
        int braces = stripped.endsWith("}") ? stripped.indexOf('{') : -1;
        boolean attributes = braces > 0 && " \t,;".indexOf(stripped.charAt(braces - 1)) >= 0;
        String text = attributes ? stripped.substring(0, braces - 1) : stripped;
        if (separator == 0) {
            if (OTHER_FORMAT.matcher(stripped).matches()) {
                throw draft.refusal("this format of graph is not read. Export it as GraphML or as an edge list.");
            }
            // The first line decides, so that a name or a decimal comma further down cannot.
            String bare = QUOTED.matcher(text).replaceAll("");
            separator = (char) "\t;,|"
                    .chars()
                    .filter(mark -> bare.indexOf(mark) >= 0)
                    .findFirst()
                    .orElse(' ');
        }
        Matcher weight = WEIGHT.matcher(attributes ? stripped.substring(braces) : "");
        return new Entry(
                number,
                split(separator == '\t' && !attributes ? line : text),
                weight.find() ? value(weight.group(1).strip()) : 1);
    }

    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        number++;
        while (true) {
            if (used >= filled) {
                used = 0;
                filled = reader.read(block);
                if (filled < 0) {
                    return line.isEmpty() ? null : line.toString();
                }
            }
            char mark = block[used++];
            boolean endOfWindowsLine = previous == '\r' && mark == '\n';
            previous = mark;
            if (mark == 0 || line.length() > LONGEST_LINE) {
                draft.fault(
                        number,
                        "this is not text, or is over 1,000,000 characters long. Unpack the file, or save it as CSV.");
                throw draft.refusal();
            } else if (mark != '\r' && mark != '\n') {
                line.append(mark);
            } else if (!endOfWindowsLine) {
                return line.toString();
            }
        }
    }

    private List<String> split(String text) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char mark = at < text.length() ? text.charAt(at) : separator;
            quoted = at < text.length() && quoted != (mark == '"');
            if (quoted || !(separator == ' ' ? Character.isWhitespace(mark) : mark == separator)) {
                continue;
            }
            if (separator != ' ' || at > start) {
                cells.add(text.substring(start, at)
                        .replace("\"", "")
                        .replace('\u00a0', ' ')
                        .strip());
            }
            start = at + 1;
        }
        return cells;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
