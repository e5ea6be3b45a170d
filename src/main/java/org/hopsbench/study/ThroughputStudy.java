package org.hopsbench.study;

import java.util.List;
import java.util.Optional;
import org.hopsbench.core.Status;
import org.hopsbench.count.Counting;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.Query;
import org.hopsbench.count.RunningEstimate;
import org.hopsbench.result.Row;
import org.hopsbench.support.Durations;
import org.hopsbench.support.Settings;

/**
 * Steady-state iterations per minute and allocation, as JMH measures them.
 *
 * <p>The patterns take turns of equally many iterations. An iteration includes seeding and adding up its weight, and
 * excludes preparation.
 */
final class ThroughputStudy implements Study {
    @Override
    public String name() {
        return "throughput";
    }

    @Override
    public List<String> keys() {
        return Protocol.keys("warm-up-rounds", "rounds", "round-time");
    }

    @Override
    public List<String> columns() {
        return List.of(
                "iterations_per_minute", "iterations_per_minute_error", "ns_per_iteration", "bytes_per_iteration");
    }

    @Override
    public void check(Cell cell) {
        new Protocol(cell).algorithm(Estimator.class);
        rounds(cell);
    }

    @Override
    public Optional<Work.Rounds> rounds(Cell cell) {
        Settings settings = cell.settings();
        return Optional.of(new Work.Rounds(
                settings.count("warm-up-rounds", 3),
                settings.count("rounds", 5),
                settings.duration("round-time", "400ms")));
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        Work.Rounds rounds = rounds(cell).orElseThrow();
        return ((double) rounds.warmUps() + rounds.measurements()) * Durations.seconds(rounds.length());
    }

    @Override
    public Work work(Cell cell, Workload workload) {
        Protocol protocol = new Protocol(cell);
        Estimator estimator = protocol.algorithm(Estimator.class);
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
                .map(query -> new RunningEstimate(estimator, query, protocol.options(query)))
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
