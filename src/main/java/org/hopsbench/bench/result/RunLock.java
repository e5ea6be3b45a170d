package org.hopsbench.bench.result;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;
import org.jspecify.annotations.Nullable;

/**
 * Keeps processes from getting in each other's way in a run's folder. One at a time writes results. Any number may measure
 * parts of the run, unless one measures the whole. The system lifts a lock when its process ends, even by a kill.
 */
public final class RunLock implements AutoCloseable {
    private static final String RESULTS = "lock";
    private static final String MEASURING = "measuring.lock";

    private final RunFolder run;
    private final List<FileChannel> channels = new ArrayList<>();

    private interface Attempt {
        @Nullable
        FileLock lock(FileChannel channel) throws IOException;
    }

    private RunLock(RunFolder run) {
        this.run = run;
    }

    /** For writing results. Like the other ways to get a lock, it throws {@link InputException} if the run is taken. */
    public static RunLock results(RunFolder run) {
        return new RunLock(run).take(RESULTS, FileChannel::tryLock);
    }

    /** The same for a process that nobody watches, and that should rather wait. */
    public static RunLock resultsWhenFree(RunFolder run) {
        return new RunLock(run).take(RESULTS, FileChannel::lock);
    }

    /** For measuring everything and writing the results. */
    public static RunLock whole(RunFolder run) {
        return results(run).take(MEASURING, FileChannel::tryLock);
    }

    /** For measuring some cells. */
    public static RunLock part(RunFolder run) {
        return new RunLock(run).take(MEASURING, channel -> channel.tryLock(0, Long.MAX_VALUE, true));
    }

    @Override
    public void close() {
        channels.forEach(IOUtils::closeQuietly);
    }

    private RunLock take(String name, Attempt attempt) {
        try {
            Files.createDirectories(run.cells());
            FileChannel channel = FileChannel.open(
                    run.cells().resolve(name),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
            channels.add(channel);
            if (isGranted(attempt, channel)) {
                return this;
            }
        } catch (IOException e) {
            close();
            throw SafeFiles.unwritable(run.cells(), e);
        }
        close();
        throw new InputException(
                run.results() + ": another hops is running under this name; wait for it, or choose another name");
    }

    private static boolean isGranted(Attempt attempt, FileChannel channel) {
        try {
            return attempt.lock(channel) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some cluster file systems are mounted without locks. Files are still only replaced by whole ones.
            return true;
        }
    }
}
