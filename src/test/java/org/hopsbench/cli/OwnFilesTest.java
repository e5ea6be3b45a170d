package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsbench.Archives;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunLock;
import org.hopsbench.bench.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags for reading, in every command, and the way out of the program for what was read. */
class OwnFilesTest {
    /** A path of the kinds x, y, x. */
    private static final String GML =
            "graph [ node [ id 0 kind \"x\" ] node [ id 1 kind \"y\" ] node [ id 2 kind \"x\" ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]";

    private static final Path INPUTS = Path.of("src", "test", "resources", "inputs");

    @TempDir
    private Path folder;

    @BeforeEach
    void writeGraph() throws IOException {
        Files.writeString(folder.resolve("g.gml"), GML);
    }

    private Call hops(String words) {
        Call call = Call.of(folder, words);
        assertThat(call.status()).as(call.err()).isZero();
        return call;
    }

    private Call piped(byte[] input, String words) {
        InputStream usual = System.in;
        System.setIn(new ByteArrayInputStream(input));
        try {
            return hops(words);
        } finally {
            System.setIn(usual);
        }
    }

    @Test
    void databasesAsUsersBringThemGiveTheirKnownPatterns() {
        Call named = Call.of(INPUTS, "mine --graphs @/named-labels.txt --support 2 --graph-ids");
        assertThat(named.column("pattern")).containsExactly("C", "Cl", "O", "C Cl | 0-1:single");
        assertThat(named.column("support")).containsExactly("3", "2", "2", "2");
        assertThat(named.column("graphs").get(0)).isEqualTo("4 17 10");
        assertThat(Call.of(INPUTS, "mine --graphs @/five-copies.txt --support 2")
                        .out())
                .endsWith("pattern\n0,1,0,2,a\n");
        assertThat(Call.of(INPUTS, "mine --graphs @/stars.txt --support 3 --max-vertices 15")
                        .column("vertices"))
                .isEqualTo(
                        IntStream.rangeClosed(1, 15).mapToObj(Integer::toString).toList());
        Call dangling = Call.of(INPUTS, "mine --graphs @/dangling-edge.txt --support 1");
        dangling.assertRefused("dangling-edge.txt:4: ");
        dangling.assertRefused("vertex 2");
        assertThat(Call.of(INPUTS, "count --algorithm exact --graph @/both-directions.txt --patterns @/path3.txt")
                        .err())
                .containsOnlyOnce("1 loop and")
                .contains("repeated edge");
    }

    @Test
    void everyCommandThatReadsGraphsTakesTheFlags() throws IOException {
        String flags = " --format gml --vertex-label kind";
        assertThat(hops("data info @/g.gml" + flags).column("vertex_labels")).containsExactly("2");
        assertThat(hops("count --graph @/g.gml --pattern a(x)-b(y) --pattern a-b" + flags)
                        .column("estimate"))
                .containsExactly("2", "4");
        Files.writeString(folder.resolve("p.gml"), "graph [ node [ id 0 kind \"y\" target 1 ] ]");
        assertThat(hops("stats --graph @/g.gml --patterns @/p.gml" + flags).err())
                .doesNotContain("ignored");
        assertThat(hops("mine --graphs @/g.gml --support 1 --save @/p.json" + flags)
                        .column("pattern"))
                .hasSize(4)
                .contains("x", "y");
        assertThat(hops("embed --patterns @/p.json --graphs @/g.gml" + flags).out())
                .endsWith("0,,1,1,1,1\n");
        assertThat(hops("similar --patterns @/p.json --graphs @/g.gml --query @/p.gml" + flags)
                        .column("similarity"))
                .containsExactly("0.25");
        hops("data generate ego-nets:graph=@/g.gml --out @/nets.gml" + flags);
        assertThat(folder.resolve("nets.gml")).content().contains("predicate \"y\"");
        assertThat(hops("data convert @/g.gml --to gspan" + flags).out()).contains("v 1 y");
    }

    @Test
    void flagsThatReachNoFileAreRefusedAndThoseThatPassADatasetByAreNoted() {
        Call.of(folder, "data info people: --vertex-label kind").assertRefused("--vertex-label cannot apply");
        Call.of(folder, "data info @/g.gml --format gmll").assertRefused("did you mean 'gml'?");
        assertThat(hops("data info people: @/g.gml --vertex-label kind").err())
                .contains("is read without --vertex-label");
    }

    @Test
    void standardInputIsAFileOfAnySizeAndIsReadOnce() throws IOException {
        assertThat(piped(Archives.gzip(GML.getBytes(StandardCharsets.UTF_8)), "count --graph - --pattern a-b-c")
                        .column("estimate"))
                .containsExactly("2");
        assertThat(piped(
                                "1000001 1000002\n"
                                        .repeat(300_000)
                                        .concat("1 2")
                                        .getBytes(StandardCharsets.UTF_8),
                                "data info -")
                        .column("edges"))
                .containsExactly("2");
        Call.of(folder, "count --graph - --patterns -").assertRefused("only once");
    }

    @Test
    void pipedMoleculesGetTheHydrogensOfTheMinedOnes() throws IOException {
        byte[] water = "smiles\nO\n".getBytes(StandardCharsets.UTF_8);
        assertThat(piped(water, "mine --graphs - --hydrogens --support 1 --save @/p.json")
                        .column("pattern"))
                .hasSize(4);
        assertThat(piped(water, "embed --graphs - --patterns @/p.json").out()).endsWith(",1,1,1,1\n");
    }

    @Test
    void convertingLosesNothingAndOverwritesNothing() {
        Call.of(folder, "data convert @/g.gml --vertex-label kind --out @/g.csv")
                .assertRefused("no place for labels of vertices");
        hops("data convert @/g.gml --vertex-label kind --out @/g.csv.gz --labels-out @/l.csv");
        assertThat(hops("count --graph @/g.csv.gz --labels @/l.csv --pattern a(x)-b(y)-c(x)")
                        .column("estimate"))
                .containsExactly("2");
        Call.of(folder, "data convert people: --out @/g.gml").assertRefused("exists already");
        assertThat(folder.resolve("g.gml")).hasContent(GML);
    }

    @Test
    void aDecimalCommaIsAPointUnlessItMaySeparateThousands() {
        assertThat(hops("mine --graphs @/g.gml --support 99,5%").column("support"))
                .containsOnly("1");
        assertThat(hops("count --graph @/g.gml --pattern a-b --time 0,500s --precision 2,5%")
                        .column("estimate"))
                .containsExactly("4");
        Call.of(folder, "count --graph @/g.gml --pattern a-b --time 1,500s").assertRefused("is not a duration");
    }

    @Test
    void aTurkishJvmWithALegacyEncodingGivesTheSameOutput() throws Exception {
        Files.writeString(folder.resolve("g.csv"), "SOURCE_ID;TARGET_ID;KIND\nİ;I;é\nI;ı;é\n");
        String words = "data info @/g.csv --edge-label KIND --format CSV";
        Process process = Call.start(folder, "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9", words);
        assertThat(process.waitFor()).isZero();
        Call usual = hops(words);
        assertThat(folder.resolve("log")).usingCharset(StandardCharsets.UTF_8).hasContent(usual.err() + usual.out());
    }

    @Test
    void aGraphThatOutgrowsTheHeapSaysHowToGetMore() throws Exception {
        Files.writeString(
                folder.resolve("g.mtx"), "%%MatrixMarket matrix coordinate pattern general\n9000000 9000000 1\n1 2\n");
        assertThat(Call.start(folder, "-Xmx24m", "data info @/g.mtx").waitFor()).isOne();
        assertThat(folder.resolve("log"))
                .content()
                .contains("out of memory", "HOPS_JAVA_OPTS=-Xmx")
                .doesNotContain("\tat ");
    }

    @Test
    void aLabelOrANameIsNeverAFormula() throws IOException {
        Files.writeString(folder.resolve("db.txt"), "t # =1+1 @class\nv 0 -a\nt # +b c\nv 0 -a\n");
        assertThat(hops("mine --graphs @/db.txt --support 2 --graph-ids --embedding --save @/p.json")
                                .out()
                        + hops("embed --graphs @/db.txt --patterns @/p.json").out()
                        + hops("similar --graphs @/db.txt --patterns @/p.json").out()
                        + hops("data info --each @/db.txt").out())
                .contains("'=1+1", "'@class")
                .doesNotContainPattern("(?m)(^|,)\"?[-=+@]");
    }

    @Test
    void aRunInACodePageKeepsNamesAsTextAndItsFolderToItself() throws IOException {
        String name = "=é<script>|_$x\\";
        Files.writeString(folder.resolve("g.txt"), "1 2\n");
        Files.writeString(folder.resolve("mine.toml"), """
                format = 1
                id = 'mine'
                [[measure]]
                study = 'loading'
                data = { name = '%s', graph = 'g.txt' }
                algorithms = 'cache'
                warm-up = '1ms'
                [[quantity]]
                column = 'edges'
                [[chart]]
                name = 'edges'
                quantity = 'edges'
                """.formatted(name), Charset.forName("windows-1252"));
        assertThat(hops("run @/mine.toml --out @").err()).contains("read as windows-1252");
        Path results = folder.resolve("results/local/mine");
        assertThat(Table.read(results.resolve("summary.csv")).rows().get(0).fields())
                .containsEntry("dataset", name)
                .containsEntry("edges", "1");
        assertThat(results.resolve("summary.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("'" + name);
        assertThat(results.resolve("summary.md"))
                .content(StandardCharsets.UTF_8)
                .contains("=é\\<script\\>\\|\\_\\$x\\\\");
        assertThat(results.resolve("summary.tex"))
                .content(StandardCharsets.UTF_8)
                .contains("=é$<$script$>$$|$\\_\\$x\\textbackslash{}");
        assertThat(folder.resolve("results/local/report.html"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("é<script>");
        assertThat(folder.resolve("plots/local/mine/edges.svg"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("<script>");
        RunLock lock = RunLock.results(new RunFolder(folder, "local"));
        try (lock) {
            for (String command : List.of("run @/mine.toml", "report")) {
                Call second = Call.of(folder, command + " --out @");
                assertThat(second.err()).contains("another hops is running under this name");
                assertThat(second.status()).isEqualTo(2);
            }
        }
    }
}
