package org.netmort.world.network;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.SimpleGraphMLEventDrivenImporter;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.table.Encodings;
import org.xml.sax.SAXParseException;

/** A user's own graph, from GraphML or an edge list. Ties are taken as mutual, and nodes are numbered as they first appear. */
public final class GraphFile {
    private static final long MOST_BYTES = 2L << 30;
    /** Ties to one known population are counted in a short. */
    private static final int MOST_TIES = 30_000;

    private final Path file;
    private final CompactGraph graph = new CompactGraph(4);
    private final Map<String, Integer> numbers = new HashMap<>();
    private long ties;

    private GraphFile(Path file) {
        this.file = file;
    }

    /** Reads the file, and refuses a graph with more nodes than there are people. */
    public static GraphFile read(String name, Path file, int people) {
        String key = "networks." + name + ".file";
        if (!Files.isRegularFile(file)) {
            throw InputException.atKey(key, "there is no file " + file + ". Check the path.");
        }
        GraphFile read = new GraphFile(file);
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw InputException.atKey(key, file + " is over 2 GB. Use a smaller graph, or the mixing model.");
            }
            if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(graphml|xml)")) {
                read.readGraphMl();
            } else {
                EdgeList.read(file, read::tie);
            }
        } catch (IOException e) {
            throw InputException.atKey(key, file + " cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
        if (read.ties == 0) {
            throw InputException.atKey(key, file + " holds no ties. Write one to a line, as two node names.");
        }
        if (read.nodes() > people) {
            throw InputException.atKey(
                    key,
                    file + " has " + Numbers.count(read.nodes())
                            + " nodes, more than the population. Raise population.size to at least that.");
        }
        return read;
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

    private void readGraphMl() throws IOException {
        refuseDoctype();
        SimpleGraphMLEventDrivenImporter importer = new SimpleGraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        importer.addVertexConsumer(this::node);
        importer.addEdgeConsumer(edge -> tie(edge.getFirst(), edge.getSecond(), file.toString()));
        try (Reader reader = Encodings.open(file)) {
            importer.importInput(reader);
        } catch (ImportException e) {
            if (e.getCause() instanceof InputException fault) {
                throw fault;
            }
            String line = e.getCause() instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
            throw new InputException(
                    file + line + ": this is not GraphML that can be read. Export it again, or as an edge list.");
        }
    }

    /** The importer would fetch whatever file or address a document type names. */
    private void refuseDoctype() throws IOException {
        try (BufferedReader reader = Encodings.open(file)) {
            int number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
                if (line.contains("<!DOCTYPE")) {
                    throw new InputException(file + ", line " + number
                            + ": a DOCTYPE can name other files, and is not read. Remove it.");
                }
            }
        }
    }

    private int node(String name) {
        return numbers.computeIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), unused -> graph.addVertex());
    }

    private void tie(String a, String b, String place) {
        if (a.equals(b)) {
            throw new InputException(place + ": node '" + a + "' is tied to itself. Remove that tie.");
        }
        if (graph.addEdge(node(a), node(b)) != null) {
            ties++;
        }
        for (String name : List.of(a, b)) {
            if (graph.degreeOf(node(name)) > MOST_TIES) {
                throw new InputException(
                        place + ": node '" + name
                                + "' has over 30,000 ties. Check that the first two columns are the nodes, or head those columns 'from' and 'to'.");
            }
        }
    }
}
