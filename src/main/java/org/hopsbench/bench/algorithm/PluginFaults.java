package org.hopsbench.bench.algorithm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells from a stack whether a plug-in is at fault, and in which line. */
public final class PluginFaults {
    /** The name of every plug-in's class loader, which stack frames carry. */
    static final String LOADER = "plug-in";

    private PluginFaults() {}

    public static boolean isPlugin(Object algorithm) {
        return LOADER.equals(algorithm.getClass().getClassLoader().getName());
    }

    public static boolean onPlugin(Throwable thrown) {
        return !place(thrown).isEmpty();
    }

    /** Such as " at Mine.java:12"; empty if no plug-in was running. */
    public static String place(Throwable thrown) {
        return place(thrown.getStackTrace()).orElse("");
    }

    /** One line, such as "java.lang.ArithmeticException: / by zero at Mine.java:12". */
    public static String describe(Throwable thrown) {
        return thrown.toString().lines().findFirst().orElse("") + place(thrown);
    }

    /** A shutdown hook that, if a plug-in ends the JVM, tells the listener where, and makes the exit status 1. */
    public static Thread exitHook(Consumer<String> listener) {
        return new Thread(() -> Thread.getAllStackTraces().values().stream()
                .filter(stack -> Arrays.stream(stack)
                        .anyMatch(frame -> frame.getClassName().equals(Runtime.class.getName())
                                && frame.getMethodName().equals("exit")))
                .flatMap(stack -> place(stack).stream())
                .findFirst()
                .ifPresent(place -> {
                    listener.accept("the plug-in called System.exit" + place);
                    Runtime.getRuntime().halt(1);
                }));
    }

    private static Optional<String> place(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> LOADER.equals(frame.getClassLoaderName()))
                .findFirst()
                .map(frame -> frame.getFileName() == null || frame.getLineNumber() < 0
                        ? " in " + frame.getClassName()
                        : " at " + frame.getFileName() + ":" + frame.getLineNumber());
    }
}
