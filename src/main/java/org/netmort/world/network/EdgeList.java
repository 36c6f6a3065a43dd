package org.netmort.world.network;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.table.Encodings;

/** Reads ties from text with one to a line, as R, Python, Gephi and spreadsheets write it. */
final class EdgeList {
    private static final Pattern SKIPPED = Pattern.compile("[,;\"\\s]*|\"?[#%].*|\"?sep=.\"?");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** NetworkX ends a line with the tie's attributes in braces. */
    private static final Pattern ATTRIBUTES = Pattern.compile("\\s\\{.*\\}$");

    private static final List<String> HEADERS =
            List.of("from to", "source target", "ego alter", "node1 node2", "v1 v2", "a b", "i j", "u v");

    /** Takes one tie, and where it was written. */
    @FunctionalInterface
    interface Sink {
        void tie(String a, String b, String place);
    }

    private record Line(int number, List<String> fields) {}

    private final Path file;
    private final BufferedReader reader;
    private int number;
    private char separator;
    private int first;
    private int second = 1;

    private EdgeList(Path file, BufferedReader reader) {
        this.file = file;
        this.reader = reader;
    }

    static void read(Path file, Sink sink) throws IOException {
        try (BufferedReader reader = Encodings.open(file)) {
            new EdgeList(file, reader).read(sink);
        }
    }

    private void read(Sink sink) throws IOException {
        Line top = next();
        if (top == null) {
            return;
        }
        Line line = next();
        boolean header = readHeader(top, line);
        if (!header) {
            give(top, sink);
        }
        int network = header ? top.fields.indexOf("network") : -1;
        Line model = line;
        // Nodes can be called a and b, so a bare pair of letters is a header only if neither comes again.
        boolean doubtful = header && top.fields.get(0).length() == 1;
        for (; line != null && model != null; line = next()) {
            if (doubtful && !Collections.disjoint(ends(line), top.fields.subList(0, 2))) {
                doubtful = false;
                sink.tie(top.fields.get(0), top.fields.get(1), place(top));
            }
            if (network >= 0
                    && !field(line, network + shift(top, model)).equals(field(model, network + shift(top, model)))) {
                throw new InputException(
                        place(line) + ": a second network starts here. Keep the ties of one to a file.");
            }
            give(line, sink);
        }
    }

    /** Whether the top line names columns. If it does, the columns of the two nodes are taken from it. */
    private boolean readHeader(Line top, @Nullable Line below) {
        List<String> names = top.fields.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ _.]", ""))
                .toList();
        for (String header : HEADERS) {
            int a = names.indexOf(header.substring(0, header.indexOf(' ')));
            int b = names.indexOf(header.substring(header.indexOf(' ') + 1));
            if (a >= 0 && b >= 0) {
                first = Math.min(a, b) + shift(top, below);
                second = Math.max(a, b) + shift(top, below);
                return true;
            }
        }
        // Under any other header, the nodes can be told from it only if they are numbers.
        boolean words = names.size() >= 2 && names.stream().noneMatch(NUMBER.asMatchPredicate());
        if (!words || below == null || !ends(below).stream().allMatch(NUMBER.asMatchPredicate())) {
            return false;
        }
        first = names.get(0).isEmpty() ? 1 : shift(top, below);
        second = first + 1;
        return true;
    }

    /** R's write.table gives its row names no heading. */
    private static int shift(Line header, @Nullable Line below) {
        return below != null
                        && below.fields.size() == header.fields.size() + 1
                        && below.fields.get(0).equals("1")
                ? 1
                : 0;
    }

    private void give(Line line, Sink sink) {
        List<String> ends = ends(line);
        if (ends.contains("") || ends.contains("NA")) {
            throw new InputException(
                    place(line)
                            + ": a tie needs two nodes. Part them with a comma, a tab or a space, head their columns 'from' and 'to', and start a comment with #.");
        }
        sink.tie(ends.get(0), ends.get(1), place(line));
    }

    private List<String> ends(Line line) {
        return List.of(field(line, first), field(line, second));
    }

    private static String field(Line line, int column) {
        return column < line.fields.size() ? line.fields.get(column) : "";
    }

    private String place(Line line) {
        return file + ", line " + line.number;
    }

    private @Nullable Line next() throws IOException {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            number++;
            String text = line.strip();
            if (SKIPPED.matcher(text).matches()) {
                continue;
            }
            if (text.endsWith("}")) {
                text = ATTRIBUTES.matcher(text).replaceFirst("");
            }
            if (separator == 0) {
                separator = separator(text);
            }
            return new Line(number, split(separator == '\t' ? line : text));
        }
        return null;
    }

    /** The first line decides, so that a name or a decimal comma further down cannot. */
    private static char separator(String line) {
        String bare = QUOTED.matcher(line).replaceAll("");
        return (char) "\t;,"
                .chars()
                .filter(mark -> bare.indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
    }

    private List<String> split(String text) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char mark = at < text.length() ? text.charAt(at) : separator;
            quoted = at < text.length() && quoted != (mark == '"');
            if (quoted || !(separator == ' ' ? Character.isWhitespace(mark) : mark == separator)) {
                continue;
            }
            if (separator != ' ' || at > start) {
                fields.add(text.substring(start, at)
                        .replace("\"", "")
                        .replace('\u00a0', ' ')
                        .strip());
            }
            start = at + 1;
        }
        return fields;
    }
}
