package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.hopsbench.bench.table.Columns;
import org.hopsbench.bench.table.Row;
import org.hopsbench.core.Status;

/**
 * Runs programs, one at a time, under limits of time and memory, and leaves none of their processes behind. It guards
 * against accidents, not against malice: a program has all the rights of its user.
 *
 * <p>Output goes straight to files, so a program never waits for its reader. The supervisor sleeps until the program
 * exits, which it notices at once, and wakes in between only to look at the limits.
 *
 * @param scratchFolder each call makes a folder in it, and deletes that; nothing is created until a program runs
 * @param memoryBytes the most resident memory of a program's processes together, and the most output
 * @param token unique to this sandbox, for {@link ProcessTree#end(String)}
 * @param pulse is told before each step how long that can take
 */
public record Sandbox(Path scratchFolder, long memoryBytes, String token, Consumer<Duration> pulse) {
    private static final long FIRST_TICK_NANOS = 25_000_000;
    private static final long LONGEST_TICK_NANOS = 100_000_000;
    private static final int TICKS_PER_SEARCH = 4;
    private static final long MEBIBYTE = 1 << 20;

    /** For writing the input or reading the output, and for ending the processes. */
    private static final Duration CHORES = Duration.ofMinutes(5);

    private static final AtomicBoolean REHEARSED = new AtomicBoolean();

    /** How a process ended, the wall-clock seconds since its start or its last progress, and its exit status if any. */
    record Ending(Status status, String note, double seconds, int code) {
        Ending(Status status, String note, double seconds) {
            this(status, note, seconds, 0);
        }

        Row row() {
            return Row.of(status, note).with(Columns.SECONDS, seconds);
        }
    }

    /** Follows a running program. */
    interface Progress {
        Progress NONE = Optional::empty;

        /** The time limit from now on, if the program has finished a step since the last call. */
        Optional<Duration> advance() throws IOException;
    }

    Workspace open(Program program, Path binary) throws IOException {
        pulse.accept(CHORES);
        Path root = Files.createTempDirectory(Files.createDirectories(scratchFolder), "program");
        return new Workspace(program, binary.toAbsolutePath(), root.toAbsolutePath());
    }

    Ending run(Workspace workspace, ProcessBuilder builder, Duration limit, Progress progress) throws IOException {
        ProcessTree tree = new ProcessTree(token);
        tree.mark(builder);
        // The first two searches are the dear ones, so they are made before the clock starts.
        tree.discover();
        tree.discover();
        rehearse();
        pulse.accept(limit);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            String cause =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            return new Ending(Status.FAILED, workspace.note("could not be started:", cause), 0);
        }
        long start = System.nanoTime();
        try {
            tree.add(process.toHandle());
            process.getOutputStream().close();
            return supervise(workspace, process, tree, start, limit, progress);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while an external program ran");
        } finally {
            pulse.accept(CHORES);
            tree.end();
        }
    }

    /** A JVM's first process has a head start of some milliseconds on the clock, while classes are loaded. */
    private static void rehearse() {
        if (!REHEARSED.getAndSet(true)) {
            try {
                Process idle = new ProcessBuilder("true")
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                idle.getOutputStream().close();
            } catch (IOException e) {
                // Without this command, the first time is merely less exact.
            }
        }
    }

    private Ending supervise(
            Workspace workspace, Process process, ProcessTree tree, long start, Duration firstLimit, Progress progress)
            throws IOException, InterruptedException {
        long since = start;
        long limit = firstLimit.toNanos();
        for (int tick = 0; ; tick++) {
            long nap = Math.min(LONGEST_TICK_NANOS, FIRST_TICK_NANOS * (1 + tick / TICKS_PER_SEARCH));
            boolean exited = process.waitFor(Math.min(nap, limit - (System.nanoTime() - since)), TimeUnit.NANOSECONDS);
            long elapsed = System.nanoTime() - since;
            double seconds = (double) elapsed / 1e9;
            if (exited) {
                return exit(workspace, process.exitValue(), seconds);
            }
            if (tick % TICKS_PER_SEARCH == 0) {
                tree.discover();
            }
            if (tree.residentBytes() > memoryBytes) {
                String note = workspace.note("needed more than " + mebibytes() + " of memory", "");
                return new Ending(Status.OUT_OF_MEMORY, note, seconds);
            }
            if (workspace.outputBytes() > memoryBytes) {
                return new Ending(
                        Status.FAILED, workspace.note("wrote more than " + mebibytes() + " of output", ""), seconds);
            }
            Optional<Duration> next = progress.advance();
            if (next.isPresent()) {
                pulse.accept(next.get());
                since = System.nanoTime();
                limit = next.get().toNanos();
            } else if (elapsed >= limit) {
                return new Ending(Status.TIMEOUT, workspace.note("was stopped at its time limit", ""), seconds);
            }
        }
    }

    private static Ending exit(Workspace workspace, int code, double seconds) throws IOException {
        if (code == 0) {
            return new Ending(Status.OK, "", seconds);
        }
        String complaint = workspace.lastComplaint();
        String how = switch (code) {
            case 134 -> "aborted";
            case 136 -> "crashed with an arithmetic fault";
            case 137 -> "was killed, perhaps for want of memory";
            case 139 -> "crashed with a segmentation fault";
            default -> "ended with exit status " + code;
        };
        // A single request that is too large is refused before any of it is resident.
        boolean memory = complaint.matches(".*(bad_alloc|MemoryError).*");
        String note = workspace.note(how + (complaint.isEmpty() ? "" : ":"), complaint);
        return new Ending(memory ? Status.OUT_OF_MEMORY : Status.FAILED, note, seconds, code);
    }

    private String mebibytes() {
        return memoryBytes / MEBIBYTE + " MiB";
    }
}
