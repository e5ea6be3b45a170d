package org.hopsbench.bench.study.counting;

import it.unimi.dsi.fastutil.ints.IntList;
import java.time.Duration;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Deadline;
import org.hopsbench.core.DeadlineException;
import org.hopsbench.core.Status;
import org.hopsbench.count.decomposition.Decompositions;
import org.hopsbench.count.decomposition.LargestDecomposition;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.internal.text.Durations;

/** The time to search each graph of a database for an ordered bipartite decomposition, summed up in one row. */
public final class DecompositionStudy implements Study {
    @Override
    public String name() {
        return "decomposition";
    }

    @Override
    public List<String> keys() {
        return List.of("deadline", "warm-up");
    }

    @Override
    public List<String> columns() {
        return List.of("graphs", "decomposable", "mean_classes", "mean_seconds", "median_seconds", "max_seconds");
    }

    @Override
    public Input input() {
        return Input.DATABASE;
    }

    @Override
    public List<String> subjects() {
        return List.of("exact", "greedy");
    }

    @Override
    public void check(Cell cell) {
        deadline(cell);
        cell.warmUpTime();
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return Durations.seconds(cell.warmUpTime()) + 1;
    }

    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        return Durations.seconds(cell.warmUpTime().plus(deadline(cell)));
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        boolean exact = cell.algorithm().equals("exact");
        List<Graph> graphs = workload.graphs();
        int most = exact ? LargestDecomposition.MOST_VERTICES : Pattern.MAX_VERTICES;
        if (graphs.stream().anyMatch(graph -> graph.vertexCount() > most)) {
            return new Work.Known(
                    Row.of(Status.UNSUPPORTED, "this search takes graphs of up to " + most + " vertices"));
        }
        BiFunction<Graph, Deadline, Optional<List<IntList>>> search =
                exact ? LargestDecomposition::find : (graph, deadline) -> Decompositions.find(graph, 0, deadline);
        return new Work.Once() {
            @Override
            public void warmUp() {
                workload.pulse(cell.warmUpTime());
                Deadline end = Deadline.after(cell.warmUpTime());
                try {
                    while (true) {
                        time(graphs, search, end);
                        end.check();
                    }
                } catch (DeadlineException e) {
                    // That is how the warm-up ends.
                }
            }

            @Override
            public List<Row> measure() {
                workload.pulse(deadline(cell));
                try {
                    return List.of(time(graphs, search, Deadline.after(deadline(cell))));
                } catch (DeadlineException e) {
                    return List.of(Row.of(Status.TIMEOUT, "the deadline passed before the last graph"));
                }
            }
        };
    }

    private static Row time(
            List<Graph> graphs, BiFunction<Graph, Deadline, Optional<List<IntList>>> search, Deadline deadline) {
        double[] seconds = new double[graphs.size()];
        IntSummaryStatistics classes = new IntSummaryStatistics();
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            Optional<List<IntList>> found = search.apply(graphs.get(i), deadline);
            seconds[i] = Durations.secondsSince(start);
            found.ifPresent(decomposition -> classes.accept(decomposition.size()));
        }
        Arrays.sort(seconds);
        return Row.of(Status.OK, "")
                .with("graphs", seconds.length)
                .with("decomposable", classes.getCount())
                .with("mean_classes", classes.getCount() > 0 ? classes.getAverage() : Double.NaN)
                .with("mean_seconds", Arrays.stream(seconds).sum() / seconds.length)
                .with("median_seconds", (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2)
                .with("max_seconds", seconds[seconds.length - 1]);
    }

    private static Duration deadline(Cell cell) {
        return cell.settings().duration("deadline", "10min");
    }
}
