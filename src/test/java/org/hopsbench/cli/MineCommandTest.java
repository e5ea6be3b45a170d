package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hopsbench.Shapes;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Table;
import org.hopsbench.format.GraphFiles;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class MineCommandTest {
    private static final String MINE = "mine --graphs @/db.txt ";
    private static final String NAMED = """
            t # 4
            v 0 C
            v 1 Cl
            e 0 1 single
            t # 17
            v 5 Cl
            v 9 C
            v 2 O
            e 5 9 single
            e 9 2 double

            t # 10
            v 0 C
            v 1 O
            e 0 1 single
            t # -1
            """;

    @TempDir
    private Path folder;

    private Call mine(String database, String flags) throws IOException {
        Files.writeString(folder.resolve("db.txt"), database);
        return Call.of(folder, MINE + flags);
    }

    @Test
    void patternsComeWithTheInputsOwnIds() throws IOException {
        Call call = mine(NAMED, "--support 2 --graph-ids --embedding");
        assertThat(call.out()).isEqualTo("""
                id,vertices,edges,support,pattern,graphs,embedding_graph,embedding
                0,1,0,3,C,4 17 10,4,0
                1,1,0,2,Cl,4 17,4,1
                2,1,0,2,O,17 10,17,2
                3,2,1,2,C Cl | 0-1:single,4 17,4,0 1
                """);
        assertThat(call.err()).isEmpty();
        assertThat(mine(NAMED, "--support 1 --embedding").out()).endsWith("C Cl O | 0-1:single 0-2:double,17,9 5 2\n");
    }

    @Test
    void aGraphAddsOneToASupportHoweverOftenItHoldsThePattern() throws IOException {
        Call call = mine("t # 0\nv 0 a\nv 1 b\nv 2 a\nv 3 b\ne 0 1 x\ne 2 3 x\nt # 1\nv 0 a\n", "--support 2");
        assertThat(call.out()).endsWith("pattern\n0,1,0,2,a\n");
    }

    @Test
    void gspanOutputReadsBackAsThePatterns() throws IOException {
        String odd = "t # 0\nv 0 \"a b\"\nv 1 \"\"\nv 2 *\nv 3 <,|>\ne 0 1 \"x:y\"\ne 1 2 \"\"\ne 2 0 %\ne 2 3 1\n";
        List<String> patterns = mine(odd, "--support 1 --algorithm fsg").column("pattern");
        assertThat(patterns).doesNotHaveDuplicates().contains("*", "%2A", "a%20b", "<%2C%7C>");
        Files.writeString(
                folder.resolve("out.txt"),
                mine(odd, "--support 1 --algorithm fsg --output-format gspan --graph-ids --embedding")
                        .out());
        assertThat(GraphFiles.readGraphs(folder.resolve("out.txt"), note -> {}).stream()
                        .map(graph -> {
                            List<FrequentPattern> parts = Miners.named("fsg")
                                    .mine(List.of(graph), MiningOptions.of(Support.of(1)))
                                    .patterns();
                            return parts.get(parts.size() - 1).text();
                        }))
                .isEqualTo(patterns);
    }

    @Test
    void theSheetDrawsEveryVertexAndKeepsLabelsAsText() throws Exception {
        mine("t # 0\nv 0 <b>&\nv 1 c\ne 0 1 double\n", "--support 1 --svg @/sheet.svg");
        Document sheet = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("sheet.svg").toFile());
        // A vertex is a disc and its rim. The paths are the background, three frames and a double bond.
        assertThat(sheet.getElementsByTagName("circle").getLength()).isEqualTo(2 * 4);
        assertThat(sheet.getElementsByTagName("path").getLength()).isEqualTo(1 + 3 + 2);
        assertThat(sheet.getElementsByTagName("title").getLength()).isEqualTo(3);
        assertThat(sheet.getDocumentElement().getTextContent()).contains("<b>&", "id 2, support 1");
        assertThat(folder.resolve("sheet.svg")).content().doesNotContain("NaN");
    }

    @Test
    void aCutShortResultSaysSo() throws IOException {
        Call capped = mine(NAMED, "--support 2 --max-patterns 3");
        assertThat(capped.status()).isZero();
        assertThat(capped.column("pattern")).containsExactly("C", "Cl", "O");
        assertThat(capped.err()).contains("cut short by --max-patterns");
        assertThat(mine(NAMED, "--support 2 --max-patterns 4").err()).isEmpty();
        assertThat(mine(NAMED, "--support 2 --time 1us --output-format gspan").out())
                .contains("# cut short by --time");
    }

    @ParameterizedTest
    @CsvSource({"5,the database has 4", "100%,no vertex label occurs in more than 3"})
    void anEmptyResultSaysWhy(String support, String reason) throws IOException {
        Call call = mine("t # 0\nv 0 N\n" + NAMED, "--support " + support);
        assertThat(call.status()).isZero();
        assertThat(call.column("pattern")).isEmpty();
        assertThat(call.err()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "--support 0.1,is no support",
        "--support 0,is no support",
        "--support 101%,is no support",
        "--support 2 --algorithm bsp,unknown miner 'bsp'",
        "--support 2 --max-vertices 65,from 1 to 64",
        "--support 2 --samples 0,--samples is '0'",
        "--support 2 --svg @/db.txt,ends in .svg",
        "--support 2 --spanning wilsen,did you mean 'wilson'"
    })
    void badFlagsAreRefused(String flags, String message) throws IOException {
        mine(NAMED, flags).assertRefused(message);
    }

    @Test
    void localExactNamesTheGraphThatItRefuses() throws IOException {
        mine(
                        GspanWriter.text("7", Shapes.cycle(5)) + GspanWriter.text("42", Shapes.complete(10)),
                        "--support 1 --algorithm local-exact")
                .assertRefused("graph 42 has too many local spanning trees");
    }

    @Test
    void aMiningStudyGivesRecallAndStabilityAndLeavesGastonUnrun() throws IOException {
        // A triangle of three labels holds 9 trees, and each of its spanning trees 6.
        Files.writeString(folder.resolve("db.txt"), GspanWriter.text("0", Shapes.of("a b c", "0-1 1-2 0-2")));
        Files.writeString(folder.resolve("m.toml"), """
                format = 1
                id = "m"
                [[measure]]
                study = "mining"
                data = { graph = "db.txt" }
                algorithms = ["ps", "gaston"]
                support = 1
                samples = [1, 100]
                runs = 30
                warm-up = "1ms"
                [[quantity]]
                column = "recall"
                [[quantity]]
                column = "new_patterns"
                statistic = "sum"
                [table]
                rows = ["algorithm", "samples"]
                [[chart]]
                name = "recall"
                kind = "lines"
                quantity = "recall"
                x = "seconds"
                by = "samples"
                [[claim]]
                text = "t"
                source = "s"
                quantity = "recall"
                published = 1
                min-ratio = 1
                cases = [{ algorithm = "ps", samples = 1 }, { algorithm = "ps", samples = 100 }, { algorithm = "gaston" }]
                """);
        Call call = Call.of(folder, "run @/m.toml --out @");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(Double.parseDouble(call.column("recall").get(0))).isCloseTo(6.0 / 9, within(1e-9));
        assertThat(call.column("new_patterns")).containsExactly("9", "9", "");
        assertThat(Table.read(folder.resolve("results/local/m/claims.csv")).rows())
                .extracting(row -> row.text(Column.text("verdict")))
                .containsExactly("differs", "reproduced", "not-run");
        assertThat(folder.resolve("plots/local/m/recall.svg")).content().contains("one per value of samples");
    }
}
