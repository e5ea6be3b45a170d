package org.hopsbench.internal.text;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as users write them: {@code 250us}, {@code 100ms}, {@code 1.5s}, {@code 10min}, {@code 2h}. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d*\\.?\\d+)\\s*(us|ms|s|min|m|h)");
    private static final Duration LONGEST = Duration.ofDays(365);

    private Durations() {}

    /** Throws {@link IllegalArgumentException} with the remedy if the text is no positive duration. */
    public static Duration parse(String text) {
        Matcher matcher = FORM.matcher(Numbers.withPoint(text).strip());
        if (!matcher.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a duration; write a number and a unit, as in 100ms, 1.5s, 10min or 2h");
        }
        double unit = switch (matcher.group(2)) {
            case "us" -> 1e3;
            case "ms" -> 1e6;
            case "s" -> 1e9;
            case "h" -> 3600e9;
            default -> 60e9;
        };
        long nanos = Math.round(Double.parseDouble(matcher.group(1)) * unit);
        if (nanos <= 0 || nanos > LONGEST.toNanos()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is out of range; give a duration above 0 and up to a year");
        }
        return Duration.ofNanos(nanos);
    }

    /** In the largest unit that needs no fraction, so that {@link #parse} gives it back. */
    public static String text(Duration duration) {
        long nanos = duration.toNanos();
        if (nanos % 1_000_000_000 == 0) {
            long seconds = duration.toSeconds();
            return seconds > 60 && seconds % 60 == 0 ? seconds / 60 + "min" : seconds + "s";
        }
        return nanos % 1_000_000 == 0 ? nanos / 1_000_000 + "ms" : Numbers.text(nanos / 1e3) + "us";
    }

    /** Rounded up to a microsecond. */
    public static Duration ofSeconds(double seconds) {
        return Duration.ofNanos(1000 * (long) Math.ceil(seconds * 1e6));
    }

    public static double seconds(Duration duration) {
        return (double) duration.toNanos() / 1e9;
    }

    /** From a reading of {@link System#nanoTime}. */
    public static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** A round figure for people, such as "40 s" or "12 min". */
    public static String rough(double seconds) {
        if (seconds < 100) {
            return Math.round(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.brief(seconds / 3600) + " h";
    }
}
