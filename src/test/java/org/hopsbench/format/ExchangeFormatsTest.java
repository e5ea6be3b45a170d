package org.hopsbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.Archives;
import org.hopsbench.Shapes;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.InputOrder;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GraphML, GML and Matrix Market against their specifications, tables of labels, and typed patterns. */
class ExchangeFormatsTest {
    private static final String TWO_NODES = "<graph edgedefault='undirected'><node id='a'/><node id='b'/>";

    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(
                folder.resolve(name), text.replace('~', '\n').replace("MM ", "%%MatrixMarket matrix "));
    }

    private Graph read(String text, ReadOptions options) throws IOException {
        return GraphFiles.readDatabase(file("input", text), options, notes::add)
                .get(0)
                .graph();
    }

    private void assertRefused(String text, ReadOptions options, String message) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("; ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MM coordinate pattern general~3 3 3~1 2~2 1~3 3                      | _ _ _ / 0-1
            MM coordinate integer skew-symmetric~3 3 2~2 1 -4~3 2 0              | _ _ _ / 0-1
            MM Coordinate Complex Hermitian~3 3 2~2 1 0 1.5~3 1 0.0 0e0          | _ _ _ / 0-1
            MM coordinate pattern general~2 3 2~1 1~2 3                          | _ _ _ _ _ / 0-2 1-4
            MM array real general~2 3~0~1~0~0~2.5~0                              | _ _ _ _ _ / 0-4 1-2
            MM array real symmetric~3 3~0~0~1~0~1~0                              | _ _ _ / 0-2 1-2
            MM array integer skew-symmetric~3 3~1~0~7                            | _ _ _ / 0-1 1-2
            graph [ edge [ source 007 target -2 ] node [ id 7 ] node [ id -2 ] node [ ] ] | _ _ _ / 0-1
            graph [ comment "a~# ]" node [ id 1 predicate "&auml;&quot;" ] ]     | ä" /
            <graphml><graph><edge source='b' target='a' sourceport='p'/><node id='a'><port name='p'/></node><node id='b'/></graph></graphml> | _ _ / 0-1
            <graphml><graph><node id='a'><graph><node id='a:1'/></graph></node><node id='b'/><edge source='a:1' target='b'/></graph></graphml> | _ _ _ / 0-2
            <g:graphml xmlns:g='x'><g:key id='k' attr.name='predicate'/><g:graph><g:node id='a'><g:data key='k'><![CDATA[<b>]]></g:data></g:node></g:graph></g:graphml> | <b> /
            """)
    void whatASpecificationAllowsIsRead(String text, String graph) throws IOException {
        assertThat(Shapes.text(read(text, ReadOptions.DEFAULT)).strip()).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MM coordinate pattern general~2000000000 2000000000 1~1 2  | :2: the header promises 2000000000 vertices
            MM coordinate pattern general~400000000 400000000 1~1 2    | :2: the header promises 400000000 vertices
            MM coordinate pattern general~3 3 2000000000~1 2           | :2: this line promises 2000000000 entries
            MM coordinate pattern general~3 3 2~1 2~0 1~               | :4: entry 0 1 lies outside
            MM coordinate pattern symetric~3 3 0                       | did you mean 'symmetric'?
            MM coordinate real general~3 3 1~1 2                       | :3: expected this entry's value
            2000000000~2000000000 1~0 0                                | :3: the file ends after 1 of the 2000000000
            `# 1 1 2000000000 1~a b~1 2 x~$`                           | promises 2000000000 vertices
            <graphml><graph>~<hyperedge/></graph></graphml>            | :2: a hyperedge
            <graphml><graph>~<edge source='a' target='b'/></graph></graphml> | :2: edge a-b names vertex a
            <graphml><graph><node id='a'/>~<node id='a'/></graph></graphml>  | :2: vertex a is declared twice
            <?xml version="1.0"?>~<gexf/>                              | :2: XML with the root <gexf>
            """)
    void aBadFileIsRefusedWithItsPlaceAndARemedy(String text, String message) {
        assertRefused(text, ReadOptions.DEFAULT, message);
    }

    @Test
    void nestingEndsAtItsLimit() throws IOException {
        String open = "<node id='%d'><graph>";
        assertRefused(
                "<graphml><graph>"
                        + IntStream.range(0, 5000).mapToObj(open::formatted).collect(Collectors.joining()),
                ReadOptions.DEFAULT,
                "nested more than 1000");
        assertRefused("graph [ " + "a [ ".repeat(100_000), ReadOptions.DEFAULT, "nested more than 1000");
        assertThat(read("graph [ node [ id 1 ] " + "a [ ".repeat(900) + "] ".repeat(901), ReadOptions.DEFAULT)
                        .vertexCount())
                .isOne();
    }

    @Test
    void xmlOpensNoOtherFile() throws IOException {
        String other = file("other", "not a DTD").toUri().toString();
        assertRefused(
                "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other
                        + "'>]><graphml><graph><node id='a'><data key='predicate'>&x;</data></node></graph></graphml>",
                ReadOptions.DEFAULT,
                "an entity of a DTD");
        assertRefused(
                "<!DOCTYPE graphml SYSTEM 'x.dtd'>~<graphml><graph><node id='caf&eacute;'/></graph></graphml>",
                ReadOptions.DEFAULT,
                ":2: this line has an entity");
        assertThat(read(
                                "<!DOCTYPE graphml SYSTEM '" + other + "'><graphml>" + TWO_NODES + "</graph></graphml>",
                                ReadOptions.DEFAULT)
                        .vertexCount())
                .isEqualTo(2);
    }

    @Test
    void anArchiveIsReadWithoutWritingAnything() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path zip = Files.write(inner.resolve("g.zip"), Archives.zip(Map.of("../escaped", "0 1", "g", "0 1\n1 2")));
        assertThat(GraphFiles.readGraph(zip, notes::add).edgeCount()).isEqualTo(2);
        assertThat(SafeFiles.filesBelow(folder)).containsExactly(zip);
    }

    @Test
    void anUndirectedEdgeOfADirectedGraphRunsBothWays() throws IOException {
        Graph graph = read(
                "<graphml>" + TWO_NODES
                        + "<node id='c'/><edge source='a' target='b'/><edge source='b' target='c' directed='true'/></graph></graphml>",
                ReadOptions.DEFAULT.withDirections(true));
        List<String> arcs = new ArrayList<>();
        new InputOrder(graph).forEachEdge((tail, head, label) -> arcs.add(tail + ">" + head));
        assertThat(arcs).containsExactlyInAnyOrder("0>1", "1>0", "1>2");
    }

    @Test
    void theFlagsOverrideTheChoiceOfLabelsAndReachPatterns() throws IOException {
        String text =
                "graph [ node [ id 0 label \"a\" Club \"x\" ] node [ id 1 label \"b\" Club \"y\" ] edge [ source 0 target 1 kind 7 ] ]";
        assertThat(Shapes.text(read(text, ReadOptions.DEFAULT))).isEqualTo("_ _ / 0-1");
        assertThat(notes)
                .anyMatch(note -> note.contains("as a name, not a class; to override, give --vertex-label label"));
        assertThat(Shapes.text(read(text, ReadOptions.DEFAULT.withVertexLabel("label"))))
                .isEqualTo("a b / 0-1");
        ReadOptions chosen = ReadOptions.DEFAULT.withVertexLabel("club").withEdgeLabel("kind");
        Graph graph = read(text, chosen);
        assertThat(Shapes.text(graph)).isEqualTo("x y / 0-1:7");
        assertThat(Shapes.text(GraphFiles.readPatterns(file("p", text), graph, chosen, notes::add)
                        .get(0)
                        .graph()))
                .isEqualTo("x y / 0-1:7");
        assertThat(Shapes.text(read(Sample.TVE.text, ReadOptions.DEFAULT.withVertexLabel("none"))))
                .isEqualTo("_ _ _ / 0-1 1-2");
        assertRefused(text, ReadOptions.DEFAULT.withVertexLabel("clubs"), "did you mean 'club'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 a~2 b~3 a                                  | a b a / 0-1 1-2
            class;Id~a;3~b;2~a;1~c;4                     | a b a c / 0-1 1-2
            Id,Label,Type~1,Ann,a~2,Bob,b~3.0,Cy,a       | a b a / 0-1 1-2
            1,a~2,b                                      | a b _ / 0-1 1-2
            0,a~1,b~2,a                                  | has no row for vertex 3, but one for 0
            1,a~2,b~1,c                                  | :3: vertex 1 has both
            id,age,town~1,5,x                            | cannot tell which column has the labels
            """)
    void aTableGivesTheLabels(String table, String outcome) throws IOException {
        ReadOptions options = ReadOptions.DEFAULT.withLabels(file("labels", table));
        if (outcome.contains(" / ")) {
            assertThat(Shapes.text(read("1 2~2 3", options))).isEqualTo(outcome);
        } else {
            assertRefused("1 2~2 3", options, outcome);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            a-b-c-a                       ! _ _ _ / 0-1 0-2 1-2
            a(C) - b(O):double, b-c(N=1)  ! C O N=1 / 0-1:double 1-2
            C Cl O | 0-1:single 0-2:x     ! C Cl O / 0-1:single 0-2:x
            Cl                            ! Cl /
            """)
    void aTypedPatternIsItsGraph(String text, String graph) {
        assertThat(Shapes.text(GraphFiles.parsePattern(text, Shapes.path(2), notes::add)
                                .graph())
                        .strip())
                .isEqualTo(graph);
    }
}
