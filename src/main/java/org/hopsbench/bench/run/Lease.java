package org.hopsbench.bench.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import org.hopsbench.internal.io.SafeFiles;

/** A fork's promise to report again within some time. The serial number tells one promise from the next. */
record Lease(long pid, long serial, long millis) {
    static Optional<Lease> read(Path file) {
        try {
            long[] numbers = Arrays.stream(Files.readString(file).split(" ", -1))
                    .mapToLong(Long::parseLong)
                    .toArray();
            return Optional.of(new Lease(numbers[0], numbers[1], numbers[2]));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Not flushed to the disk: it is of no use after a crash, and the fork renews it between timed steps. */
    void write(Path file) {
        try {
            Path partial = file.resolveSibling("lease.next");
            Files.writeString(partial, pid + " " + serial + " " + millis);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw SafeFiles.unwritable(file, e);
        }
    }
}
