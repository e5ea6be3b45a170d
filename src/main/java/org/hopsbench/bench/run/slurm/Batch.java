package org.hopsbench.bench.run.slurm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.internal.io.SafeFiles;

/**
 * What one call of {@code sbatch} was for. It is stored before the call and found in the queue by its script's name, so
 * neither a kill in between nor a reused job id can mislead a later submission.
 *
 * @param submitted milliseconds since 1970
 * @param cells the key of each task of the array; empty for a job that writes the report
 */
record Batch(int format, String name, String user, long submitted, long minutes, List<String> cells) {
    private static final int FORMAT = 1;

    static Batch of(String subject, long minutes, List<String> cells) {
        return new Batch(
                FORMAT,
                subject + "." + UUID.randomUUID().toString().substring(0, 8),
                System.getProperty("user.name"),
                System.currentTimeMillis(),
                minutes,
                cells);
    }

    /** All that were ever submitted for the run, the oldest first. */
    static List<Batch> all(RunFolder run) {
        return Files.isDirectory(folder(run))
                ? SafeFiles.list(folder(run)).stream()
                        .filter(file -> file.toString().endsWith(".json"))
                        .map(file -> Json.read(file, Batch.class, FORMAT))
                        .sorted(Comparator.comparingLong(Batch::submitted))
                        .toList()
                : List.of();
    }

    static Path folder(RunFolder run) {
        return run.cells().resolve("slurm");
    }

    Path record(RunFolder run) {
        return folder(run).resolve(name + ".json");
    }

    Path script(RunFolder run) {
        return folder(run).resolve(name + ".sh");
    }

    /** Of the array's task with this index. */
    Path log(RunFolder run, String index) {
        return folder(run).resolve(name + (cells.isEmpty() ? "" : "." + index) + ".log");
    }
}
