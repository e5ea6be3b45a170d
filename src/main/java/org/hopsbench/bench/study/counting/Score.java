package org.hopsbench.bench.study.counting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;

/** How far an estimate is from the exact count. */
final class Score {
    static final List<String> COLUMNS =
            List.of("truth", "relative_estimate", "relative_error", "q_error", "zero", "covered");
    private static final MathContext PRECISION = MathContext.DECIMAL64;

    /** An estimate without variance is off by its rounding, and has an interval of no width. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-12");

    private Score() {}

    /** An estimator with no answer yet counts as answering 0. Leaving it out would reward being slow. */
    static Row of(Row row, String truth) {
        if (row.is(Status.UNSUPPORTED)) {
            return row.with("truth", truth);
        }
        BigDecimal estimate = new BigDecimal(row.get("estimate").isEmpty() ? "0" : row.get("estimate"));
        Row scored = row.with("zero", estimate.signum() == 0 ? 1 : 0);
        if (truth.isEmpty()) {
            return scored;
        }
        BigDecimal exact = new BigDecimal(truth);
        BigDecimal a = estimate.max(BigDecimal.ONE);
        BigDecimal b = exact.max(BigDecimal.ONE);
        scored = scored.with("truth", truth)
                .with("q_error", a.max(b).divide(a.min(b), PRECISION).doubleValue())
                .with("covered", covers(row, exact) ? 1 : 0);
        return exact.signum() == 0
                ? scored
                : scored.with(
                                "relative_estimate",
                                estimate.divide(exact, PRECISION).doubleValue())
                        .with(
                                "relative_error",
                                estimate.subtract(exact)
                                        .abs()
                                        .divide(exact, PRECISION)
                                        .doubleValue());
    }

    /** No interval holds nothing, except that finding nothing is right where there is nothing. */
    private static boolean covers(Row row, BigDecimal exact) {
        if (row.get("ci_low").isEmpty()) {
            return exact.signum() == 0 && row.get("estimate").equals("0");
        }
        BigDecimal slack = exact.multiply(ROUNDING);
        return new BigDecimal(row.get("ci_low")).compareTo(exact.add(slack)) <= 0
                && new BigDecimal(row.get("ci_high")).compareTo(exact.subtract(slack)) >= 0;
    }
}
