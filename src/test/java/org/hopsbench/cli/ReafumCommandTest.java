package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.format.GspanWriter;
import org.hopsbench.graph.Graph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReafumCommandTest {
    private static final String MINE = "mine --graphs @/db.txt --algorithm reafum ";
    private static final String PLANTED =
            "planted:graphs=12,vertices=16,patterns=2,pattern-vertices=6,support=6,edits=1";

    /** A path of four, twice as it is, once with another end and once without its end. */
    private static final List<Graph> PATHS = List.of(
            Shapes.of("a b c d", "0-1 1-2 2-3"),
            Shapes.of("a b c d", "0-1 1-2 2-3"),
            Shapes.of("a b c x", "0-1 1-2 2-3"),
            Shapes.of("a b c", "0-1 1-2"));

    @TempDir
    private Path folder;

    @BeforeEach
    void writeDatabase() throws IOException {
        Files.writeString(
                folder.resolve("db.txt"),
                IntStream.range(0, PATHS.size())
                        .mapToObj(i -> GspanWriter.text("1" + i, PATHS.get(i)))
                        .collect(Collectors.joining()));
        try (InputStream sample = getClass().getResourceAsStream("/inputs/path.truth.json")) {
            Files.copy(Objects.requireNonNull(sample), folder.resolve("truth.json"));
        }
    }

    @Test
    void eachEditLetsAnotherGraphSupportThePath() {
        for (int edits = 0; edits <= 2; edits++) {
            assertThat(Call.of(folder, MINE + "--support 2 --min-vertices 4 --edits " + edits)
                            .column("support"))
                    .containsExactly(Integer.toString(2 + edits));
        }
    }

    @Test
    void instancesComeWithTheirGraphsEditsAndVertices() {
        Call call = Call.of(folder, MINE + "--support 4 --min-vertices 4 --edits 2 --instances --svg @/sheet.svg");
        assertThat(call.column("graph")).containsExactly("10", "11", "12", "13");
        assertThat(call.column("edits")).containsExactly("0", "0", "1", "2");
        // A vertex's id is its letter's position, so the pattern's text spells the embedding.
        String labels = call.column("pattern").get(0).substring(0, 7);
        String ids = labels.replace('a', '0').replace('b', '1').replace('c', '2');
        assertThat(call.column("embedding"))
                .containsExactly(
                        ids.replace('d', '3'), ids.replace('d', '3'), ids.replace('d', '3'), ids.replace('d', '-'));
        assertThat(folder.resolve("sheet.svg"))
                .content()
                .contains("support 4, unedited in 2", "1 edit, in 1 graph", "2 edits, in 1 graph");
    }

    @Test
    void aTruthFileOfTheFirstFormatScoresARun() {
        assertThat(Call.of(folder, MINE + "--support 3 --edits 1 --min-vertices 3 --truth @/truth.json")
                        .err())
                .contains(
                        "recovered 1 of 2 planted patterns within 1 edit, 1 of them exactly, at a mean edit distance of 0; 2 other patterns reported");
    }

    @Test
    void theGeneratorSavesItsTruthBesideTheDatabase() throws IOException {
        assertThat(Call.of(folder, "data generate " + PLANTED + " --out @/p.gml")
                        .status())
                .isZero();
        String flags = " --algorithm reafum --support 6 --edits 1 --representatives 12 --truth @/p.truth.json";
        Call saved = Call.of(folder, "mine --graphs @/p.gml" + flags);
        assertThat(saved.err()).contains("recovered 2 of 2 planted patterns");
        assertThat(saved.out())
                .isEqualTo(Call.of(folder, "mine --graphs " + PLANTED + flags).out());
        Files.delete(folder.resolve("p.gml"));
        Call.of(folder, "data generate " + PLANTED + " --out @/p.gml").assertRefused("p.truth.json exists already");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --support 2 --max-instances 10  | cut short by --max-instances in representative 1 of 1, after 0 patterns
            --support 2 --max-patterns 2    | cut short by --max-patterns in representative 1 of 1, after 2 patterns
            --support 5                     | no pattern has instances in 5 of the 4 graphs
            --support 2 --samples 3         | ignores --samples
            --support 2 --representatives 9 | only 4 graphs, so all are representatives
            """)
    void whatARunLeavesOutIsSaid(String flags, String message) {
        Call call = Call.of(folder, MINE + flags);
        assertThat(call.status()).isZero();
        assertThat(call.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --edits -1              | --edits is '-1'; give a whole number from 0 to 16
            --edits 17              | --edits is '17'
            --representatives 0     | --representatives is '0'
            --radius -1             | --radius is '-1'
            --min-vertices 11       | --min-vertices is 11; give 1 to 10
            --max-instances 0       | --max-instances is '0'
            --instances --graph-ids | leave out --graph-ids
            --save @/p.json         | reafum takes no --save
            --importance 10%        | use --algorithm ps or bps
            --truth @/none.json     | none.json
            --truth @/db.txt        | db.txt: is damaged
            """)
    void badFlagsAreRefused(String flags, String message) {
        Call.of(folder, MINE + "--support 2 " + flags).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mine --graphs @/db.txt --support 2 --edits 1 | exact takes no --edits; add --algorithm reafum
            data info planted:graphs=5,support=6         | 6 copies do not fit in 5 graphs
            data info planted:vertices=5                 | patterns of 10 vertices are too large
            """)
    void soAreOtherMistakes(String words, String message) {
        Call.of(folder, words).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format" : 1 | "format" : 2 | format 2 is newer
            "to" : 3     | "to" : 4     | pattern 0 has 4 vertices and an edge 2–4
            "d"          | null         | pattern 0 has a null
            "patterns"   | "other"      | is damaged
            """)
    void aDamagedTruthFileIsRefused(String right, String wrong, String message) throws IOException {
        Path file = folder.resolve("truth.json");
        Files.writeString(file, Files.readString(file).replace(right, wrong));
        Call.of(folder, MINE + "--support 2 --truth @/truth.json").assertRefused(message);
    }

    @Test
    void theStudiesScoreTimeAndDraw() throws IOException {
        Files.writeString(folder.resolve("r.toml"), """
                format = 1
                id = "r"
                [[measure]]
                study = "approximate"
                data = { graph = "%s" }
                algorithms = ["reafum", "fsg", "gaston-graphs"]
                support = 6
                edits = 1
                representatives = 12
                checkpoints = [1]
                min-vertices = 5
                warm-up = "1ms"
                [[measure]]
                study = "phases"
                data = { graph = "db.txt" }
                algorithms = ["reafum-greedy"]
                max-instances = 1
                warm-up = "1ms"
                [[measure]]
                study = "variations"
                data = { graph = "db.txt" }
                algorithms = ["reafum"]
                support = 4
                edits = 2
                min-vertices = 2
                families = 1
                [[quantity]]
                measure = "variations"
                column = "found"
                where = { example = "rescue" }
                [[chart]]
                name = "sheet"
                kind = "patterns"
                quantity = "found"
                panels = "family"
                series = "caption"
                """.formatted(PLANTED));
        Call call = Call.of(folder, "run @/r.toml --out @");
        assertThat(call.status()).as(call.err()).isZero();
        List<Row> rows =
                Table.read(folder.resolve("results/local/r/measurements.csv")).rows();
        assertThat(fields(rows, "approximate", "algorithm", "representatives", "final", "status"))
                .containsExactly("reafum 1 false ok", "reafum 12 true ok", "fsg  true ok", "gaston-graphs   no-data");
        assertThat(fields(rows, "approximate", "planted", "reachable", "recovered")
                        .get(1))
                .isEqualTo("2 2 2");
        assertThat(fields(rows, "phases", "method", "status"))
                .containsExactly("selection ok", "greedy mining out-of-memory");
        assertThat(fields(rows, "variations", "example", "caption"))
                .contains("summary exact, support 4")
                .endsWith("rescue support 4, unedited in 2", "rescue 2 edits, in 1 graph", "rescue 1 edit, in 1 graph");
        assertThat(folder.resolve("plots/local/r/sheet.svg"))
                .content()
                .contains("unedited in 2")
                .doesNotContain("exact, support");
    }

    private static List<String> fields(List<Row> rows, String measure, String... columns) {
        return rows.stream()
                .filter(row -> row.text(Columns.MEASURE).equals(measure))
                .map(row ->
                        Arrays.stream(columns).map(Column::text).map(row::text).collect(Collectors.joining(" ")))
                .toList();
    }
}
