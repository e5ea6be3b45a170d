package org.hopsbench.internal.text;

/**
 * Keeps a spreadsheet from running a cell of a CSV file as a formula, by the apostrophe that marks text there. Signed
 * numbers stay as they are.
 */
public final class FormulaEscape {
    private FormulaEscape() {}

    /** The text as it is written to a file. */
    public static String inert(String text) {
        return needsMark(text) ? "'" + text : text;
    }

    /** Undoes {@link #inert}. */
    public static String plain(String cell) {
        return cell.startsWith("'") && needsMark(cell) ? cell.substring(1) : cell;
    }

    /** Apostrophes of the text's own are passed over, which makes the mark reversible. */
    private static boolean needsMark(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        return at + 1 < text.length()
                && "=+-@".indexOf(text.charAt(at)) >= 0
                && !text.substring(at).matches("[-+](\\d[\\d,]*+\\.?\\d*+|\\.\\d+)([eE][-+]?\\d+)?%?");
    }
}
