package org.hopsbench.bench.algorithm.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.Shapes;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Query;
import org.hopsbench.count.Semantics;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ExternalCounterTest {
    private static final String SINGLE = """
            task = 'count'
            arguments = ['{graph}', '{pattern}']
            input = { format = 'tve' }
            [output]
            estimate = '^estimate (.*)'
            """;

    private static final String BATCH = """
            task = 'count'
            arguments = []
            input = { format = 'tve', directory = 'bin', list = 'data/list', pattern = 'data/{number}.q', list-line = '{number}.q' }
            [output]
            estimate = '^estimate (.*)'
            milliseconds = '^took (.*)'
            ready = '^ready'
            """;

    private static final Graph GRAPH = Shapes.complete(6);

    /** The fakes answer with the number of vertices, which tells the queries apart. */
    private static final List<Query> PATHS = IntStream.rangeClosed(2, 5)
            .mapToObj(n -> Shapes.query(GRAPH, Shapes.path(n)))
            .toList();

    @TempDir
    Path folder;

    @Test
    void aBatchIsOneProcessWhoseOwnTimesCount() throws IOException {
        Fake fake = batch("", "");
        List<Row> rows = fake.counter().count(PATHS, 1, Fake.AMPLE);
        assertThat(outcomes(rows)).isEqualTo("2 3 4 5");
        assertThat(rows)
                .extracting(row -> row.text(Columns.SECONDS))
                .containsExactly("0.002", "0.003", "0.004", "0.005");
        assertThat(fake.kept("starts").lines()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            kill -SEGV $$                          @ failed
            printf 'estimate 1\\ntook 1'; exit 1   @ failed
            exit 0                                 @ failed
            continue                               @ failed
            echo estimate 9; echo took 9           @ failed
            dd if=/dev/zero bs=90000000 count=1 | sleep 600 @ out-of-memory
            echo estimate 3; echo took 61000; continue @ timeout
            """)
    void aMishapInMidBatchCostsOnlyItsQuery(String mishap, String status) throws IOException {
        Fake fake = batch("", mishap);
        assertThat(outcomes(fake.counter().count(PATHS, 1, Fake.AMPLE))).isEqualTo("2 " + status + " 4 5");
    }

    @Test
    void aHangInMidBatchCostsOnlyItsQuery() throws IOException {
        Fake fake = batch("", "sleep 600");
        Duration limit = Duration.ofSeconds(2);
        assertThat(outcomes(fake.counter().count(PATHS, 1, limit))).isEqualTo("2 timeout 4 5");
        assertThat(fake.pulses).contains(limit, Duration.ofSeconds(60));
    }

    @Test
    void aPatternThatCrashesTheLoadingIsSingledOut() throws IOException {
        Fake fake = batch("for q in $(cat ../data/list); do grep -q '^t 4' ../data/$q && exit 1; done", "");
        assertThat(outcomes(fake.counter().count(PATHS, 1, Fake.AMPLE))).isEqualTo("2 3 failed 5");
    }

    @Test
    void aGraphThatDoesNotLoadIsTriedOnce() throws IOException {
        Fake fake = batch("dd if=/dev/zero bs=90000000 count=1 | sleep 600", "");
        assertThat(fake.counter().count(PATHS, 1, Fake.AMPLE))
                .hasSize(4)
                .allMatch(row ->
                        row.is(Status.OUT_OF_MEMORY) && row.text(Columns.NOTE).endsWith("(while loading)"));
        assertThat(fake.kept("starts").lines()).hasSize(1);
    }

    @Test
    void anExitStatusMayStandForZero() throws IOException {
        Fake fake = new Fake(folder, BATCH + "zero-status = 2", script("", "exit 2"));
        assertThat(outcomes(fake.counter().count(PATHS, 1, Fake.AMPLE))).isEqualTo("2 0 4 5");
    }

    @ParameterizedTest
    @CsvSource({
        "-nan, failed",
        "inf, failed",
        "-3, failed",
        "'1,5', failed",
        "1e99999999, failed",
        "0.000, none-found",
        "12.50, 12.5",
        "1e400, 1E+400"
    })
    void onlyANumberFromZeroUpIsAnEstimate(String printed, String outcome) throws IOException {
        List<Row> rows = new Fake(folder, SINGLE, "echo estimate " + printed)
                .counter()
                .count(PATHS.subList(0, 1), 1, Fake.AMPLE);
        assertThat(outcomes(rows)).isEqualTo(outcome);
        assertThat(rows.get(0).text(Columns.NOTE)).endsWith(outcome.equals("failed") ? printed : "");
    }

    @Test
    void aProcessPerQueryNeverSeesAnEarlierAnswer() throws IOException {
        String entry = SINGLE.replace("{graph}", "{output}") + "file = 'answer'";
        Fake fake = new Fake(
                folder,
                entry,
                "read t n m < \"$2\"; case $n in 3) ;; 4) exit 1 ;; *) echo estimate $n > \"$1\" ;; esac");
        assertThat(outcomes(fake.counter().count(PATHS, 1, Fake.AMPLE))).isEqualTo("2 failed failed 5");
    }

    @Test
    void patternsShareTheNumberingOfTheGraphThatTheySee() throws IOException {
        Graph graph = Shapes.of("a b c", "0-1:x 1-2:y");
        Fake fake = new Fake(folder, SINGLE, "cat \"$1\" \"$2\" >> \"$here/seen\"; echo estimate 1");
        fake.counter()
                .count(
                        List.of(Shapes.query(graph, Shapes.of("b c", "0-1:y")), Shapes.query(graph, Shapes.path(2))),
                        1,
                        Fake.AMPLE);
        assertThat(fake.kept("seen").replace('\n', ';'))
                .isEqualTo("t 3 2;v 0 0 1;v 1 1 2;v 2 2 1;e 0 1 0;e 1 2 1;t 2 1;v 0 1 1;v 1 2 1;e 0 1 1;"
                        + "t 3 2;v 0 0 1;v 1 0 2;v 2 0 1;e 0 1 0;e 1 2 0;t 2 1;v 0 0 1;v 1 0 1;e 0 1 0;");
    }

    @Test
    void whatTheFilesOrTheProgramCannotExpressIsNotAsked() throws IOException {
        Graph graph = Shapes.of("a=1 a=2 a=2 b=1", "0-1:x 1-2:x 0-2:x 0-3:x 1-3:y");
        Pattern valued = new Pattern("p", Shapes.of("a=1 a", "0-1"));
        List<Query> queries = List.of(
                Query.of(graph, valued),
                Query.of(graph, valued, Semantics.EMBEDDINGS.ignoringValues()),
                Query.of(graph, valued.withoutValues(), Semantics.HOMOMORPHISMS),
                Shapes.query(graph, Shapes.of("a b=1", "0-1")),
                Shapes.query(graph, Shapes.of("a z", "0-1")),
                Shapes.query(graph, Shapes.cycle(3)),
                Shapes.query(graph, Shapes.of("a b", "0-1:x")),
                Shapes.query(graph, Shapes.of("a a", "0-1:x")));
        Fake fake =
                new Fake(folder, SINGLE + "[limits]\ntrees-only = true\nignores-edge-labels = true", "echo estimate 7");
        assertThat(outcomes(fake.counter().count(queries, 1, Fake.AMPLE)))
                .isEqualTo("unsupported 7 unsupported 7 0 unsupported unsupported 7");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGraphWithSeveralLabelsOnAVertexOrAnEdgeIsNotHandedOver(boolean onEdge) throws IOException {
        GraphBuilder builder = new GraphBuilder();
        builder.addEdge(builder.addVertex("a"), builder.addVertex("a"), "x");
        if (onEdge) {
            builder.addEdgeLabel(0, 1, "y");
        } else {
            builder.addVertexLabel(0, "b");
        }
        Query query = Shapes.query(builder.build(), Shapes.of("a a", "0-1:x"));
        Fake fake = new Fake(folder, SINGLE, "echo estimate 2");
        List<Row> rows = fake.counter().count(List.of(query), 1, Fake.AMPLE);
        assertThat(outcomes(rows)).isEqualTo("unsupported");
        assertThat(rows.get(0).text(Columns.NOTE)).isEqualTo("fake takes one label on each vertex and edge");
    }

    private Fake batch(String loading, String onThreeVertices) throws IOException {
        return new Fake(folder, BATCH, script(loading, onThreeVertices));
    }

    private static String script(String loading, String onThreeVertices) {
        return """
                echo start >> "$here/starts"
                %s
                echo ready
                for q in $(cat ../data/list); do
                  read t n m < ../data/$q
                  if [ $n = 3 ]; then :
                    %s
                  fi
                  echo estimate $n
                  echo took $n
                done
                """.formatted(loading, onThreeVertices);
    }

    private static String outcomes(List<Row> rows) {
        return rows.stream()
                .map(row -> row.text(row.is(Status.OK) ? Columns.ESTIMATE : Columns.STATUS))
                .collect(Collectors.joining(" "));
    }
}
