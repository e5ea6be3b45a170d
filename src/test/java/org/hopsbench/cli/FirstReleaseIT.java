package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.io.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the first release from this repository's history, and has its forks measure beside this build's. */
class FirstReleaseIT {
    @Test
    void itsForksGetTheSameWorkAndGiveTheSameDigits(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mine.toml"), """
                format = 1
                id = "mine"
                [[measure]]
                name = "chosen"
                study = "accuracy"
                data = { graph = "people:people=50", patterns = "random-trees:vertices=4,count=2" }
                algorithms = ["hops"]
                ignore-values = true
                iterations = 1000
                warm-up = "1ms"
                [[measure]]
                from = "#chosen"
                name = "none-chosen"
                exhaustive = "unfinished"
                [[measure]]
                study = "approximate"
                data = { graph = "planted:graphs=10,vertices=12,patterns=1,pattern-vertices=4,support=5,edits=1" }
                algorithms = ["reafum"]
                support = 5
                edits = 1
                max-vertices = 4
                warm-up = "1ms"
                """);
        Call call = Call.of(folder, "compare --against 112f485 @/mine.toml --repository . --out @");
        assertThat(call.status()).as(call.err()).isZero();
        List<List<Row>> sides = SafeFiles.list(folder.resolve("results")).stream()
                .map(run -> run.resolve("mine/measurements.csv"))
                .filter(Files::exists)
                .map(file -> Table.read(file).rows().stream()
                        .map(row -> row.only(
                                Columns.MEASURE, Columns.STATUS, Columns.ESTIMATE, Columns.TRUTH, Columns.PATTERNS))
                        .toList())
                .toList();
        assertThat(sides).hasSize(2);
        assertThat(sides.get(0))
                .isEqualTo(sides.get(1))
                .extracting(row -> row.text(Columns.STATUS))
                .containsExactly("ok", "ok", "unsupported", "ok");
    }
}
