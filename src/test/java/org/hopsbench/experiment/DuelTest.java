package org.hopsbench.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopsbench.Slow;
import org.hopsbench.dataset.Catalogue;
import org.hopsbench.dataset.Data;
import org.hopsbench.dataset.DataFolder;
import org.hopsbench.definition.Definition;
import org.hopsbench.definition.Definitions;
import org.hopsbench.definition.Scale;
import org.hopsbench.result.RunFolder;
import org.hopsbench.result.Table;
import org.hopsbench.roster.Roster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuelTest {
    @TempDir
    private Path folder;

    private Duel.Side side(String name, Data data) {
        Roster roster = Roster.of(List.of(), Map.of());
        Definition definition = Definitions.select(
                        List.of(folder.resolve("mine.toml").toString()), roster)
                .get(0);
        return new Duel.Side(
                List.of(new Plan(definition, Scale.STANDARD, 1, data, roster, Build.current())),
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
        List<Duel.Side> sides = List.of(side("old", data), side("new", data));
        Duel.run(
                sides.get(0),
                sides.get(1),
                data.folder(),
                line -> {},
                () -> (definition, labels) -> labels.get("algorithm").equals("ullmann"));
        for (Duel.Side side : sides) {
            assertThat(Table.read(side.run().measurements("mine")).rows())
                    .map(row -> row.get("algorithm") + row.get("repetition") + row.get("status"))
                    .containsExactly("exact1ok", "ullmann1ok", "ullmann2ok", "ullmann3ok");
        }
    }
}
