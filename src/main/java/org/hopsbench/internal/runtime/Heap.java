package org.hopsbench.internal.runtime;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** This JVM's heap, which its forks have too. */
public final class Heap {
    private static final int LEAST_ADVISED_GIB = 16;

    private Heap() {}

    /** Names at least twice the present heap. */
    public static String remedy() {
        long gibibytes = (Math.min(Runtime.getRuntime().maxMemory(), 1L << 50) >> 30) + 1;
        return "give the JVM more memory, as with HOPS_JAVA_OPTS=-Xmx" + Math.max(LEAST_ADVISED_GIB, 2 * gibibytes)
                + "g";
    }

    /** The share of the machine's memory that a fork takes which would like a heap of this size. */
    public static double shareOfMemory(long bytes) {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        long most = Runtime.getRuntime().maxMemory();
        // The default is a quarter. A user who has asked for more knows better than any guess.
        return (double) (most > memory / 3 ? most : Math.min(bytes, most)) / (double) memory;
    }
}
