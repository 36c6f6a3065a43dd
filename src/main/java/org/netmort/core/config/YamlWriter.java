package org.netmort.core.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.netmort.core.page.Prose;

/** Writes settings for people to read and edit: short sections on one line, and comments beside their keys. */
public final class YamlWriter {
    private static final int WIDTH = 100;
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null|true|false)$)[\\p{L}\\d][\\p{L}\\d_./+-]*");

    private final StringBuilder text = new StringBuilder();

    public YamlWriter comment(String... lines) {
        if (!text.isEmpty()) {
            text.append('\n');
        }
        for (String line : lines) {
            text.append("# ").append(Prose.oneLine(line)).append('\n');
        }
        return this;
    }

    /** Adds the keys of {@link KeyValues} or of a settings record. */
    public YamlWriter add(Object settings) {
        for (var entry : Resolved.tree(settings, Path::toString).properties()) {
            if (!entry.getValue().isContainerNode() || !entry.getValue().isEmpty()) {
                write("", entry.getKey(), entry.getValue());
            }
        }
        return this;
    }

    /** Adds the keys of a record that stand in the settings it was bound from, and no default. */
    public YamlWriter addWritten(Settings written, Record bound, Function<Path, String> paths) {
        Resolved.written(written, bound, paths)
                .properties()
                .forEach(entry -> write("", entry.getKey(), entry.getValue()));
        return this;
    }

    /** Adds a section with nothing in it, in place of its default. */
    public YamlWriter empty(String key) {
        text.append(key).append(": {}\n");
        return this;
    }

    /** Adds one key with a remark beside it. With no value, it opens a section. */
    public YamlWriter line(String indent, String key, String value, String remark) {
        text.append(indent + key + ":" + (value.isEmpty() ? "" : " " + word(value)))
                .append(remark.isEmpty() ? "\n" : "  # " + remark + "\n");
        return this;
    }

    /** Adds a key as a comment, for the user to fill in. */
    public YamlWriter blank(String indent, Field field) {
        return line(indent + "# ", field.name(), "", field.key().doc());
    }

    private void write(String indent, String key, JsonNode value) {
        String start = indent + word(key) + ":";
        String line = start + " " + flow(value);
        if (line.length() <= WIDTH || value.isValueNode()) {
            text.append(line).append('\n');
            return;
        }
        text.append(start).append('\n');
        if (value.isArray()) {
            value.forEach(item ->
                    text.append(indent).append("  - ").append(flow(item)).append('\n'));
        } else {
            value.properties().forEach(entry -> write(indent + "  ", entry.getKey(), entry.getValue()));
        }
    }

    private static String flow(JsonNode value) {
        if (value.isTextual()) {
            return word(value.asText());
        }
        if (value.isValueNode()) {
            return value.isNumber() ? value.decimalValue().toPlainString() : value.asText();
        }
        StringJoiner parts = value.isArray() ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
        if (value.isArray()) {
            value.forEach(item -> parts.add(flow(item)));
        } else {
            value.properties().forEach(entry -> parts.add(word(entry.getKey()) + ": " + flow(entry.getValue())));
        }
        return parts.toString();
    }

    private static String word(String text) {
        return PLAIN.matcher(text).matches() ? text : new TextNode(text).toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
