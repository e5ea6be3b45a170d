package org.hopsbench.bench.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.data.Catalogue;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.internal.io.SafeFiles;

/** Plans for tests that run nothing. */
public final class Plans {
    private Plans() {}

    /** With the datasets that the folder holds. */
    public static List<Plan> of(String word, Scale scale, Path dataFolder) {
        Registry registry = Registry.of(List.of(), Map.of());
        Data data = new Data(Catalogue.bundled(), new DataFolder(dataFolder));
        return Definitions.select(List.of(word), registry).stream()
                .map(definition -> new Plan(definition, scale, 1, data, registry, Build.current()))
                .toList();
    }

    /** The cells of a definition with one measure on generated data, which gets these further lines. */
    public static List<CellTask> tasks(Path folder, String lines) {
        Path file = folder.resolve("mine.toml");
        SafeFiles.write(
                file,
                "format = 1\nid = 'mine'\n[[measure]]\ndata = { graph = 'power-law:', patterns = 'random-trees:count=6' }\n"
                        + lines);
        return of(file.toString(), Scale.STANDARD, folder).get(0).tasks();
    }
}
