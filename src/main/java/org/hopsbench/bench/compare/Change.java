package org.hopsbench.bench.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hopsbench.bench.definition.Statistic;
import org.hopsbench.bench.run.InterleavedRun;
import org.hopsbench.bench.table.Row;

/**
 * One metric of one cell's repetitions in both runs. Forks are paired by repetition: the two share a seed and, in an
 * interleaved run, a moment, so most of their noise cancels in the ratio.
 *
 * @param known the cell's key and each side's mean
 * @param apart whether the two runs were made one after the other
 */
record Change(Row known, Metric metric, LogSample old, LogSample current, LogSample ratio, boolean apart) {
    /** Two forks would give an interval too, but one that rests on a single difference. */
    private static final int FEWEST_FORKS = 3;

    static Optional<Change> of(Row key, Metric metric, List<List<RowPair>> forks, boolean apart) {
        List<List<RowPair>> usable = forks.stream()
                .filter(fork -> Double.isFinite(metric.of(fork, RowPair::old) + metric.of(fork, RowPair::current)))
                .toList();
        double[] old = usable.stream()
                .mapToDouble(fork -> metric.of(fork, RowPair::old))
                .toArray();
        double[] current = usable.stream()
                .mapToDouble(fork -> metric.of(fork, RowPair::current))
                .toArray();
        double[] ratios = IntStream.range(0, old.length)
                .mapToDouble(i -> metric.floored(current[i]) / metric.floored(old[i]))
                .toArray();
        return usable.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(
                        key.with("old", Statistic.MEAN.of(old)).with("new", Statistic.MEAN.of(current)),
                        metric,
                        LogSample.of(Arrays.stream(old).map(metric::floored).toArray()),
                        LogSample.of(Arrays.stream(current).map(metric::floored).toArray()),
                        LogSample.of(ratios),
                        apart));
    }

    /** Whether chance could give it a wrong verdict. A ratio that is the same in all forks is no matter of chance. */
    boolean isAtRisk() {
        return ratio.forks() >= FEWEST_FORKS && ratio.error() > 0;
    }

    /** Takes this row's share of the chance of a false alarm. */
    Row judge(double share, double timeThreshold) {
        double risk = metric.isTime() && !apart ? share / InterleavedRun.BATCHES : share;
        Row row = known.with("metric", metric.toString())
                .with("ratio", Math.exp(ratio.mean()))
                .with("forks", ratio.forks());
        if (ratio.forks() < FEWEST_FORKS) {
            return row.with("verdict", Verdict.INCONCLUSIVE.toString())
                    .with("note", "fewer than " + FEWEST_FORKS + " forks");
        }
        return row.with("ci_low", Math.exp(ratio.mean() - ratio.halfWidth(risk)))
                .with("ci_high", Math.exp(ratio.mean() + ratio.halfWidth(risk)))
                .with(
                        "verdict",
                        verdict(risk, Math.log1p(metric.threshold(timeThreshold)))
                                .toString());
    }

    private Verdict verdict(double risk, double threshold) {
        if (Math.abs(ratio.mean()) + ratio.halfWidth(risk) <= threshold) {
            return Verdict.SAME;
        }
        // A machine's drift between two runs does not show among their forks, so the threshold has to cover it.
        double doubt = apart && metric.isTime() ? ratio.halfWidth(risk) : 0;
        if (Math.abs(ratio.mean()) - doubt <= threshold || !ratio.differsFromZero(risk)) {
            return Verdict.INCONCLUSIVE;
        }
        if (metric.goal() != Metric.Goal.ONE) {
            return (ratio.mean() > 0) == (metric.goal() == Metric.Goal.HIGH) ? Verdict.BETTER : Verdict.WORSE;
        }
        // The estimates moved. Which side is the biased one shows only where its own forks say so.
        boolean farther = Math.abs(current.mean()) > Math.abs(old.mean());
        if (!(farther ? current : old).differsFromZero(risk)) {
            return Verdict.INCONCLUSIVE;
        }
        return farther ? Verdict.WORSE : Verdict.BETTER;
    }
}
