package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.CountColumns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Counting;
import org.hopsbench.count.ExactCounter;
import org.hopsbench.count.Query;
import org.hopsbench.internal.text.Durations;

/** Exact counts and their times, a row per pattern, each under a deadline. */
public final class ExactCountStudy implements Study {
    static final String NAME = "exact-count";
    private static final Duration WARM_UP_TURN = Duration.ofMillis(20);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> keys() {
        return CountingProtocol.keys("threads", "deadline", "warm-up");
    }

    @Override
    public List<String> columns() {
        return List.of("pattern", "pattern_vertices", "count", "seconds", "unfinished");
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.EXACT_COUNTER);
    }

    @Override
    public void check(Cell cell) {
        new CountingProtocol(cell);
        cell.warmUpTime();
        deadline(cell);
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        CountingProtocol protocol = new CountingProtocol(cell);
        return Durations.seconds(cell.warmUpTime())
                + protocol.patterns(patterns) * Math.min(0.2, Durations.seconds(deadline(cell)) / 3);
    }

    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        CountingProtocol protocol = new CountingProtocol(cell);
        return Durations.seconds(cell.warmUpTime())
                + protocol.mostPatterns(patterns) * Durations.seconds(deadline(cell));
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        CountingProtocol protocol = new CountingProtocol(cell);
        ExactCounter counter = (ExactCounter) workload.algorithm().counter();
        List<Query> queries = protocol.queries(workload);
        return new Work.Once() {
            @Override
            public void warmUp() {
                workload.pulse(cell.warmUpTime());
                protocol.warmUp(counter, queries, (query, options) -> options.withDeadline(WARM_UP_TURN));
            }

            @Override
            public List<Row> measure() {
                return queries.stream()
                        .map(query -> {
                            workload.pulse(deadline(cell));
                            Row count = CountColumns.of(Counting.count(
                                    counter, query, protocol.options(query).withDeadline(deadline(cell))));
                            return CountingProtocol.describe(query)
                                    .with("count", count.get("estimate"))
                                    .with("unfinished", count.is(Status.TIMEOUT) ? 1 : 0)
                                    .with(count.only(List.of("seconds", "status", "note")));
                        })
                        .toList();
            }
        };
    }

    private static Duration deadline(Cell cell) {
        return cell.settings().duration("deadline", "60s");
    }
}
