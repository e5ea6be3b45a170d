package org.hopsbench.bench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Measure;
import org.hopsbench.bench.result.Environment;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.result.RunRecord;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.Status;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;

/** Puts an experiment's raw results together from its cells. */
public final class ResultAssembly {
    private static final String UNMEASURED =
            "not measured: its job was cancelled, ran out of time, or has yet to run; see hops status";

    private final Plan plan;
    private final List<CellTask> tasks;
    private final Map<Cell, StoredCell> storedCells = new HashMap<>();

    ResultAssembly(Plan plan, Function<CellTask, Optional<StoredCell>> source) {
        this.plan = plan;
        tasks = plan.tasks();
        tasks.forEach(task -> source.apply(task).ifPresent(stored -> storedCells.put(task.cell(), stored)));
    }

    /**
     * Writes the results from the cells that other processes have measured, and returns the measurements. A cell that is
     * missing gets a row that says so. Results with such rows never replace results without.
     */
    public static Table collect(Plan plan, RunFolder run, Consumer<String> notes) {
        CellStore store = new CellStore(run);
        ResultAssembly assembly = new ResultAssembly(plan, task -> store.find(task.key()));
        String id = plan.definition().id();
        if (assembly.storedCells.size() < assembly.tasks.size()
                && Files.exists(run.record(id))
                && Files.exists(run.measurements(id))
                && !TextLines.readAll(run.measurements(id)).contains(UNMEASURED)) {
            notes.accept(id + " keeps its earlier results, since cells are missing");
            return assembly.measurements();
        }
        return assembly.write(run, "");
    }

    /** Each distinct one among the cells. */
    List<Environment> environments() {
        return measured()
                .map(stored -> stored.outcome().environment())
                .distinct()
                .toList();
    }

    /** Leaves the measurements, the cells, the definition and the record in the run's folder, and returns the first. */
    Table write(RunFolder run, String interleavedWith) {
        Definition definition = plan.definition();
        Table table = measurements();
        RunRecord record = new RunRecord(
                RunRecord.FORMAT,
                definition.id(),
                plan.scale().toString(),
                plan.seed(),
                Environment.current().commit(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                environments(),
                plan.digests(),
                plan.plugins(),
                interleavedWith,
                measured().mapToInt(StoredCell::jobs).max().orElse(1));
        Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
        files.put(run.measurements(definition.id()), SafeFiles.Content.of(table.csv()));
        files.put(run.cellList(definition.id()), SafeFiles.Content.of(cellList().csv()));
        files.put(run.definition(definition.id()), SafeFiles.Content.of(definition.text()));
        files.put(run.record(definition.id()), SafeFiles.Content.of(Json.text(record)));
        SafeFiles.write(files);
        return table;
    }

    private Table measurements() {
        List<Row> rows = new ArrayList<>();
        for (Measure.Planned planned : plan.cells()) {
            Cell cell = planned.cell();
            Study study = Study.named(cell.study());
            Outcome outcome = outcome(cell);
            Optional<Outcome> truth = study.prerequisite(cell).map(this::outcome);
            Row labels = planned.labels().with("stand_in_for", plan.standInFor(cell));
            study.complete(cell, outcome.rows(), truth.map(Outcome::rows).orElse(List.of()))
                    .forEach(row -> rows.add(row.with(labels)));
            // A prerequisite has no rows of its own here, so its failure would otherwise go unseen.
            truth.filter(needed -> needed.status() != Status.OK && outcome.status() == Status.OK)
                    .ifPresent(
                            needed -> rows.add(labels.with(Row.of(needed.status(), "ground truth: " + needed.note()))));
        }
        List<Measure> measures = plan.definition().measures();
        rows.removeIf(row -> !measures.stream().allMatch(measure -> measure.keeps(row)));
        Stream<String> columns = measures.stream()
                .flatMap(measure -> measure.columns().stream())
                .filter(column -> !column.equals("status") && !column.equals("note"));
        return new Table(
                Stream.concat(columns, Stream.of("status", "note")).distinct().toList(), rows);
    }

    private Table cellList() {
        List<Row> rows = new ArrayList<>();
        for (CellTask task : tasks) {
            Cell cell = task.cell();
            StoredCell stored = storedCells.get(cell);
            if (stored != null) {
                rows.add(Row.EMPTY
                        .with("study", cell.study())
                        .with("graph", cell.graph())
                        .with("pattern_set", cell.patterns())
                        .with("algorithm", cell.algorithm())
                        .with("parameters", cell.settings().toString())
                        .with("repetition", cell.repetition())
                        .with("status", stored.outcome().status())
                        .with("fork_seconds", Math.rint(stored.seconds() * 100) / 100)
                        .with("cpu", stored.outcome().environment().cpu()));
            }
        }
        return new Table(
                List.of(
                        "study",
                        "graph",
                        "pattern_set",
                        "algorithm",
                        "parameters",
                        "repetition",
                        "status",
                        "fork_seconds",
                        "cpu"),
                rows);
    }

    private Stream<StoredCell> measured() {
        return tasks.stream()
                .flatMap(task -> Stream.ofNullable(storedCells.get(task.cell())))
                .filter(stored -> stored.outcome().status() != Status.NO_DATA);
    }

    private Outcome outcome(Cell cell) {
        return plan.absence(cell)
                .map(reason -> Outcome.without(Status.NO_DATA, reason))
                .or(() -> Optional.ofNullable(storedCells.get(cell)).map(StoredCell::outcome))
                .orElseGet(() -> Outcome.without(Status.FAILED, UNMEASURED));
    }
}
