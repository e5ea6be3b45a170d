package org.hopsbench.mine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.hopsbench.internal.text.Numbers;

/** The least number of graphs that a frequent pattern occurs in, as a count or as a share of the database. */
public final class Support {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final BigDecimal value;
    private final boolean percent;

    private Support(BigDecimal value, boolean percent) {
        this.value = value;
        this.percent = percent;
    }

    public static Support of(int graphs) {
        return parse(Integer.toString(graphs));
    }

    /** Reads {@code 19} or {@code 2.5%}, and throws {@link IllegalArgumentException} on anything else. */
    public static Support parse(String typed) {
        String text = Numbers.withPoint(typed);
        boolean percent = text.strip().matches("\\d{0,9}\\.?\\d{1,18} ?%");
        if (percent || text.strip().matches("\\d{1,9}")) {
            BigDecimal value = new BigDecimal(text.replace("%", "").strip());
            if (value.signum() > 0 && (!percent || value.compareTo(HUNDRED) <= 0)) {
                return new Support(value, percent);
            }
        }
        throw new IllegalArgumentException(
                "'" + typed
                        + "' is no support; give a number of graphs such as 19, or a share above 0 and up to 100% such as 2.5%");
    }

    /** The threshold in a database of this size. A share is rounded up, in exact arithmetic. */
    public int in(int graphs) {
        return percent
                ? Math.max(
                        1,
                        value.multiply(BigDecimal.valueOf(graphs))
                                .divide(HUNDRED, 0, RoundingMode.CEILING)
                                .intValueExact())
                : value.intValueExact();
    }

    @Override
    public String toString() {
        return value.toPlainString() + (percent ? "%" : "");
    }
}
