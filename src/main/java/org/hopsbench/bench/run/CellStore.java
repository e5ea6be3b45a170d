package org.hopsbench.bench.run;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.result.Json;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;

/** The cells that a run has measured, a file each and named by their keys. Processes on many machines may share it. */
public final class CellStore {
    /** Network file systems show a change up to a minute late. */
    private static final Duration SILENCE = Duration.ofSeconds(75);

    private final Path folder;

    public CellStore(RunFolder run) {
        folder = run.cells();
    }

    public boolean isFinished(String key) {
        return finished(key).isPresent();
    }

    /** Whether the cell has ended, well or badly. */
    public boolean hasEnded(String key) {
        return find(key).isPresent();
    }

    /** Before an unfinished cell is tried again, so that its last ending does not pass for the next. */
    public void reopen(String key) {
        if (!isFinished(key)) {
            SafeFiles.delete(file(key));
        }
    }

    Optional<StoredCell> finished(String key) {
        return find(key).filter(StoredCell::finished);
    }

    /** A damaged file is as good as none: the cell is measured again. */
    Optional<StoredCell> find(String key) {
        try {
            return Optional.of(Json.read(file(key), StoredCell.class, StoredCell.FORMAT));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A second attempt that ends badly leaves the first one's result. */
    void save(String key, StoredCell stored) {
        if (stored.finished() || !isFinished(key)) {
            Json.write(file(key), stored);
        }
    }

    /** Holds a folder for each measuring process, and in that one for each of its forks. */
    Path scratch() {
        return folder.resolve("scratch");
    }

    /** The keys of the cells whose watchdogs have given a sign of life lately. */
    Set<String> running() {
        long since = Instant.now().minus(SILENCE).toEpochMilli();
        return entries(scratch().toFile())
                .flatMap(CellStore::entries)
                .filter(fork ->
                        new Job.Mailbox(fork.toPath()).heartbeat().toFile().lastModified() > since)
                .map(File::getName)
                .collect(Collectors.toSet());
    }

    Path log(String key) {
        return folder.resolve(key + ".log");
    }

    private Path file(String key) {
        return folder.resolve(key + ".json");
    }

    /** A folder may vanish while it is listed. */
    private static Stream<File> entries(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Arrays::stream);
    }
}
