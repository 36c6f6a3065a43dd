package org.netmort.world.network;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netmort.core.InputException;

/** A user's own graph, from GraphML, an edge list or an adjacency matrix. Ties are taken as mutual. */
public final class GraphFile {
    private static final long MOST_BYTES = 2L << 30;
    /** Every condition is checked and then built, and all share one reading while memory allows. */
    private static final Map<Version, SoftReference<GraphFile>> READ = new HashMap<>();

    private record Version(Path file, List<String> columns, long bytes, FileTime changed) {}

    private final CompactGraph graph;
    private final long ties;
    private final String account;

    GraphFile(CompactGraph graph, long ties, String account) {
        this.graph = graph;
        this.ties = ties;
        this.account = account;
    }

    /** Reads a network's file, and refuses a graph with more nodes than there are people. */
    public static GraphFile read(String name, NetworkSpec spec, int people) {
        return read(
                name,
                Objects.requireNonNull(spec.file()),
                Objects.requireNonNullElse(spec.columns(), List.of()),
                people);
    }

    static synchronized GraphFile read(String name, Path file, List<String> columns, int people) {
        String key = "networks." + name + ".file";
        if (!Files.isRegularFile(file)) {
            throw InputException.atKey(key, "there is no file " + file + ". Check the path.");
        }
        try {
            Version version = new Version(file, columns, Files.size(file), Files.getLastModifiedTime(file));
            if (version.bytes > MOST_BYTES) {
                throw InputException.atKey(key, file + " is over 2 GB. Use a smaller graph, or the mixing model.");
            }
            SoftReference<GraphFile> kept = READ.get(version);
            GraphFile graph = kept == null ? null : kept.get();
            if (graph == null || graph.nodes() > people) {
                GraphDraft draft = new GraphDraft(key, file, people);
                graph = draft.finish(
                        GraphMl.isXml(file) ? GraphMl.read(draft, columns) : EdgeList.read(draft, columns));
                READ.keySet().removeIf(old -> old.file.equals(file) && old.columns.equals(columns));
                READ.put(version, new SoftReference<>(graph));
            }
            return graph;
        } catch (IOException e) {
            throw InputException.atKey(key, file + " cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
    }

    /** What was read, from which columns, and what was left out. */
    public String account() {
        return account;
    }

    public int nodes() {
        return graph.size();
    }

    public long ties() {
        return ties;
    }

    CompactGraph graph() {
        return graph;
    }
}
