package org.hopsbench.core;

/** Well-formed data lacks what a computation needs. It has its own type so that a catch cannot take a bug for it. */
@Internal
public final class UnsuitableDataException extends IllegalArgumentException {
    public UnsuitableDataException(String message) {
        super(message);
    }
}
