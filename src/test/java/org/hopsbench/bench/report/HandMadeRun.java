package org.hopsbench.bench.report;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunRecord;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Status;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;

/** The stored results of an experiment {@code e} whose rows no fork measured. */
public final class HandMadeRun {
    private HandMadeRun() {}

    public static Row row(String algorithm, int repetition, String pattern, Status status) {
        return Row.of(status, "")
                .with(Columns.MEASURE, "m")
                .with(Columns.DATASET, "g")
                .with(Columns.ALGORITHM, algorithm)
                .with(Columns.REPETITION, repetition)
                .with(Columns.PATTERN, pattern);
    }

    /** The rest of the definition follows its measure {@code m} of the study {@code accuracy}, with semicolons for line ends. */
    public static RunFolder write(Path out, String name, String scale, String rest, List<Row> rows) {
        RunFolder run = new RunFolder(out, name);
        String csv = Table.of(rows).csv();
        SafeFiles.write(run.measurements("e"), csv);
        SafeFiles.write(run.definition("e"), """
                format = 1
                id = "e"
                [[measure]]
                name = "m"
                study = "accuracy"
                data = { graph = "g", patterns = "p" }
                algorithms = ["hops", "obd", "ad"]
                smoke = { time = "1ms" }
                """ + rest.replace(';', '\n'));
        Json.write(
                run.record("e"),
                new RunRecord(
                        1,
                        "e",
                        scale,
                        1,
                        "",
                        "",
                        List.of(),
                        new TreeMap<>(),
                        new TreeMap<>(),
                        List.of(),
                        "",
                        1,
                        rows.size(),
                        Digests.of(csv),
                        false));
        return run;
    }

    static StoredExperiment read(Path out, String scale, String rest, List<Row> rows) {
        return StoredExperiment.read(write(out, "r", scale, rest, rows), "e");
    }
}
