package org.hopsbench.internal.io;

/**
 * A batch of lines that each start with two plain numbers, read straight from the bytes. That is nearly every line of
 * a large edge list. A line with anything unusual in it ends the batch, and is left to the general reader.
 */
public final class NumberPairs {
    private static final int BATCH = 2048;
    private static final int LONGEST_NUMBER = 18;

    private final byte separator;
    private final int fields;
    private final long[] numbers = new long[2 * BATCH];
    private int size;

    /**
     * Takes lines of this many fields, of which the further ones look like numbers.
     *
     * @param separator a space stands for any run of spaces and tabs
     */
    public NumberPairs(char separator, int fields) {
        this.separator = (byte) separator;
        this.fields = fields;
    }

    /** Twice the number of lines. */
    public int size() {
        return size;
    }

    /** The numbers of line i are at 2i and 2i + 1. */
    public long get(int index) {
        return numbers[index];
    }

    /** Reads whole lines, and returns where it stopped. The byte at {@code to} must exist and be 0. */
    int scan(byte[] bytes, int from, int to) {
        int start = from;
        size = 0;
        while (size < numbers.length) {
            int at = number(bytes, pastBlanks(bytes, start), size);
            at = at < 0 ? -1 : nextField(bytes, at);
            at = at < 0 ? -1 : number(bytes, at, size + 1);
            for (int field = 2; field < fields && at >= 0; field++) {
                at = nextField(bytes, at);
                at = at < 0 ? -1 : pastDecimal(bytes, at);
            }
            at = at < 0 ? to : pastBlanks(bytes, at);
            // The line feed of a carriage return may be in the next buffer.
            if (at + 1 >= to || (bytes[at] != '\n' && bytes[at] != '\r')) {
                break;
            }
            start = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
            size += 2;
        }
        return start;
    }

    /** With a leading zero it is a name, since 07 and 7 may be two vertices. */
    private int number(byte[] bytes, int from, int index) {
        int at = from;
        long value = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            value = 10 * value + digit;
        }
        numbers[index] = value;
        return at == from || at - from > LONGEST_NUMBER || (bytes[from] == '0' && at - from > 1) ? -1 : at;
    }

    private int nextField(byte[] bytes, int from) {
        int at = pastBlanks(bytes, from);
        if (separator == ' ') {
            return at > from ? at : -1;
        }
        return bytes[at] == separator ? pastBlanks(bytes, at + 1) : -1;
    }

    private int pastBlanks(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] == ' ' || (bytes[at] == '\t' && separator != '\t')) {
            at++;
        }
        return at;
    }

    private static int pastDecimal(byte[] bytes, int from) {
        int at = from;
        while ((bytes[at] >= '-' && bytes[at] <= '9') || bytes[at] == '+' || (bytes[at] | ' ') == 'e') {
            at++;
        }
        return at > from ? at : -1;
    }
}
