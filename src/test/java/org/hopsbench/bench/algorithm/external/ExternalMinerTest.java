package org.hopsbench.bench.algorithm.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hopsbench.Shapes;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miners;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternalMinerTest {
    private static final String ENTRY = """
            task = 'mine'
            arguments = ['{graph}', '{support}', '{max-vertices}']
            [input]
            format = 'gspan'
            [output]
            pattern = '^# (?<support>\\S+)'
            """;

    /** At a support of 2, the frequent trees are C (3), O (2) and C-O (2). */
    private static final List<Graph> DATABASE =
            List.of(Shapes.of("C O", "0-1:single"), Shapes.of("C C O", "0-1:double 1-2:single"), Shapes.of("C N", ""));

    private static final MiningOptions OPTIONS = MiningOptions.of(Support.of(2)).withTime(Fake.AMPLE);

    @TempDir
    Path folder;

    @Test
    void omittedSingleVerticesAreAddedAsTheExactMinerCountsThem() throws IOException {
        List<FrequentPattern> truth =
                Miners.named("exact").mine(DATABASE, OPTIONS).patterns();
        Row row = mine(ENTRY + "omits-single-vertices = true", "echo '# 2'; echo 't 1'", OPTIONS);
        assertThat(row.fields()).containsOnlyKeys("status", "note", "seconds", "patterns", "trees", "support_sum");
        assertThat(row.number(Columns.PATTERNS)).hasValue(truth.size());
        assertThat(row.number(Columns.TREES)).hasValue(truth.size());
        assertThat(row.number(Columns.SUPPORT_SUM))
                .hasValue(truth.stream().mapToInt(FrequentPattern::support).sum());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gspan      | 't # 0;v 0 0;v 1 1;e 0 1 0;t # 1;v 0 1;v 1 1;v 2 2;e 0 1 1;e 1 2 0;'
            three-line | '# 1 0 2 1;0 1 ;1 2 0 ;# 2 0 3 2;1 1 2 ;1 2 1 2 3 0 ;$;'
            tve        | 't 2 1;v 0 0 1;v 1 1 1;e 0 1 0;t 3 2;v 0 1 1;v 1 1 2;v 2 2 1;e 0 1 1;e 1 2 0;'
            """)
    void labelsAreNumberedAcrossTheDatabaseAndEmptyGraphsLeftOut(String format, String expected) throws IOException {
        Fake fake = new Fake(folder, ENTRY.replace("gspan", format), "cp \"$1\" \"$here/input\"");
        fake.miner()
                .mine(
                        List.of(
                                Shapes.of("a b", "0-1:y"),
                                new GraphBuilder().build(),
                                Shapes.of("b b c", "0-1:x 1-2:y")),
                        OPTIONS);
        assertThat(fake.kept("input").replace('\n', ';')).isEqualTo(expected);
    }

    @Test
    void argumentsArriveAsWrittenWithTheirPlaceholdersFilled() throws IOException {
        String arguments = """
                ['a b', '$(touch x); * > "y"', '', '{{print}', '-s={support}', '{max-vertices}', '{max-edges}', '{samples}',
                 '{threads}', '{seed}', '{here}', '{support-share}']""";
        Fake fake = new Fake(
                folder,
                ENTRY.replace("['{graph}', '{support}', '{max-vertices}']", arguments),
                "printf '%s\\n' \"$@\" > \"$here/args\"");
        fake.miner()
                .mine(
                        DATABASE,
                        MiningOptions.of(Support.parse("50%"))
                                .withMaxEdges(4)
                                .withSamples(7)
                                .withThreads(3)
                                .withSeed(-1));
        List<String> seen = fake.kept("args").lines().toList();
        assertThat(seen)
                .startsWith(
                        "a b",
                        "$(touch x); * > \"y\"",
                        "",
                        "{print}",
                        "-s=2",
                        "5",
                        "4",
                        "7",
                        "3",
                        "2147483647",
                        fake.folder.toString());
        assertThat(Double.parseDouble(seen.get(11)) * 3).isStrictlyBetween(1.999, 2.0);
    }

    @Test
    void speltOutPatternsGiveTheirSizesAndLargerOnesAreDropped() throws IOException {
        String entry = ENTRY + "finds = 'subgraphs'\nvertex = '^v'\nedge = '^e'\nomits-single-vertices = true";
        String script = "printf '%s\\n' '# 2' v v e '# 3' v v v v e e e '# 2' v v v e e e";
        List<Integer> sizes = new ArrayList<>();
        Row row = new Fake(folder, entry, script).miner().mine(DATABASE, OPTIONS.withMaxVertices(3), sizes::add);
        assertThat(sizes).containsExactlyInAnyOrder(1, 1, 2, 3);
        assertThat(row.number(Columns.TREES)).hasValue(3);
        assertThat(row.number(Columns.SUPPORT_SUM)).hasValue(3 + 2 + 2 + 2);
        assertThat(mine(entry, "echo '# 2'", OPTIONS).is(Status.FAILED)).isTrue();
        assertThatThrownBy(() -> mine(ENTRY + "vertex = '^v'", "", OPTIONS))
                .hasMessageContaining("'vertex' and 'edge' go together");
    }

    @Test
    void resultsComeFromTheFileAndTheTimeFromTheProgram() throws IOException {
        String entry = ENTRY.replace("{graph}", "{output}") + "file = 'out/found'\nmilliseconds = 'took (\\S+)'";
        Row row = mine(entry, "echo '# 9'; echo '# 3' > \"$1\"; echo took 1.5e3 >&2", OPTIONS);
        assertThat(row.only(Columns.SECONDS, Columns.PATTERNS, Columns.SUPPORT_SUM)
                        .fields()
                        .values())
                .containsExactly("1.5", "1", "3");
        assertThat(mine(entry, "echo '# 3' > \"$1\"", OPTIONS).text(Columns.NOTE))
                .endsWith("reads as its time");
    }

    @Test
    void subgraphsAreFilteredBySizeOrRefused() throws IOException {
        String entry = ENTRY + "finds = 'subgraphs'";
        String script = "printf '# 3 1 0\\n# 2 3 2\\n# 2 3 3\\n# 2 4 4\\n# 2 5 3\\n'";
        assertThat(mine(entry, script, OPTIONS)
                        .only(Columns.PATTERNS, Columns.TREES)
                        .fields()
                        .values())
                .containsExactly("5", "");
        MiningOptions small = OPTIONS.withMaxEdges(3);
        assertThat(mine(entry, script, small).text(Columns.NOTE))
                .isEqualTo("fake cannot be limited to 4 vertices and 3 edges");
        Row row = mine(entry.replace("\\S+)", "\\S+) (?<vertices>.) (?<edges>.)"), script, small);
        assertThat(row.only(Columns.PATTERNS, Columns.TREES, Columns.SUPPORT_SUM)
                        .fields()
                        .values())
                .containsExactly("3", "2", "7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo nonsense  | printed no line
            echo '# many'  | unreadable or infrequent pattern: # many
            echo '# 1'     | unreadable or infrequent pattern: # 1
            echo '# 2'; exit 3 | ended with exit status 3
            """)
    void garbageFails(String script, String cause) throws IOException {
        Row row = mine(ENTRY, script, OPTIONS);
        assertThat(row.text(Columns.STATUS)).isEqualTo("failed");
        assertThat(row.text(Columns.NOTE)).contains(cause);
        assertThat(row.text(Columns.PATTERNS)).isEmpty();
    }

    @Test
    void silenceIsRightWhereNothingIsFrequent() throws IOException {
        assertThat(mine(ENTRY, "", MiningOptions.of(Support.of(4))).text(Columns.PATTERNS))
                .isEqualTo("0");
        assertThat(mine(ENTRY + "omits-single-vertices = true", "", MiningOptions.of(Support.of(3)))
                        .text(Columns.PATTERNS))
                .isEqualTo("1");
        assertThat(mine(ENTRY + "omits-single-vertices = true", "", OPTIONS).text(Columns.STATUS))
                .isEqualTo("failed");
    }

    @ParameterizedTest
    @CsvSource({
        "max-graphs, 3, 2",
        "max-vertices, 3, 2",
        "max-vertex-labels, 3, 2",
        "max-edge-kinds, 2, 1",
        "max-pattern-vertices, 10, 9",
        "min-pattern-vertices, 10, 11",
        "connected-only, false, true",
        "spanning, \"wilson\", \"kruskal\""
    })
    void aTaskJustBeyondALimitIsUnsupported(String key, String met, String missed) throws IOException {
        String entry = ENTRY + "[limits]\n" + key + " = ";
        assertThat(mine(entry + met, "echo '# 2'", OPTIONS).text(Columns.STATUS))
                .isEqualTo("ok");
        assertThat(mine(entry + missed, "echo '# 2'", OPTIONS).text(Columns.STATUS))
                .isEqualTo("unsupported");
    }

    @Test
    void optionsThatTheArgumentsCannotExpressAreUnsupported() throws IOException {
        assertThat(List.of(
                        mine(ENTRY, "", OPTIONS.withThreads(2)),
                        mine(ENTRY, "", OPTIONS.withMaxPatterns(5)),
                        mine(ENTRY.replace("{max-vertices}", "10"), "", OPTIONS)))
                .allMatch(row -> row.is(Status.UNSUPPORTED));
    }

    private Row mine(String entry, String script, MiningOptions options) throws IOException {
        return new Fake(folder, entry, script).miner().mine(DATABASE, options);
    }
}
