package org.hopsbench.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.hopsbench.core.InputException;

/** File access that leaves no half-written file, and whose failures tell the user what to do. */
public final class SafeFiles {
    /** Writes a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Processes on two machines that share a folder may have one id. */
    private static final String PROCESS =
            Integer.toHexString(ThreadLocalRandom.current().nextInt()) + "."
                    + ProcessHandle.current().pid();

    /** A partial file that is younger may be growing on another machine. */
    private static final Duration ABANDONED = Duration.ofMinutes(10);

    private SafeFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces the file in one step: a reader, or a later run after a kill, sees the old content or the new. */
    public static void write(Path file, byte[] content) {
        write(Map.of(file, out -> out.write(content)));
    }

    /** Replaces files that belong together, and none until all are on the disk. So a full disk leaves all as they were. */
    public static void write(Map<Path, Content> files) {
        try {
            files.forEach(SafeFiles::stage);
            for (Path file : files.keySet()) {
                try {
                    Files.move(partial(file), file, StandardCopyOption.ATOMIC_MOVE);
                } catch (IOException e) {
                    throw unwritable(file, e);
                }
            }
        } finally {
            files.keySet().stream()
                    .map(SafeFiles::partial)
                    .filter(Files::exists)
                    .forEach(SafeFiles::delete);
        }
    }

    /** Removes the partial files that killed processes have left in the folder. */
    public static void sweep(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            String pid = name.replaceFirst("^\\..+\\.(\\d{1,9})\\.part$", "$1");
            if (!pid.equals(name)
                    && ProcessHandle.of(Long.parseLong(pid)).isEmpty()
                    && folder.resolve(name).toFile().lastModified()
                            < System.currentTimeMillis() - ABANDONED.toMillis()) {
                delete(folder.resolve(name));
            }
        }
    }

    private static void stage(Path file, Content content) {
        Path partial = partial(file);
        try {
            Files.createDirectories(partial.toAbsolutePath().getParent());
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** A hidden sibling of the file that no other process uses. */
    public static Path partial(Path file) {
        return file.resolveSibling("." + file.getFileName() + "." + PROCESS + ".part");
    }

    /** A new folder among the system's temporary ones, for the caller to delete. */
    public static Path temporaryFolder(String prefix) {
        try {
            return Files.createTempDirectory(prefix);
        } catch (IOException e) {
            throw unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** Removes a scratch file or folder as far as possible; a leftover does no harm. */
    public static void delete(Path path) {
        FileUtils.deleteQuietly(path.toFile());
    }

    /** The folder's entries in name order, without hidden ones. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder.toString(), e);
        }
    }

    /** All files in the folder and below, folder by folder in name order, without hidden ones. */
    public static List<Path> filesBelow(Path folder) {
        return list(folder).stream()
                .flatMap(entry -> Files.isDirectory(entry) ? filesBelow(entry).stream() : Stream.of(entry))
                .toList();
    }

    public static InputException unreadable(String file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(file + ": no such file or folder; check the path", cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new InputException(file + ": no permission to read; check its owner and mode", cause);
        }
        return new InputException(
                file + ": cannot be read (" + reason(cause) + "); if it is damaged or cut off, get it again", cause);
    }

    public static InputException unwritable(Path file, IOException cause) {
        return new InputException(
                file + ": cannot be written (" + reason(cause) + "); free some space or choose another folder", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "no permission";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is not a folder";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason != null
                ? reason
                : cause instanceof EOFException
                        ? "it ends too early"
                        : cause.getClass().getSimpleName();
    }
}
