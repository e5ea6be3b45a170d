package org.hopsbench.internal.runtime;

/** What to tell a user whose JVM has run out of memory. */
public final class Heap {
    private static final int LEAST_ADVISED_GIB = 16;

    private Heap() {}

    /** Names at least twice the present heap. */
    public static String remedy() {
        long gibibytes = (Math.min(Runtime.getRuntime().maxMemory(), 1L << 50) >> 30) + 1;
        return "give the JVM more memory, as with HOPS_JAVA_OPTS=-Xmx" + Math.max(LEAST_ADVISED_GIB, 2 * gibibytes)
                + "g";
    }
}
