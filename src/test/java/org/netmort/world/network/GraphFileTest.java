package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;

@Tag("slow")
class GraphFileTest {
    private static final String YED = """
            <?xml version="1.0"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
            <key for="node" id="d0" yfiles.type="nodegraphics"/><key for="edge" id="w" attr.name="weight"/>
            <graph><node id="a"><data key="d0"><y:Shape><node id="drawn"/></y:Shape></data><port name="p"/></node>
            <node id="g"><graph><node id="g::b"/><node id="g::c"/><edge source="g::b" target="g::c"/></graph></node>
            <node id="d"/><edge source="a" sourceport="p" target="g::b"/><edge source="a" target="g::c"/>
            <edge source="g::c" target="d"/><edge source="a" target="d"><data key="w">0.0</data></edge></graph></graphml>
            """;

    /** Each is a triangle, with a fourth node tied to its third. */
    static final List<String> KITES = List.of(
            YED,
            "# FromNodeId\tToNodeId\n1\t2\n2\t1\n1\t3\n2\t2\n2\t3\n3\t4\n",
            "500 1 2 A B\n520 1 3 A A\n520 2 3 B A\n540 3 4 A B\n560 2 1 B A\n560 4 3 B A\n",
            ",contact_time,day,id1,id2\n0,0,1,1,2\n1,20,1,1,3\n2,20,1,2,3\n3,40,2,3,4\n",
            "# timestamp,user_a,user_b\n0,1,2\n1,1,3\n2,2,3\n3,3,4\n",
            "V1,V2,V3\n50,1,2\n60,1,3\n70,2,3\n80,3,4\n90,2,1\n95,4,3\n",
            "time,who,whom\n1,1,2\n2,1,3\n3,2,3\n4,3,4\n",
            "ego;alter;tie\n1;4;0\n1;2;1\n1;3;0,5\n2;3;TRUE\n2;4;no\n3;4;2\n",
            "0,1\nAna,Bo\nAna,Cy\nBo,Cy\nCy,Di\n",
            ",0,1\n0,7,8\n1,7,9\n2,8,9\n3,9,5\n",
            ",0,1\n0,7,8\n1,7,9\n0,8,9\n1,9,5\n",
            ",0,1\n0,0,1\n1,0,2\n2,1,2\n3,2,3\n",
            "0,1\n0,2\n1,2\n2,3\n",
            "1 2 {'weight': 2}\n1 3 {}\n2 3 {'weight': 0.5}\n3 4 {}\n1 4 {'weight': 0}\n2 4 {'k': 1, 'weight': np.float64(0.0)}\n",
            "1 2 17\n1 3 0.5\n2 3 9\n3 4 9\n",
            "from,to\n1,2.0\n1,1e+05\nfrom,to\n2,100000\n100000,4\n",
            "node1,node2\nnode1,node3\nnode2,node3\nnode3,node4\n",
            "who,whom\nP1,P2\nP1,P3\nP2,P3\nP3,P4\n",
            "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n1 2\n1 3\n2 3\n3 4\n",
            "0,1,1,0\n1,1,1,0\n1,1,0,1\n0,0,1,0\n",
            "NA 1 1 0\n1 NA 1 0\n1 1 NA 1\n0 0 1 NA\n",
            "0,1,2,3\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
            "a,b,c,d\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
            "a,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\n",
            ",1,2,3,4\n0,0,1,1,0\n1,1,0,1,0\n2,1,1,0,1\n3,0,0,1,0\n",
            "V1 V2 V3 V4\n1 0 1 1 0\n2 1 0 1 0\n3 1 1 0 1\n4 0 0 1 0\n",
            "\tw\tx\ty\tz\nw\t\t1\t1\t\nx\t\t\t1\t\ny\t\t\t\t1\nz\t\t\t\t\n",
            "id,X7,X8,X9,A.B\n7,0,2,3,0\nA B,0,0,5,0\n9,3,1,0,5\n8,2,0,1,0\n");

    @TempDir
    Path folder;

    private int files;

    private GraphFile read(String text, String... columns) throws IOException {
        return read(text, StandardCharsets.UTF_8, columns);
    }

    private GraphFile read(String text, Charset charset, String... columns) throws IOException {
        return GraphFile.read(
                "own", Files.writeString(folder.resolve("g" + files++), text, charset), List.of(columns), 100);
    }

    private static int[] degrees(GraphFile file) {
        return IntStream.range(0, file.nodes()).map(file.graph()::degreeOf).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3\n3 1\n2 1\n",
                "\ufeffFrom;To;Weight\r\n\"é\";b;1\r\n;;\r\nb;c d;1\r\nc d;é;2",
                "# a triangle\nx\ty\ny\tz\n\nz\tx\n",
                "\"from\" \"to\"\n\"1\" \"x\" \"y\"\n\"2\" \"y\" \"z\"\n\"3\" \"z\" \"x\"\n",
                ",source,target\n0,7,8\n1,8,9\n2,9,7\n",
                "network,a,b\nmeal,1,2\nmeal,2,3\nmeal,3,1\n",
                "person,friend\n1,2\n2,3\n3,1\n",
                "a b\nb c\nc a\n",
                "to,from\n\u00e9,y\ny,z\nz,e\u0301\n",
                "1 2 {'weight': 1, 'kind': 2}\n2 3 {}\n3 1 {'weight': 4, 'kind': 2}\n",
                "\"Uwase, A\",\"Uwase, B\"\n\"Uwase, B\",Keza\nKeza,\"Uwase, A\"\n"
            })
    void edgeListsAreReadAsPeopleSaveThem(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            assertThat(degrees(read(text, charset))).containsExactly(2, 2, 2);
        }
    }

    @ParameterizedTest
    @FieldSource("KITES")
    void everyLayoutGivesTheSameGraph(String text) throws IOException {
        assertThat(degrees(read(text))).containsExactly(2, 2, 3, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 2 1/1 3 0/2 3 1/3 4 0          | lines 2, 4: column 3 holds 0
            from,to,knows/1,2,yes/2,3,no     | columns: [1, 2, 3]
            from,to,knows/1,2,1/2,3,         | line 3: column 'knows'
            ,2,7/1,2,7/1,3,8/2,3,9           | line 1: a tie needs two nodes
            0 5 6/0 6 7/1 7 5/1 5 8          | which two columns
            Ties,May/from,to/P1,P2/P2,P3     | line 2: this looks like a heading
            1,2/2,3/3,4/4,5/Total,four       | line 5: this looks like a heading
            1 2 3/2 3 1/3 1 2/3 2 1          | which two columns
            h1,m1,h2,m2/1,2,3,4/2,1,5,6      | which two columns
            name,friend/Ana,Bo/Bo,Cy         | line 1: this may be a header
            0,1/1,2/2,3/3,1                  | line 1: this may be pandas' header
            1 2/2 3 4 5/3 4                  | line 2: this has more or fewer cells
            network,a,b/meal,1,2/kin,2,3     | line 3: this tie is of a second network
            from,to                          | no ties
            0,1,1,0/1,0,1,0/1,1,0,1          | not a square
            ,a,b,c/x,0,1,1/y,1,0,0/z,1,0,0   | Rows with no column: x
            0,1,1/1,0,NA/1,1,0               | line 2: a tie's value is missing
            *Vertices 2/1 a/2 b              | Export it as GraphML
            <?xml version='1.0'?><gexf>      | not GraphML
            """)
    void whatIsInDoubtStopsWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void namedColumnsSettleTheDoubt() throws IOException {
        String pairs = "1 2 1\n1 3 0\n2 2 1\n2 1 1\n";
        assertThat(read(pairs, "1", "2", "3").account())
                .isEqualTo(
                        "Read g0 as a list of ties (nodes in column 1 and column 2; a tie wherever column 3 is above 0): "
                                + "3 nodes (1 with no tie) and 1 mutual tie. Left out 1 self-loop, 1 repeated or reversed tie and 1 zero-valued pair.");
        assertThat(degrees(read(pairs, "1", "2"))).containsExactly(2, 1, 1);
        assertThat(degrees(read("name,friend\nAna,Bo\nBo,Cy\n", "name", "friend")))
                .containsExactly(1, 2, 1);
        assertThatThrownBy(() -> read(pairs, "1", "4")).hasMessageContaining("no column '4'");
    }

    @Test
    void oneReadingNamesEveryKindOfFault() {
        assertThatThrownBy(() -> read("from,to,weight\n1,2,1\n3\n3,NA,1\n,4,1\n5,-1,1\n1,3,-2\n1,4,1,5\n"))
                .hasMessageContainingAll(
                        "lines 3, 4, 5 (4 in all): a tie needs two nodes",
                        "line 7: a tie's value",
                        "line 8: this has more");
    }

    @Test
    void aFileIsReadOnceUntilItChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("once.csv"), "1,2\n2,3\n");
        assertThat(GraphFile.read("a", file, List.of(), 9)).isSameAs(GraphFile.read("b", file, List.of(), 5));
        assertThatThrownBy(() -> GraphFile.read("a", file, List.of(), 2)).hasMessageContaining("population.size");
        Files.writeString(file, "1,2\n");
        assertThat(GraphFile.read("a", file, List.of(), 9).ties()).isEqualTo(1);
    }

    @Test
    void graphMlKeepsNodesWithNoTieAndOutgrowsJavasLimits() throws IOException {
        String large = "<node id='e'><data key='d0'>" + "&amp;".repeat(150_000) + "</data></node><node id=\"d\"/>";
        assertThat(degrees(read(YED.replace("<node id=\"d\"/>", large)))).containsExactly(2, 2, 3, 0, 1);
        assertThatThrownBy(() -> read(YED.replace("target=\"d\"", "target=\"g\"")))
                .hasMessageContaining("groups of nodes: g");
    }

    @Test
    void graphMlCannotPullInOtherFiles() throws IOException {
        Path other = Files.writeString(
                folder.resolve("other.txt"), "<node id='a'/><node id='b'/><edge source='a' target='b'/>");
        assertThatThrownBy(() -> read("<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri()
                        + "'>]><graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph>&x;</graph></graphml>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 1: a DOCTYPE");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> read("1 ".repeat(600_000))).hasMessageContaining("1,000,000 characters");
    }

    @Test
    void damagedFilesGiveAGraphOrAClearError() throws IOException {
        Random random = new Random(1);
        String marks = "01,;\t \n\r\"#<>/{}-.e&\0é";
        for (int trial = 0; trial < 700; trial++) {
            StringBuilder text = new StringBuilder(KITES.get(trial % KITES.size()));
            for (int harm = random.nextInt(4); harm >= 0 && !text.isEmpty(); harm--) {
                int at = random.nextInt(text.length());
                String mark = String.valueOf(marks.charAt(random.nextInt(marks.length())));
                text.replace(at, at + random.nextInt(random.nextInt(5) == 0 ? 60 : 3), mark.repeat(random.nextInt(3)));
            }
            try {
                GraphFile graph = trial % 5 == 0 ? read(text.toString(), "2", "3") : read(text.toString());
                assertThat(IntStream.of(degrees(graph)).sum()).isPositive().isEqualTo(2 * graph.ties());
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(folder.toString()).hasMessageEndingWith(".");
            }
        }
    }
}
