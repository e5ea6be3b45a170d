package org.hopsbench.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;

/**
 * One file to read: on disk, or inside an archive.
 *
 * @param name its place, for messages
 * @param relativeName its path below the folder or archive that the user named
 */
record Member(String name, String relativeName, Opener opener) {
    private static final int TAR_HEADER = 512;
    private static final int TAR_MAGIC = 257;
    private static final String STANDARD_INPUT = "-";

    /** Opens the bytes anew. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Turns the member's lines into something. */
    interface Parser<T> {
        T parse(TextLines lines) throws IOException;
    }

    /** The files that a path stands for, in name order; there is at least one. Hidden files are left out. */
    static List<Member> of(Path path) {
        List<Member> members = new ArrayList<>();
        boolean folder = !isStandardInput(path) && Files.isDirectory(path);
        for (Path file : folder ? SafeFiles.filesBelow(path) : List.of(path)) {
            String relative = String.valueOf(folder ? path.relativize(file) : file.getFileName());
            try {
                Member whole = isStandardInput(file)
                        ? new Member(name(file), "stdin", Spool.of(System.in))
                        : new Member(name(file), relative.replace('\\', '/'), opener(file));
                members.addAll(whole.unpacked(folder));
            } catch (IOException e) {
                throw SafeFiles.unreadable(name(file), e);
            }
        }
        if (members.isEmpty()) {
            throw new InputException(path + ": holds no files; check the path");
        }
        return members;
    }

    static boolean isStandardInput(Path path) {
        return path.toString().equals(STANDARD_INPUT);
    }

    /** What messages call the path. */
    static String name(Path path) {
        return isStandardInput(path) ? "standard input" : path.toString();
    }

    /** The file name without folders and extension. */
    String stem() {
        return relativeName
                .substring(relativeName.lastIndexOf('/') + 1)
                .replaceFirst("(?i)\\.(gz|bz2|xz)$", "")
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    <T> T read(Reading reading, Parser<T> parser) {
        try (InputStream in = open()) {
            return parser.parse(new TextLines(
                    name, in, reading.options().encoding, note -> reading.note(name, note + " or give --encoding")));
        } catch (IOException e) {
            throw SafeFiles.unreadable(name, e);
        }
    }

    private static Opener opener(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> Files.newInputStream(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Spool.of(in);
        }
    }

    private List<Member> unpacked(boolean inFolder) throws IOException {
        try (InputStream in = open()) {
            String start = Compression.peek(in, TAR_HEADER);
            boolean zip = start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
            if (!zip && !start.startsWith("ustar\0", TAR_MAGIC) && !start.startsWith("ustar  \0", TAR_MAGIC)) {
                return List.of(this);
            }
            List<Member> members = new ArrayList<>();
            for (Archive.File file : zip ? Archive.unzip(name, in) : Archive.untar(name, in)) {
                members.add(new Member(
                        name + "/" + file.path(), (inFolder ? relativeName + "/" : "") + file.path(), file.content()));
            }
            members.sort(Comparator.comparing(Member::name));
            return members;
        }
    }

    private InputStream open() throws IOException {
        return Compression.open(name, opener.open());
    }
}
