package org.hopsbench.bench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.internal.io.SafeFiles;

/**
 * The cells that an experiment had when its run was last started.
 *
 * @param processorSeconds the guess for each cell, by its key
 */
record Manifest(int format, String experiment, int noData, Map<String, Double> processorSeconds) {
    private static final int FORMAT = 1;

    static Manifest of(Plan plan) {
        Map<String, Double> seconds = new LinkedHashMap<>();
        plan.tasks().forEach(task -> seconds.put(task.key(), task.threads() * task.expectedSeconds()));
        return new Manifest(FORMAT, plan.definition().id(), plan.cellsWithoutData(), seconds);
    }

    static List<Manifest> all(RunFolder run) {
        return Files.isDirectory(folder(run))
                ? SafeFiles.list(folder(run)).stream()
                        .map(file -> Json.read(file, Manifest.class, FORMAT))
                        .toList()
                : List.of();
    }

    void write(RunFolder run) {
        Json.write(file(run), this);
    }

    /** Whether the experiment's results were written since. */
    boolean isReported(RunFolder run) {
        return run.record(experiment).toFile().lastModified()
                >= file(run).toFile().lastModified();
    }

    private Path file(RunFolder run) {
        return folder(run).resolve(experiment + ".json");
    }

    private static Path folder(RunFolder run) {
        return run.cells().resolve("manifests");
    }
}
