package org.netmort.world.network;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.netmort.core.page.Prose;
import org.netmort.core.table.Encodings;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Reads the nodes, edges and weights of GraphML. JGraphT's importers refuse yEd's keys, and cannot lift the parser's limits. */
final class GraphMl extends DefaultHandler2 {
    private static final int DEEPEST = 100;
    private static final int LONGEST_WEIGHT = 1000;

    /** An open element. Those inside data, such as yEd's drawings, have no name. */
    private static final class Element {
        String name = "";
        String id = "";
        String source = "";
        String target = "";
        double weight = 1;
    }

    private final GraphDraft draft;
    private final Deque<Element> open = new ArrayDeque<>();
    private final Set<String> groups = new HashSet<>();
    private final Set<String> tied = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private @Nullable String weightKey;
    private int graphs;

    private GraphMl(GraphDraft draft) {
        this.draft = draft;
    }

    static boolean isXml(Path file) throws IOException {
        CharBuffer start = CharBuffer.allocate(100);
        try (Reader reader = Encodings.open(file)) {
            return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(graphml|xml)")
                    || (reader.read(start) > 0 && start.flip().toString().matches("(?s)\\s*<(\\?xml|!|graphml).*"));
        }
    }

    /** Reads the file, and says how. */
    static String read(GraphDraft draft, List<String> columns) throws IOException {
        if (!columns.isEmpty()) {
            throw draft.refusal("GraphML has no columns. Remove the key 'columns'.");
        }
        GraphMl handler = new GraphMl(draft);
        SAXParser parser = handler.parser();
        try (Reader reader = Encodings.open(draft.file())) {
            parser.parse(new InputSource(reader), handler);
        } catch (SAXException e) {
            throw handler.stop("this is not GraphML that can be read. Export it again, or as an edge list.");
        }
        List<String> ends =
                handler.groups.stream().filter(handler.tied::contains).sorted().toList();
        if (!ends.isEmpty()) {
            throw draft.refusal("edges end at groups of nodes: " + Prose.list(ends, 3) + ". Draw them to the members.");
        }
        return "GraphML" + (handler.weightKey == null ? "" : ", with a tie wherever the weight is above 0")
                + (handler.groups.isEmpty() ? "" : ", with " + Prose.count(handler.groups.size(), "group") + " opened");
    }

    private SAXParser parser() {
        try {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // Java 25 stops at 100,000 escapes such as &amp;. With no DOCTYPE, no entity can be longer than its name.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    private RuntimeException stop(String problem) {
        draft.fault(Math.max(1, locator.getLineNumber()), problem);
        return draft.refusal();
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw stop("a DOCTYPE can name other files, and is not read. Remove it.");
    }

    @Override
    public void startElement(String uri, String local, String tag, Attributes attributes) {
        Element parent = open.peek();
        Element element = new Element();
        open.push(element);
        text.setLength(0);
        if (parent != null && List.of("", "data", "default").contains(parent.name)) {
            return;
        }
        element.name = tag.substring(tag.indexOf(':') + 1);
        element.id = attribute(attributes, element.name.equals("data") ? "key" : "id");
        element.source = attribute(attributes, "source");
        element.target = attribute(attributes, "target");
        if (parent == null) {
            if (!element.name.equals("graphml")) {
                throw stop("this is XML, but not GraphML. Export it as GraphML, or as an edge list.");
            }
        } else if (element.name.equals("graph") && parent.name.equals("node")) {
            groups.add(parent.id);
        } else if (element.name.equals("graph") && parent.name.equals("graphml") && ++graphs > 1) {
            fault("a second network starts here. Keep the ties of one to a file.");
        } else if (element.name.equals("hyperedge") || element.name.equals("locator")) {
            fault("hyperedges, and graphs held in other files, are not read. Write each tie as an edge.");
        } else if (element.name.equals("key")
                && attribute(attributes, "attr.name").equalsIgnoreCase("weight")
                && List.of("edge", "all", "").contains(attribute(attributes, "for"))) {
            weightKey = element.id;
        }
    }

    private static String attribute(Attributes attributes, String name) {
        return Objects.requireNonNullElse(attributes.getValue(name), "");
    }

    @Override
    public void characters(char[] block, int start, int length) {
        text.append(block, start, Math.min(length, LONGEST_WEIGHT - text.length()));
    }

    @Override
    public void endElement(String uri, String local, String tag) {
        Element element = open.pop();
        Element parent = open.isEmpty() ? element : open.getFirst();
        // A key's default is not applied: yEd's is 0, which nobody means by drawing an edge.
        if (element.name.equals("data") && element.id.equals(weightKey)) {
            parent.weight = GraphLines.value(text.toString().strip());
        } else if (element.name.equals("node") && element.id.isEmpty()) {
            fault("a node has no id. Give it one.");
        } else if (element.name.equals("node") && !groups.contains(element.id)) {
            draft.node(element.id);
        } else if (element.name.equals("edge") && (element.source.isEmpty() || element.target.isEmpty())) {
            fault("an edge needs two nodes. Give it a source and a target.");
        } else if (element.name.equals("edge")) {
            tied.addAll(List.of(element.source, element.target));
            draft.pair(element.source, element.target, element.weight, locator.getLineNumber());
        }
    }

    private void fault(String problem) {
        draft.fault(locator.getLineNumber(), problem);
    }
}
