package org.hopsbench.bench.algorithm.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;

/**
 * Keeps an algorithm's call of {@code System.exit} from ending the process with a status of its choice.
 *
 * <p>The JVM runs on while a shutdown hook does. So the hook waits until this watch is closed, by when the call has been
 * reported like any other fault, and then halts with status 1. A signal ends the process as usual.
 */
public final class ExitWatch implements AutoCloseable {
    private final Thread owner = Thread.currentThread();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    /** The message is for a call on the thread that opens the watch, which then cannot report anything itself. */
    public ExitWatch(Consumer<String> messages) {
        hook = new Thread(() -> holdBack(messages), "hops-check-exit");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** The threads that are inside {@code System.exit}, each with the place of its call. */
    static Map<Thread, String> callers() {
        Map<Thread, String> callers = new HashMap<>();
        Thread.getAllStackTraces().forEach((thread, frames) -> {
            for (int i = 0; i + 1 < frames.length; i++) {
                if (frames[i].getMethodName().equals("exit")
                        && List.of("java.lang.Runtime", "java.lang.System").contains(frames[i].getClassName())) {
                    callers.put(thread, GuardedCall.place(frames[i + 1]));
                }
            }
        });
        return callers;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the process.
            return;
        }
    }

    private void holdBack(Consumer<String> messages) {
        Map<Thread, String> callers = callers();
        if (callers.isEmpty()) {
            return;
        }
        try {
            if (callers.containsKey(owner)) {
                messages.accept("the check failed: System.exit was called at " + callers.get(owner)
                        + "; throw an exception instead");
            } else {
                closed.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
