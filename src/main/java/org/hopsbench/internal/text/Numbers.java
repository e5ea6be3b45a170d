package org.hopsbench.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int MOST_PLAIN_DIGITS = 17;

    private Numbers() {}

    /** A short decimal that reads back as exactly this finite double. */
    public static BigDecimal decimal(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    /** Full precision; empty when the value is not finite. */
    public static String text(double value) {
        return Double.isFinite(value) ? text(decimal(value)) : "";
    }

    /** Plain digits for exact integers and everyday sizes, an exponent otherwise. */
    public static String text(BigDecimal value) {
        return value.precision() - value.scale() <= MOST_PLAIN_DIGITS && value.scale() < 0
                ? value.toPlainString()
                : value.toString();
    }

    /** For people: three significant digits, or all digits before the point with thousands separators. */
    public static String brief(double value) {
        return brief(value, 3);
    }

    public static String brief(double value, int digits) {
        double size = Math.abs(value);
        if (!(size < 1e12) || (size != 0 && size < 1e-4)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replaceFirst("e\\+?(-?)0*", "e$1");
        }
        if (size >= Math.pow(10, digits - 1)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The number that the text spells, if it spells one. */
    public static OptionalDouble parse(String text) {
        try {
            return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(new BigDecimal(text).doubleValue());
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    /** A percentage or a fraction, above 0 and below 1. Throws {@link IllegalArgumentException} with the remedy. */
    public static double share(String typed) {
        String text = withPoint(typed).replace(" %", "%");
        if (text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-\\d\\d?)?%?")) {
            double share = Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
            if (share > 0 && share < 1) {
                return share;
            }
        }
        throw new IllegalArgumentException("give a share above 0 and below 100%, such as 1% or 0.01");
    }

    /** Turns a decimal comma into a point. One that may separate thousands, as in 1,500, stays for the caller to refuse. */
    public static String withPoint(String typed) {
        return typed.matches("\\s*[1-9]\\d{0,2},\\d{3}(\\D.*)?")
                ? typed
                : typed.replaceFirst("^(\\s*\\d+),(?=\\d)", "$1.");
    }

    /** A count with its noun: "1 loop", "2 loops". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
