package org.hopsbench.core;

/** Something the user gave is wrong. The message is one line with the place, the fault and the remedy. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault in a line of a file, counted from 1. */
    public static InputException at(String file, long line, String message) {
        return new InputException(file + ":" + line + ": " + message);
    }
}
