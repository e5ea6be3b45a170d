package org.hopsbench.bench.study.counting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.CellData;
import org.hopsbench.bench.study.Study;
import org.hopsbench.bench.study.Work;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Rng;
import org.hopsbench.core.Status;
import org.hopsbench.count.Budget;
import org.hopsbench.count.Count;
import org.hopsbench.count.CountOptions;
import org.hopsbench.count.Counting;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.ExactCounter;
import org.hopsbench.count.Query;
import org.hopsbench.count.search.Exhaustive;
import org.hopsbench.count.statistics.Groundings;
import org.hopsbench.count.statistics.Logistic;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Numbers;

/**
 * Predicts an attribute by logistic regression on the counts of clauses, a row per budget and fold. An estimator's budget is
 * a share of the time that {@code exhaustive} takes for the same counts in the same fork.
 *
 * @see "Ravkic, Žnidaršič, Ramon and Davis, DMKD 32(4), 2018, Section 9.6"
 */
public final class LearningStudy implements Study {
    private static final Duration LONGEST_STEP = Duration.ofHours(1);
    private static final Duration WARM_UP_TURN = Duration.ofMillis(5);

    @Override
    public String name() {
        return "learning";
    }

    @Override
    public List<String> keys() {
        return List.of("time-shares", "folds", "warm-up");
    }

    @Override
    public List<String> columns() {
        return List.of("time_share", "fold", "groundings", "facts", "seconds", "speed_up", "auc");
    }

    @Override
    public Input input() {
        return Input.GRAPH_AND_CLAUSES;
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.ESTIMATOR, Role.EXACT_COUNTER);
    }

    @Override
    public void check(Cell cell) {
        shares(cell);
        folds(cell);
        cell.warmUpTime();
    }

    @Override
    public double expectedSeconds(Cell cell, int patterns) {
        return 2 * Durations.seconds(cell.warmUpTime()) + shares(cell).size();
    }

    @Override
    public double allowedSeconds(Cell cell, int patterns) {
        return expectedSeconds(cell, patterns) + Durations.seconds(LONGEST_STEP);
    }

    @Override
    public Work work(Cell cell, CellData workload) {
        try {
            return new Trial(cell, workload);
        } catch (IllegalArgumentException e) {
            throw new InputException(cell.patterns() + ": " + e.getMessage(), e);
        }
    }

    private static final class Trial implements Work.Once {
        private final Cell cell;
        private final CellData workload;
        private final CountingAlgorithm algorithm;
        private final Groundings groundings;
        private final List<Query> queries;

        Trial(Cell cell, CellData workload) {
            this.cell = cell;
            this.workload = workload;
            algorithm = workload.algorithm().counter();
            groundings = new Groundings(workload.graph(), workload.clauses());
            queries = workload.clauses().stream()
                    .map(clause -> Query.of(workload.graph(), clause.pattern()))
                    .toList();
        }

        @Override
        public void warmUp() {
            for (CountingAlgorithm counter : List.of(new Exhaustive(), algorithm)) {
                workload.pulse(cell.warmUpTime());
                long end = System.nanoTime() + cell.warmUpTime().toNanos();
                for (int turn = 0; System.nanoTime() - end < 0; turn++) {
                    Duration time = WARM_UP_TURN.dividedBy(1L << turn % 6);
                    count(
                            counter,
                            CountOptions.DEFAULT.withBudget(Budget.time(time)).withDeadline(time),
                            "warm-up\n" + turn);
                }
            }
            System.gc();
        }

        @Override
        public List<Row> measure() {
            workload.pulse(LONGEST_STEP);
            List<Count> exhaustive = count(new Exhaustive(), CountOptions.DEFAULT, "");
            double baseline = seconds(exhaustive);
            Map<Row, List<Count>> counts = new LinkedHashMap<>();
            if (algorithm instanceof ExactCounter) {
                counts.put(
                        Row.EMPTY,
                        algorithm instanceof Exhaustive ? exhaustive : count(algorithm, CountOptions.DEFAULT, ""));
            }
            for (double share : algorithm instanceof Estimator ? shares(cell) : List.<Double>of()) {
                Duration each = Duration.ofNanos((long) Math.ceil(1e9 * baseline * share / queries.size()));
                counts.put(
                        Row.EMPTY.with("time_share", share),
                        count(algorithm, CountOptions.DEFAULT.withBudget(Budget.time(each)), ""));
            }
            List<Row> rows = new ArrayList<>();
            counts.forEach((budget, own) -> score(own)
                    .forEach(row -> rows.add(
                            row.isPlaceholder()
                                    ? row
                                    : row.with(budget)
                                            .with("seconds", seconds(own))
                                            .with("speed_up", baseline / seconds(own)))));
            return rows;
        }

        private List<Count> count(CountingAlgorithm counter, CountOptions options, String purpose) {
            return IntStream.range(0, queries.size())
                    .mapToObj(i -> Counting.count(
                            counter,
                            queries.get(i),
                            options.withSeed(Rng.derive(cell.seed(), purpose + "\n" + i))
                                    .withObservation(groundings.observation(
                                            workload.clauses().get(i)))))
                    .toList();
        }

        private List<Row> score(List<Count> counts) {
            Optional<Count> refused = counts.stream()
                    .filter(count -> count.status() == Status.UNSUPPORTED)
                    .findFirst();
            if (refused.isPresent()) {
                return List.of(Row.of(Status.UNSUPPORTED, refused.get().note()));
            }
            List<double[]> features = counts.stream().map(groundings::feature).toList();
            BitSet facts = groundings.facts();
            int[] foldOf = groundings.folds(folds(cell), cell.seed());
            return IntStream.range(0, folds(cell))
                    .mapToObj(fold -> Row.of(Status.OK, "")
                            .with("fold", fold + 1)
                            .with(
                                    "groundings",
                                    Arrays.stream(foldOf)
                                            .filter(own -> own == fold)
                                            .count())
                            .with(
                                    "facts",
                                    facts.stream()
                                            .filter(i -> foldOf[i] == fold)
                                            .count())
                            .with("auc", Logistic.auc(features, facts, i -> foldOf[i] == fold)))
                    .toList();
        }

        private static double seconds(List<Count> counts) {
            return counts.stream()
                    .mapToDouble(count -> Durations.seconds(count.time()))
                    .sum();
        }
    }

    private static List<Double> shares(Cell cell) {
        return cell.settings()
                .list(
                        "time-shares",
                        "0.1",
                        one -> one.parsed(
                                "time-shares",
                                "",
                                text -> Numbers.parse(text).stream()
                                        .filter(share -> share > 0 && share <= 1000)
                                        .findFirst()
                                        .orElseThrow(() -> new IllegalArgumentException(
                                                "'" + text + "' is no share; give one such as 0.1"))));
    }

    private static int folds(Cell cell) {
        return (int) cell.settings().whole("folds", 4, 2, 100);
    }
}
