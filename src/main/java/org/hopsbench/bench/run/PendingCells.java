package org.hopsbench.bench.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.table.Column;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.bench.table.Table;
import org.hopsbench.internal.text.Numbers;

/** The distinct cells of some experiments that a run has yet to measure. Making one reads the run's folder and changes nothing. */
public final class PendingCells {
    public static final Column<Long> CELLS = Column.count("cells");
    static final Column<Long> NO_DATA = Column.count("no_data");

    private static final Column<Long> FINISHED = Column.count("finished");
    private static final Column<Long> SHARED = Column.count("shared");
    private static final Column<Long> TO_RUN = Column.count("to_run");
    private static final Column<Long> EXPECTED_SECONDS = Column.count("expected_seconds");
    private static final Column<Double> PROCESSOR_HOURS = Column.number("processor_hours");
    private static final Column<Double> PROCESSOR_HOURS_AT_MOST = Column.number("processor_hours_at_most");
    private static final double HOUR = 3600;

    private final List<Plan> plans;
    private final RunFolder run;
    private final Map<String, CellTask> open = new LinkedHashMap<>();
    private final Set<String> finished = new HashSet<>();
    private final List<Row> overview = new ArrayList<>();

    public PendingCells(List<Plan> plans, RunFolder run) {
        this(plans, run, Shard.ALL, false);
    }

    /** Afresh, finished cells are measured again. */
    public PendingCells(List<Plan> plans, RunFolder run, Shard shard, boolean afresh) {
        this.plans = plans;
        this.run = run;
        CellStore store = new CellStore(run);
        Predicate<CellTask> own = shard.among(plans);
        for (Plan plan : plans) {
            List<CellTask> tasks = plan.tasks().stream().filter(own).toList();
            List<CellTask> fresh = new ArrayList<>();
            int done = 0;
            for (CellTask task : tasks) {
                if (!afresh && store.isFinished(task.key())) {
                    finished.add(task.key());
                    done++;
                } else if (open.putIfAbsent(task.key(), task) == null) {
                    fresh.add(task);
                }
            }
            overview.add(Row.EMPTY
                    .with(Columns.EXPERIMENT, plan.definition().id())
                    .with(CELLS, tasks.size() + (long) plan.cellsWithoutData())
                    .with(NO_DATA, plan.cellsWithoutData())
                    .with(FINISHED, done)
                    .with(SHARED, (long) tasks.size() - done - fresh.size())
                    .with(TO_RUN, fresh.size())
                    .with(
                            EXPECTED_SECONDS,
                            Math.round(fresh.stream()
                                    .mapToDouble(CellTask::expectedSeconds)
                                    .sum()))
                    .with(PROCESSOR_HOURS, hours(fresh, CellTask::expectedSeconds))
                    .with(PROCESSOR_HOURS_AT_MOST, hours(fresh, CellTask::allowedSeconds)));
        }
    }

    /** A row per experiment. A shared cell is to run in the first experiment that has it. */
    public Table overview() {
        return Table.of(overview);
    }

    /** The overview's sums, in words. */
    public String total() {
        return Numbers.counted(open.size(), "cell") + " to run: about "
                + Numbers.brief(hours(open(), CellTask::expectedSeconds)) + " processor hours, and up to "
                + Numbers.brief(hours(open(), CellTask::allowedSeconds)) + " if every deadline is reached";
    }

    /** In running order, each after those that it needs. */
    public List<CellTask> open() {
        return List.copyOf(open.values());
    }

    /** Leaves in the run's folder what it is meant to hold, for {@link Progress}. */
    public void announce() {
        plans.forEach(plan -> Manifest.of(plan).write(run));
    }

    List<Plan> plans() {
        return plans;
    }

    /** How many distinct cells need no measuring. */
    int finished() {
        return finished.size();
    }

    /** Processor hours, to the thousandth. */
    static double hours(double processorSeconds) {
        return Math.ceil(1000 * processorSeconds / HOUR) / 1000;
    }

    private static double hours(List<CellTask> tasks, ToDoubleFunction<CellTask> seconds) {
        return hours(tasks.stream()
                .mapToDouble(task -> task.threads() * seconds.applyAsDouble(task))
                .sum());
    }
}
