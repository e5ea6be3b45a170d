package org.hopsbench.bench.algorithm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.hopsbench.bench.algorithm.check.Finding.Verdict;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.mine.Miner;

/** The findings on one algorithm, by the name of the check. */
record Outcomes(Map<String, Finding> byCheck) {
    static final Checker USUAL = new Checker(1);
    static final Checker IMPATIENT = new Checker(1, Duration.ofSeconds(3));

    static Outcomes of(Checker checker, CountingAlgorithm algorithm) {
        Map<String, Finding> findings = new LinkedHashMap<>();
        checker.check(algorithm, finding -> findings.put(finding.check(), finding));
        return new Outcomes(findings);
    }

    static Outcomes of(Checker checker, Miner miner) {
        Map<String, Finding> findings = new LinkedHashMap<>();
        checker.check(miner, finding -> findings.put(finding.check(), finding));
        return new Outcomes(findings);
    }

    /** Stands for an endless loop, but costs no processor time and ends once the check has given up. */
    static int hang() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        throw new IllegalStateException("given up");
    }

    List<String> with(Verdict verdict) {
        return byCheck.values().stream()
                .filter(finding -> finding.verdict() == verdict)
                .map(Finding::check)
                .toList();
    }

    String detail(String check) {
        return Objects.requireNonNull(byCheck.get(check)).detail();
    }

    Counterexample failure(String check) {
        assertThat(with(Verdict.FAIL)).as("%s", byCheck.values()).contains(check);
        return Objects.requireNonNull(byCheck.get(check)).counterexample().orElseThrow();
    }

    void assertPassed() {
        assertThat(with(Verdict.PASS)).hasSizeGreaterThanOrEqualTo(3);
        assertThat(byCheck.values())
                .noneMatch(finding -> finding.verdict() == Verdict.FAIL || finding.verdict() == Verdict.INCONCLUSIVE);
    }
}
