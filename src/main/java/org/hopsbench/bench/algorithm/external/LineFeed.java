package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Hands on the lines of a file that may still be growing, in constant memory. Overlong lines lose their ends. */
final class LineFeed {
    private static final int LONGEST_LINE = 1 << 16;

    private final Path file;
    private final Consumer<String> reader;
    private final byte[] line = new byte[LONGEST_LINE];
    private final byte[] chunk = new byte[LONGEST_LINE];
    private int length;
    private long position;

    LineFeed(Path file, Consumer<String> reader) {
        this.file = file;
        this.reader = reader;
    }

    /** Reads the complete lines within the next so many bytes. */
    void advance(long mostBytes) throws IOException {
        long left = Math.min(mostBytes, file.toFile().length() - position);
        if (left <= 0) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(position);
            for (int count = in.read(chunk); count > 0; count = left > 0 ? in.read(chunk) : 0) {
                position += count;
                left -= count;
                split(count);
            }
        }
    }

    /** Reads the rest. A last line without a line break counts only if the writer was not cut short. */
    void finish(boolean complete) throws IOException {
        advance(Long.MAX_VALUE);
        if (complete) {
            endLine();
        }
    }

    private void split(int count) {
        for (int i = 0; i < count; i++) {
            if (chunk[i] == '\n' || chunk[i] == '\r') {
                endLine();
            } else if (length < LONGEST_LINE) {
                line[length++] = chunk[i];
            }
        }
    }

    private void endLine() {
        if (length > 0) {
            reader.accept(new String(line, 0, length, StandardCharsets.UTF_8));
            length = 0;
        }
    }
}
