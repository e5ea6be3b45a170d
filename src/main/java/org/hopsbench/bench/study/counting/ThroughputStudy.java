package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Rounds;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.StudySpec;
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
    private static final StudySpec SPEC =
            CountingProtocol.spec("throughput").measuring(Estimator.class).inRounds(cell -> Rounds.BATCH);

    @Override
    public StudySpec spec() {
        return SPEC;
    }

    @Override
    public Work work(Cell cell, CellData data) {
        CountingProtocol protocol = new CountingProtocol(cell);
        Estimator estimator = data.algorithm(Estimator.class);
        // A pattern that is ruled out beforehand has no iterations to time, for any algorithm.
        List<Query> queries = protocol.workload(data, pattern -> true).queries().stream()
                .filter(query -> query.obstacle().isEmpty())
                .toList();
        Optional<String> refusal = queries.isEmpty()
                ? Optional.of("no pattern can occur in this graph")
                : queries.stream()
                        .flatMap(query -> Counting.refusal(estimator, query).stream())
                        .findFirst();
        if (refusal.isPresent()) {
            return Work.known(Row.of(Status.UNSUPPORTED, refusal.get()));
        }
        RunningEstimate[] estimates = queries.stream()
                .map(query -> {
                    data.pulse(LONGEST_PREPARATION);
                    return new RunningEstimate(estimator, query, protocol.options(query));
                })
                .toArray(RunningEstimate[]::new);
        return new Work.Repeated() {
            private int turn;

            @Override
            public long batch() {
                turn = (turn + 1) % estimates.length;
                return estimates[turn].advance(Rounds.BATCH);
            }
        };
    }
}
