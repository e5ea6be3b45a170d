package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which miners a name stands for, and which studies take them. */
class MinerRegistryTest {
    private static final String MINER = """
            public class %s implements org.hopsbench.mine.MatchingOperator {
                public Test prepare(org.hopsbench.graph.Graph g, org.hopsbench.mine.MiningOptions o, org.hopsbench.core.Rng r) {
                    return (tree, rng) -> false;
                }
            }
            """;

    @TempDir
    private Path folder;

    /** Alcohols and amines with chains of one to eight carbons. */
    @BeforeEach
    void writeMolecules() throws IOException {
        Files.writeString(
                folder.resolve("m.csv"),
                IntStream.rangeClosed(1, 8)
                        .mapToObj(n -> "C".repeat(n) + "O,alcohol\n" + "C".repeat(n) + "N,amine\n")
                        .collect(Collectors.joining("", "smiles,class\n", "")));
    }

    @ParameterizedTest
    @CsvSource({"Reafum, reafum", "ReafumGreedy, reafum-greedy", "HashKernel, hash-kernel", "PathMinHash, path-min-hash"
    })
    void aPluginCannotTakeTheNameOfAMinerOrABaseline(String type, String name) throws IOException {
        Files.writeString(folder.resolve("Mine.java"), MINER.formatted(type));
        Call.of(folder, "mine --graphs @/m.csv --support 2 --plugin @/Mine.java")
                .assertRefused("another algorithm is named '" + name + "'");
    }

    @Test
    void norCanAPluginStudyHideAnAlgorithmBehindASubject() throws IOException {
        Files.writeString(folder.resolve("Mine.java"), """
                import org.hopsbench.bench.study.*;
                public class Mine implements Study {
                    public StudySpec spec() {
                        return new StudySpec("mine", StudySpec.Input.DATABASE)
                                .measuring(org.hopsbench.mine.Miner.class).withSubjects(java.util.List.of("fsg"));
                    }
                    public Work work(Cell cell, CellData data) { return java.util.List::of; }
                }
                """);
        Call.of(folder, "run quickstart --dry-run --out @ --plugin @/Mine.java")
                .assertRefused("another algorithm is named 'fsg'");
    }

    @ParameterizedTest
    @CsvSource({"mining, reafum", "embedding, reafum-greedy", "phases, fsg", "spanning-trees, hops"})
    void aStudyRefusesAMinerThatLacksItsCapability(String study, String miner) throws IOException {
        define(measure(study, miner));
        Call.of(folder, "run @/d.toml --dry-run --out @").assertRefused("'" + study + "' cannot measure " + miner);
    }

    @Test
    void theGreedyMinerIsTheGreedyFlag() {
        String mine = "mine --graphs @/m.csv --support 8 --edits 1 --algorithm reafum";
        Call greedy = Call.of(folder, mine + "-greedy");
        assertThat(greedy.out())
                .isEqualTo(Call.of(folder, mine + " --greedy").out())
                .isNotEqualTo(Call.of(folder, mine).out());
        assertThat(Call.of(folder, "list algorithms").out())
                .contains("\nreafum,approximate-miner,connected,", "\nreafum-greedy,approximate-miner,connected,");
    }

    @Test
    void aMatchingOperatorEntersAllFeatureStudies() throws IOException {
        define(measure("classification", "obd-probe") + "folds = 2\n"
                + measure("retrieval", "obd-probe") + "neighbours = 7\nkernels = 'jaccard'\nmax-edges = 1\n"
                + measure("embedding", "obd-probe") + "strategies = 'brute-force'\nmax-edges = 1\n");
        Call call = Call.of(folder, "run @/d.toml --out @ --plugin examples/ObdProbe.java");
        assertThat(call.status()).as(call.err()).isZero();
        List<Row> rows =
                Table.read(folder.resolve("results/local/d/measurements.csv")).rows();
        assertThat(rows).extracting(row -> row.text(Columns.NOTE)).containsOnly("embedded with the exact test");
        // The hetero atom decides the class. Up to one edge, the patterns are C, N, O, C-C, C-N and C-O.
        assertThat(rows.get(0).get(Columns.AUC)).contains(100.0);
        assertThat(rows.get(1).get(Column.number("precision"))).contains(1.0);
        assertThat(rows.get(2).get(Column.number("tests"))).contains(6.0);
    }

    private static String measure(String study, String miner) {
        return "[[measure]]\nstudy = '%s'\ndata = { graph = 'm.csv' }\nalgorithms = ['%s']\n".formatted(study, miner);
    }

    private void define(String measures) throws IOException {
        Files.writeString(folder.resolve("d.toml"), "format = 1\nid = 'd'\n" + measures);
    }
}
