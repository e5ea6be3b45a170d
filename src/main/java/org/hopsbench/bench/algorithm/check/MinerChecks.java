package org.hopsbench.bench.algorithm.check;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.check.CheckRun.Remark;
import org.hopsbench.bench.algorithm.check.Finding.Verdict;
import org.hopsbench.graph.Graph;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.mine.FrequentPattern;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.MiningOptions;
import org.hopsbench.mine.MiningResult;
import org.hopsbench.mine.MiningResult.Ending;
import org.hopsbench.mine.UnsupportedGraphException;

/** The checks of a miner. It may refuse a database, but a check needs some answers in order to pass. */
final class MinerChecks {
    private static final int CASES = 120;
    private static final int FEWEST_ANSWERS = 10;
    private static final int THREADS = 3;
    private static final Duration BUDGET = Duration.ofMillis(50);
    /** Of a run that the time cuts short, so many patterns of up to so many vertices are verified. */
    private static final int PATTERNS_VERIFIED = 100;

    private static final int VERTICES_VERIFIED = 5;

    private final Miner miner;

    private final GuardedCall guard;
    private final CheckRun checks;
    private final boolean treesOnly;
    private final boolean probabilistic;
    private final boolean approximate;
    // Tallies of the check under way.
    private int refused;
    private int answersWithEdges;
    private long found;
    private long frequent;

    MinerChecks(Miner miner, GuardedCall guard, CheckRun checks) {
        this.miner = miner;

        this.guard = guard;
        this.checks = checks;
        treesOnly = miner.treesOnly();
        probabilistic = miner.probabilistic();
        approximate = miner.approximate();
    }

    void run(long seed) {
        List<MineCase> cases = MineCase.small(seed, CASES);
        String sound = approximate
                ? "all patterns are well-formed and frequent by their own supports, which are approximate and not verified"
                : "all patterns, supports and embeddings are true";
        if (!forAll("sound", cases, this::isSound, () -> remark(sound))) {
            checks.stopAfter("sound");
        }
        forAll("complete", cases, this::isComplete, this::completeness);
        forAll("repeatable", cases, this::repeats, () -> remark("the same twice, and on " + THREADS + " threads"));
        forAll("max-patterns", cases, this::obeysCap, () -> remark("stops at the limit, and says so"));
        List<MineCase> endless = MineCase.endless(seed);
        checks.forAllLarge(
                "budget",
                endless,
                this::endsInTime,
                () -> refused == endless.size()
                        ? new Remark(Verdict.INCONCLUSIVE, "it refused every database")
                        : Remark.pass("stops when the time is up" + refusals()));
    }

    private boolean forAll(String check, List<MineCase> cases, Consumer<MineCase> property, Supplier<Remark> remark) {
        boolean held = checks.forAll(check, cases, property, remark);
        refused = 0;
        answersWithEdges = 0;
        return held;
    }

    private void isSound(MineCase small) {
        Attempt attempt = alone(small);
        tallied(small).ifPresent(answer -> {
            answer.requireSound(attempt, small, treesOnly, approximate);
            attempt.require(
                    answer.ending() == Ending.FINISHED,
                    "the ending FINISHED, since no limit was set",
                    answer.ending()::name);
        });
    }

    private void isComplete(MineCase small) {
        tallied(small).ifPresent(answer -> {
            BruteForceSupports reported = new BruteForceSupports();
            for (Answer.Reported pattern : answer.patterns()) {
                pattern.graphs().forEach(reported.entry(pattern.shape()).graphs()::set);
            }
            for (BruteForceSupports.Entry truth : BruteForceSupports.frequent(small, treesOnly)) {
                BitSet graphs = reported.entry(truth.pattern()).graphs();
                frequent++;
                found += graphs.isEmpty() ? 0 : 1;
                if (!probabilistic && !approximate && !graphs.equals(truth.graphs())) {
                    String expected = "'" + truth.pattern() + "' in graphs " + positions(truth.graphs());
                    String observed = graphs.isEmpty() ? "no such pattern" : "it only in " + positions(graphs);
                    throw new Fault(alone(small), "incomplete", expected, observed);
                }
            }
        });
    }

    private static List<Integer> positions(BitSet graphs) {
        return graphs.stream().boxed().toList();
    }

    private Remark completeness() {
        Remark remark = remark("finds " + found + " of " + frequent + " frequent patterns");
        return probabilistic || approximate
                ? new Remark(Verdict.SKIPPED, (approximate ? "approximate; " : "probabilistic; ") + remark.detail())
                : remark;
    }

    private void repeats(MineCase small) {
        Optional<Answer> first = tallied(small);
        requireSame(alone(small), "the same from the same seed", first, mine(alone(small), small, small.options()));
        Attempt shared = new Attempt(small, "--threads " + THREADS);
        Optional<Answer> third = mine(shared, small, small.options().withThreads(THREADS));
        requireSame(shared, "the same as with --threads 1", first, third);
    }

    private static void requireSame(Attempt attempt, String expected, Optional<Answer> first, Optional<Answer> second) {
        List<String> before = first.map(Answer::lines).orElse(List.of("a refusal"));
        List<String> after = second.map(Answer::lines).orElse(List.of("a refusal"));
        attempt.require(
                before.equals(after),
                expected,
                () -> Stream.concat(before.stream(), after.stream())
                        .filter(line -> !before.contains(line) || !after.contains(line))
                        .findFirst()
                        .map(line -> line + " in only one of two runs")
                        .orElse("the patterns in another order"));
    }

    private void obeysCap(MineCase small) {
        tallied(small).ifPresent(whole -> {
            for (int cap : List.of(whole.patterns().size() / 2, whole.patterns().size())) {
                if (cap > 0) {
                    Attempt attempt = new Attempt(small, "--max-patterns " + cap + " --threads 1");
                    MiningOptions options = small.options().withMaxPatterns(cap);
                    mine(attempt, small, options).ifPresent(cut -> requireCut(attempt, whole, cut, cap));
                }
            }
        });
    }

    private void requireCut(Attempt attempt, Answer whole, Answer cut, int cap) {
        Ending ending = cap < whole.patterns().size() ? Ending.PATTERN_CAP : Ending.FINISHED;
        if (cut.patterns().size() != cap || cut.ending() != ending) {
            String expected = Numbers.counted(cap, "pattern") + " and the ending " + ending;
            throw new Fault(attempt, "cap", expected, cut.patterns().size() + " and " + cut.ending());
        }
        Set<String> all = new HashSet<>(whole.lines());
        Set<String> kept = new HashSet<>(cut.lines());
        for (String line : cut.lines()) {
            attempt.require(all.contains(line), "only patterns of the run without a limit", () -> line);
        }
        int edges = cut.patterns().get(cap - 1).edges();
        for (Answer.Reported pattern : whole.patterns()) {
            boolean accountedFor = approximate || pattern.edges() >= edges || kept.contains(pattern.line());
            attempt.require(accountedFor, "all patterns with fewer edges than the last", () -> "no " + pattern.line());
        }
    }

    private void endsInTime(MineCase large) {
        List<Graph> database = large.database();
        for (int threads = 1; threads <= 2; threads++) {
            Attempt attempt = new Attempt(large, "--time " + BUDGET.toMillis() + "ms --threads " + threads);
            MiningOptions options = large.options().withTime(BUDGET).withThreads(threads);
            Optional<MiningResult> answered =
                    guard.callInTime(attempt, BUDGET, () -> result(attempt, database, options));
            if (answered.isEmpty()) {
                refused++;
                return;
            }
            MiningResult result = answered.get();
            attempt.require(
                    result.ending() == Ending.TIME_BUDGET || (probabilistic && result.ending() == Ending.FINISHED),
                    "the ending TIME_BUDGET",
                    () -> String.valueOf(result.ending()));
            Stream<FrequentPattern> verified = result.patterns().stream()
                    .filter(pattern -> pattern.vertexCount() <= VERTICES_VERIFIED)
                    .limit(PATTERNS_VERIFIED);
            guard.call(attempt, () -> Answer.of(verified.toList(), result.ending(), large))
                    .requireSound(attempt, large, treesOnly, approximate);
        }
    }

    /** Mines a case without further limits, and tallies the answer. */
    private Optional<Answer> tallied(MineCase small) {
        Optional<Answer> answer = mine(alone(small), small, small.options());
        refused += answer.isEmpty() ? 1 : 0;
        if (answer.stream().flatMap(own -> own.patterns().stream()).anyMatch(pattern -> pattern.edges() > 0)) {
            answersWithEdges++;
        }
        return answer;
    }

    /** Empty if the miner refuses the database. */
    private Optional<Answer> mine(Attempt attempt, MineCase small, MiningOptions options) {
        List<Graph> database = small.database();
        return guard.call(
                attempt,
                () -> result(attempt, database, options)
                        .map(result -> Answer.of(result.patterns(), result.ending(), small)));
    }

    private Optional<MiningResult> result(Attempt attempt, List<Graph> database, MiningOptions options) {
        try {
            MiningResult result = miner.mine(database, options);
            attempt.require(Objects.nonNull(result), "a result", () -> "null");
            return Optional.of(result);
        } catch (UnsupportedGraphException e) {
            attempt.require(
                    e.graph() >= 0 && e.graph() < database.size(),
                    "a refusal to name a graph of the database",
                    () -> "graph " + e.graph());
            return Optional.empty();
        }
    }

    private Remark remark(String detail) {
        String few = "it found a pattern with an edge in only " + Numbers.counted(answersWithEdges, "database");
        return answersWithEdges < FEWEST_ANSWERS
                ? new Remark(Verdict.INCONCLUSIVE, few + refusals())
                : Remark.pass(detail + refusals());
    }

    private String refusals() {
        return refused == 0 ? "" : "; it refused " + Numbers.counted(refused, "database");
    }

    private static Attempt alone(MineCase small) {
        return new Attempt(small, "--threads 1");
    }
}
