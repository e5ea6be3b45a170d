package org.hopsbench.format.parse;

import org.apache.commons.lang3.StringUtils;

/** A cursor over the blank-separated words of a line, for the formats whose speed matters. It knows no quotes. */
public final class WordCursor {
    private static final int LONGEST_NUMBER = 18;

    /** Most labels are small numbers, which so cost no allocation. */
    private static final String[] SMALL_NUMBERS = new String[128];

    static {
        for (int i = 0; i < SMALL_NUMBERS.length; i++) {
            SMALL_NUMBERS[i] = Integer.toString(i);
        }
    }

    private final String line;

    /** Before the JIT has done its work, an array is several times faster to read than a string. */
    private final char[] chars;

    private int start;
    private int end;
    private long value = -1;

    public WordCursor(String line) {
        this.line = line;
        chars = line.toCharArray();
    }

    /** The word's value if it is a plain number without leading zeros, otherwise -1. */
    public static long number(String word) {
        WordCursor words = new WordCursor(word);
        long number = words.nextNumber();
        return words.start == 0 && words.end == word.length() ? number : -1;
    }

    public static int count(String line) {
        WordCursor words = new WordCursor(line);
        int count = 0;
        while (words.advance()) {
            count++;
        }
        return count;
    }

    /** Moves to the next word. Returns false if there is none. */
    public boolean advance() {
        int length = chars.length;
        int at = end;
        while (at < length && chars[at] <= ' ') {
            at++;
        }
        start = at;
        long number = 0;
        boolean digits = true;
        for (; at < length; at++) {
            char c = chars[at];
            if (c <= ' ') {
                break;
            }
            digits &= c >= '0' && c <= '9' && (number > 0 || at == start);
            number = 10 * number + (c - '0');
        }
        end = at;
        value = digits && end > start && end - start <= LONGEST_NUMBER ? number : -1;
        return end > start;
    }

    /** The word moved to last; empty after the end. */
    public String current() {
        return value >= 0 && value < SMALL_NUMBERS.length ? SMALL_NUMBERS[(int) value] : line.substring(start, end);
    }

    /** The next word; empty at the end. */
    public String next() {
        advance();
        return current();
    }

    /** The next word as a plain number; -1 if it is none, and at the end. */
    public long nextNumber() {
        advance();
        return value;
    }

    /** The same, but with leading zeros too. */
    public long nextPadded() {
        if (nextNumber() >= 0 || end == start || chars[start] != '0') {
            return value;
        }
        String rest = StringUtils.stripStart(current(), "0");
        return rest.isEmpty() ? 0 : number(rest);
    }

    /** All that follows the current word, stripped. */
    public String rest() {
        return line.substring(end).strip();
    }
}
