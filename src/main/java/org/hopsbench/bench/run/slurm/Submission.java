package org.hopsbench.bench.run.slurm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.CellStore;
import org.hopsbench.bench.run.CellTask;
import org.hopsbench.bench.run.PendingCells;
import org.hopsbench.bench.run.Plan;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Numbers;

/** The jobs for the cells that are neither finished nor in the queue, and a last one that writes the report. */
public final class Submission {
    private static final String REPORT = "report";
    private static final Column<String> JOB = Column.text("job");
    private static final Column<String> AFTER = Column.text("after");
    private static final Column<Long> MINUTES = Column.count("minutes");
    private static final Column<Long> CPUS = Column.count("cpus");
    private static final Column<Long> MEMORY_MB = Column.count("memory_mb");
    private static final List<Column<?>> COLUMNS =
            List.of(JOB, Columns.EXPERIMENT, PendingCells.CELLS, MINUTES, CPUS, MEMORY_MB, AFTER);

    private final RunFolder run;
    private final Slurm slurm;
    private final SbatchOptions options;
    private final JobQueue queue;
    private final PendingCells pending;
    private final Site site;
    private final List<JobArray> arrays;
    private final Set<String> queued = new HashSet<>();

    /** Makes up the jobs, and changes nothing. */
    public Submission(List<Plan> plans, RunFolder run, Slurm slurm, SbatchOptions options) {
        this.run = run;
        this.slurm = slurm;
        this.options = options;
        site = Site.of(slurm, options);
        queue = new JobQueue(run, slurm);
        pending = new PendingCells(plans, run);
        Map<String, CellTask> missing = new LinkedHashMap<>();
        for (CellTask task : pending.open()) {
            // A task in the queue would not wait for an input that is submitted now, and then give up.
            if (queue.jobs(task.key()).isEmpty()
                    || task.inputs().stream().map(CellTask::key).anyMatch(missing::containsKey)) {
                missing.put(task.key(), task);
            } else {
                queued.add(task.key());
            }
        }
        OptionalLong heap = Invocation.chosenHeap();
        arrays = JobArray.of(
                List.copyOf(missing.values()),
                task -> Resources.of(task, heap, queue.tooShort(task.key()), site),
                site.arraySize());
    }

    public PendingCells pending() {
        return pending;
    }

    /** What the user should know before the jobs start. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!queued.isEmpty()) {
            notes.add("leaving " + Numbers.counted(queued.size(), "cell") + " in the queue");
        }
        long cut = arrays.stream()
                .flatMap(array -> array.tasks().stream())
                .filter(task -> task.allowedSeconds() / 60 > site.minutes())
                .count();
        if (cut > 0) {
            notes.add("the budgets of " + Numbers.counted(cut, "cell") + " allow more than the partition's "
                    + site.minutes()
                    + " minutes; if they reach that, name a longer one with --sbatch=--partition=NAME");
        }
        return notes;
    }

    /** A row per job, numbered from 1 in place of Slurm's ids. */
    public Table rehearse() {
        AtomicInteger count = new AtomicInteger();
        return walk((array, after) -> "#" + count.incrementAndGet());
    }

    /** A row per job. If Slurm refuses one, those before it stay in the queue, and a later submission adds the rest. */
    public Table submit(Invocation invocation, Consumer<String> progress) {
        pending.announce();
        String classPath = Invocation.frozenClassPath(run, !queue.isEmpty());
        AtomicInteger count = new AtomicInteger();
        try {
            return walk((array, after) -> {
                String job = submit(array, after, invocation, classPath);
                count.incrementAndGet();
                return job;
            });
        } finally {
            progress.accept("submitted " + Numbers.counted(count.get(), "job"));
        }
    }

    private Table walk(BiFunction<JobArray, Set<String>, String> submitter) {
        Map<String, String> jobOfCell = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        Function<Stream<String>, Set<String>> holders = keys -> keys.flatMap(
                        key -> Stream.concat(queue.jobs(key).stream(), Stream.ofNullable(jobOfCell.get(key))))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (JobArray array : arrays) {
            Set<String> after = holders.apply(array.tasks().stream()
                    .flatMap(task -> Stream.concat(task.needs().stream(), Stream.of(task.key()))));
            String job = submitter.apply(array, after);
            array.tasks().forEach(task -> jobOfCell.put(task.key(), job));
            rows.add(row(job, array, after));
        }
        if (!arrays.isEmpty() || !queue.hasReport()) {
            JobArray report = new JobArray(REPORT, Resources.ofReport(Invocation.chosenHeap(), site), List.of());
            Set<String> after = holders.apply(pending.open().stream().map(CellTask::key));
            rows.add(row(submitter.apply(report, after), report, after));
        }
        return Table.of(COLUMNS, rows);
    }

    private String submit(JobArray array, Set<String> after, Invocation invocation, String classPath) {
        List<String> keys = array.tasks().stream().map(CellTask::key).toList();
        Batch batch = Batch.of(array.experiment(), array.resources().minutes(), keys);
        SafeFiles.write(
                batch.script(run),
                invocation.script(
                        "hops-" + run.name() + "-" + array.experiment(), asked(array), classPath, array.tasks()));
        Json.write(batch.record(run), batch);
        List<String> arguments = new ArrayList<>(List.of("--parsable"));
        // Slurm reads a percent sign as the start of a placeholder.
        String log = batch.log(run, "INDEX").toAbsolutePath().toString().replace("%", "%%");
        arguments.add("--output=" + log.replaceFirst("INDEX\\.log$", "%a.log"));
        if (!keys.isEmpty()) {
            arguments.add("--array=0-" + (keys.size() - 1));
        }
        arguments.addAll(options.after(after));
        arguments.add(batch.script(run).toAbsolutePath().toString());
        CellStore store = new CellStore(run);
        keys.forEach(store::reopen);
        // After a failure the record stays, since a controller that answers too late may have taken the job.
        String answer = slurm.call("sbatch", arguments);
        return answer.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> StringUtils.substringBefore(line, ";"))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "sbatch gave no job id, but '" + answer.strip() + "'; check the options under --sbatch"));
    }

    private Resources asked(JobArray array) {
        Resources own = array.resources();
        return options.setMemory() ? new Resources(own.minutes(), own.cpus(), own.heapMegabytes(), 0) : own;
    }

    /** A resource is empty where the user's option or the site decides it. */
    private Row row(String job, JobArray array, Set<String> after) {
        Resources resources = asked(array);
        return Row.EMPTY
                .with(JOB, job)
                .with(Columns.EXPERIMENT, array.experiment())
                .with(PendingCells.CELLS, array.tasks().size())
                .with(MINUTES, unlessGiven("--time", resources.minutes()))
                .with(CPUS, unlessGiven("--cpus-per-task", resources.cpus()))
                .with(MEMORY_MB, Optional.of(resources.megabytes()).filter(size -> size > 0))
                .with(AFTER, StringUtils.abbreviate(String.join(" ", after), 60));
    }

    private Optional<Long> unlessGiven(String option, long own) {
        return options.value(option).isEmpty() ? Optional.of(own) : Optional.empty();
    }
}
