package org.hopsbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.io.SafeFiles;

/** One small experiment with iteration budgets, which must come out the same wherever its cells run. */
final class Spread {
    /** A ground truth and four samplers; then a search that paces a fifth sampler. */
    static final String DEFINITION = """
            format = 1
            id = "mine"

            [[measure]]
            name = "plain"
            study = "accuracy"
            data = { graph = "power-law:vertices=200", patterns = "random-trees:vertices=5,count=2" }
            algorithms = ["hops", "obd"]
            repetitions = 2
            iterations = 3000
            warm-up = "1ms"

            [[measure]]
            name = "paced"
            study = "accuracy"
            data = { graph = "power-law:vertices=100", patterns = "random-trees:vertices=4,count=2" }
            algorithms = "ad"
            exhaustive = "finished"
            iterations = 3000
            warm-up = "1ms"
            """;

    static final int CELLS = 7;

    private Spread() {}

    static void define(Path folder) {
        SafeFiles.write(folder.resolve("mine.toml"), DEFINITION);
    }

    static String command(String run) {
        return "run @/mine.toml --out @ --name " + run;
    }

    /** The measurements without their times. */
    static List<Row> estimates(Path folder, String run) {
        Table table = Table.read(new RunFolder(folder, run).measurements("mine"));
        List<String> columns = table.columns().stream()
                .filter(column ->
                        !List.of("seconds", "ns_per_iteration", "index_seconds").contains(column))
                .toList();
        return table.rows().stream()
                .map(row -> row.only(columns.stream().map(Column::text).toList()))
                .toList();
    }

    /** How many forks the progress lines tell of. */
    static long forks(String progress) {
        return progress.lines().filter(line -> line.matches("\\[\\d+/\\d+, .*")).count();
    }
}
