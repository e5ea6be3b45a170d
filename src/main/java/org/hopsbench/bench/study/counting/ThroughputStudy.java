package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Query;
import org.hopsbench.count.RunningEstimate;

/**
 * Steady-state iterations per minute and allocation, as JMH measures them.
 *
 * <p>The patterns take turns of equally many iterations. An iteration includes seeding and adding up its weight, and
 * excludes preparation.
 */
public final class ThroughputStudy implements Study {
    private static final Duration LONGEST_PREPARATION = Duration.ofSeconds(1);

    @Override
    public String name() {
        return "throughput";
    }

    @Override
    public List<String> keys() {
        return CountingProtocol.keys("warm-up-rounds", "rounds", "round-time");
    }

    @Override
    public List<String> columns() {
        return Work.Rounds.COLUMNS;
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.ESTIMATOR);
    }

    @Override
    public void check(Cell cell) {
        new CountingProtocol(cell);
        cell.warmUpTime();
        rounds(cell);
    }

    @Override
    public Optional<Work.Rounds> rounds(Cell cell) {
        return Optional.of(Work.Rounds.of(cell.settings(), Work.Repeated.BATCH));
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return rounds(cell).orElseThrow().seconds();
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        CountingProtocol protocol = new CountingProtocol(cell);
        Estimator estimator = (Estimator) workload.algorithm().counter();
        // A pattern that is ruled out beforehand has no iterations to time, for any algorithm.
        List<Query> queries = protocol.queries(workload).stream()
                .filter(query -> query.obstacle().isEmpty())
                .toList();
        Optional<String> refusal = queries.isEmpty()
                ? Optional.of("no pattern can occur in this graph")
                : queries.stream()
                        .flatMap(query -> Counting.refusal(estimator, query).stream())
                        .findFirst();
        if (refusal.isPresent()) {
            return new Work.Known(Row.of(Status.UNSUPPORTED, refusal.get()));
        }
        RunningEstimate[] estimates = queries.stream()
                .map(query -> {
                    workload.pulse(LONGEST_PREPARATION);
                    return new RunningEstimate(estimator, query, protocol.options(query));
                })
                .toArray(RunningEstimate[]::new);
        return new Work.Repeated() {
            private int turn;

            @Override
            public long batch() {
                turn = (turn + 1) % estimates.length;
                return estimates[turn].advance(BATCH);
            }
        };
    }
}
