package org.hopsbench.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopsbench.Slow;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.data.Catalogue;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterleavedRunTest {
    @TempDir
    private Path folder;

    private InterleavedRun.Side side(String name, Data data) {
        Registry registry = Registry.of(List.of(), Map.of());
        Definition definition = Definitions.select(
                        List.of(folder.resolve("mine.toml").toString()), registry)
                .get(0);
        return new InterleavedRun.Side(
                List.of(new Plan(definition, Scale.STANDARD, 1, data, registry, Build.current())),
                new RunFolder(folder, name));
    }

    @Test
    @Slow
    void aDoubtedCellAloneIsRepeatedAndNotForEver() throws IOException {
        Files.writeString(folder.resolve("mine.toml"), """
                format = 1
                id = "mine"
                [[measure]]
                study = "exact-count"
                data = { graph = "power-law:vertices=30", patterns = "random-trees:vertices=3,count=1" }
                algorithms = ["exact", "ullmann"]
                warm-up = "1ms"
                """);
        Data data = new Data(Catalogue.bundled(), new DataFolder(folder));
        List<InterleavedRun.Side> sides = List.of(side("old", data), side("new", data));
        InterleavedRun.run(
                sides.get(0),
                sides.get(1),
                data.folder(),
                line -> {},
                () -> (definition, labels) -> labels.text(Columns.ALGORITHM).equals("ullmann"));
        for (InterleavedRun.Side side : sides) {
            assertThat(Table.read(side.run().measurements("mine")).rows())
                    .map(row -> row.text(Columns.ALGORITHM) + row.text(Columns.REPETITION) + row.text(Columns.STATUS))
                    .containsExactly("exact1ok", "ullmann1ok", "ullmann2ok", "ullmann3ok");
        }
    }
}
