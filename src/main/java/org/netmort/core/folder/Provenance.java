package org.netmort.core.folder;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Resolved;
import org.netmort.core.config.Settings;

/**
 * What a command was given, as {@code run.json} records it. It holds no time and no thread count, so equal work gives
 * equal bytes. Immutable.
 *
 * <pre>{@code
 * Provenance.of("sample", seed).input(settings, folder).option("replicate", 3).files(inputs)
 * }</pre>
 */
public final class Provenance {
    public static final String FILE = "run.json";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OUTPUTS = "outputs";
    private static final String VERSIONS = "versions";
    private static final String INPUT = "input";
    private final ObjectNode tree;
    private final List<Path> inputs;

    private Provenance(ObjectNode tree, List<Path> inputs) {
        this.tree = tree;
        this.inputs = inputs;
    }

    public static Provenance of(String command, long seed) {
        return of(command).with(tree -> tree.put("seed", seed));
    }

    /** For a command that draws no random numbers. */
    public static Provenance of(String command) {
        ObjectNode tree = JSON.createObjectNode().put("program", "netmort").put("command", command);
        tree.putObject(VERSIONS)
                .put("netmort", Version.number())
                .put("build", Version.build())
                .put("java", System.getProperty("java.version"));
        return new Provenance(tree, List.of());
    }

    /** The record in a folder; empty if there is none, or if its run.json is not netmort's. */
    public static Optional<Provenance> read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return JSON.readTree(in) instanceof ObjectNode tree
                            && tree.path("program").asText().equals("netmort")
                    ? Optional.of(new Provenance(tree, List.of()))
                    : Optional.empty();
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    /** Adds a settings record with every default filled in. Paths are written from {@code base}, the YAML file's folder. */
    public Provenance input(Record settings, Path base) {
        return with(tree -> tree.set(INPUT, Resolved.tree(settings, path -> relative(base, path))));
    }

    /** Adds an option that changes the results: a number, text, flag, enum, settings record or a list of these. */
    public Provenance option(String name, Object value) {
        return with(tree -> tree.withObjectProperty("options")
                .set(name, Resolved.tree(value, path -> String.valueOf(path.getFileName()))));
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(tree.path("options").get(name)).map(JsonNode::asText);
    }

    public Provenance withoutOption(String name) {
        return with(tree -> {
            if (tree.withObjectProperty("options").without(name).isEmpty()) {
                tree.remove("options");
            }
        });
    }

    /** Adds the hashes of files that were read. */
    public Provenance files(Collection<Path> files) {
        List<Path> fresh = files.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .filter(file -> !inputs.contains(file))
                .toList();
        ObjectNode copy = tree.deepCopy();
        ArrayNode listed = copy.withArrayProperty("files");
        for (Path file : fresh) {
            try {
                listed.addObject()
                        .put("name", String.valueOf(file.getFileName()))
                        .put("sha256", Disk.sha256(file));
            } catch (IOException e) {
                throw new InputException(file + ": cannot be read. Check the path and the file's permissions.");
            }
        }
        return new Provenance(
                copy, Stream.concat(inputs.stream(), fresh.stream()).toList());
    }

    public boolean readFiles() {
        return !tree.path("files").isEmpty();
    }

    public String command() {
        return tree.path("command").asText();
    }

    /** The first dotted key at which two records describe different work; empty if they describe the same. */
    public Optional<String> difference(Provenance other) {
        return difference(identity(), other.identity(), "");
    }

    private JsonNode identity() {
        ObjectNode copy = tree.deepCopy();
        copy.remove(OUTPUTS);
        copy.withObjectProperty(VERSIONS).remove("java");
        try { // Read back, so that numbers compare as they would from a file.
            return JSON.readTree(JSON.writeValueAsBytes(copy));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> difference(JsonNode a, JsonNode b, String key) {
        // As text, because the order of a sweep's keys and of the networks matters.
        if (a.toString().equals(b.toString())) {
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>();
        a.fieldNames().forEachRemaining(names::add);
        b.fieldNames().forEachRemaining(names::add);
        return names.stream()
                .flatMap(name ->
                        difference(a.path(name), b.path(name), key.isEmpty() ? name : key + "." + name).stream())
                .findFirst()
                .or(() -> Optional.of(key));
    }

    /** Whether this is the work of an earlier record, whichever build wrote that. */
    boolean repeats(Provenance earlier) {
        return differenceInWork(earlier).isEmpty();
    }

    /**
     * As {@link #difference}, but between builds it overlooks the versions, and any setting that only one records. Whether
     * such a setting matters is for a {@link Reproduction} to find.
     */
    public Optional<String> differenceInWork(Provenance other) {
        return maker().equals(other.maker())
                ? difference(other)
                : sharedWith(other).difference(other.sharedWith(this));
    }

    private Provenance sharedWith(Provenance other) {
        return with(copy -> {
            copy.remove(VERSIONS);
            retainKnown(copy.path(INPUT), other.tree.path(INPUT));
        });
    }

    private static void retainKnown(JsonNode settings, JsonNode known) {
        if (settings instanceof ObjectNode section && known.isObject()) {
            section.properties().removeIf(entry -> !known.has(entry.getKey()));
            section.properties().forEach(entry -> retainKnown(entry.getValue(), known.path(entry.getKey())));
        } else if (settings.isArray()) {
            for (int i = 0; i < settings.size(); i++) {
                retainKnown(settings.path(i), known.path(i));
            }
        }
    }

    /** The release and build that wrote this record, in words. */
    public String maker() {
        JsonNode versions = tree.path(VERSIONS);
        return "netmort " + versions.path("netmort").asText() + " (build "
                + versions.path("build").asText() + ")";
    }

    public boolean isFromThisBuild() {
        return maker().equals(of(command()).maker());
    }

    /** Adds that this build joined what another made. */
    public Provenance mergedByThisBuild() {
        return with(copy -> copy.withObjectProperty(VERSIONS)
                .set("merged_by", of(command()).tree.path(VERSIONS)));
    }

    /** The settings as the command resolved them, with the defaults of its day. */
    public Settings settings() {
        return Settings.parse(tree.path(INPUT).toString(), FILE, Path.of("").toAbsolutePath());
    }

    /** Keeps the results from replacing these files, without recording them. */
    public Provenance protecting(List<Path> files) {
        return new Provenance(
                tree, Stream.concat(inputs.stream(), files.stream()).toList());
    }

    List<Path> inputs() {
        return inputs;
    }

    /** The hash of each file that the command wrote, by name. */
    public Map<String, String> outputs() {
        Map<String, String> hashes = new TreeMap<>();
        for (var entry : tree.path(OUTPUTS).properties()) {
            if (entry.getKey().matches("[^/\\\\:.][^/\\\\:]*")) {
                hashes.put(entry.getKey(), entry.getValue().asText());
            }
        }
        return hashes;
    }

    Provenance withOutputs(Map<String, String> hashes) {
        return with(tree -> {
            tree.remove(OUTPUTS);
            hashes.forEach(tree.putObject(OUTPUTS)::put);
        });
    }

    /** The recorded outputs that are missing from a folder, or are no longer as they were written. */
    public List<String> altered(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        for (var output : outputs().entrySet()) {
            Path file = folder.resolve(output.getKey());
            if (!Files.isRegularFile(file) || !Disk.sha256(file).equals(output.getValue())) {
                names.add(output.getKey());
            }
        }
        return names;
    }

    byte[] bytes() throws IOException {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return (JSON.writer(printer).writeValueAsString(tree) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private Provenance with(Consumer<ObjectNode> change) {
        ObjectNode copy = tree.deepCopy();
        change.accept(copy);
        return new Provenance(copy, inputs);
    }

    /** A file's path from a folder, written alike on every system. */
    public static String relative(Path base, Path file) {
        Path from = base.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
