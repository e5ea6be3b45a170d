package org.hopsbench.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.hopsbench.core.InputException;
import org.hopsbench.support.SafeFiles;
import org.hopsbench.support.TextLines;

/**
 * One file to read: on disk, or inside an archive.
 *
 * @param name its place, for messages
 * @param relativeName its path below the folder or archive that the user named
 */
record Member(String name, String relativeName, Opener opener) {
    private static final int TAR_HEADER = 512;
    private static final int TAR_MAGIC = 257;
    private static final int BUFFER = 1 << 16;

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
        boolean folder = Files.isDirectory(path);
        for (Path file : folder ? SafeFiles.filesBelow(path) : List.of(path)) {
            String relative = String.valueOf(folder ? path.relativize(file) : file.getFileName());
            try {
                members.addAll(new Member(file.toString(), relative.replace('\\', '/'), opener(file)).unpacked(folder));
            } catch (IOException e) {
                throw SafeFiles.unreadable(file.toString(), e);
            }
        }
        if (members.isEmpty()) {
            throw new InputException(path + ": holds no files; check the path");
        }
        return members;
    }

    /** The file name without folders and extension. */
    String stem() {
        return relativeName
                .substring(relativeName.lastIndexOf('/') + 1)
                .replaceFirst("(?i)\\.gz$", "")
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    <T> T read(Parser<T> parser) {
        try (InputStream in = open()) {
            return parser.parse(new TextLines(name, in));
        } catch (IOException e) {
            throw SafeFiles.unreadable(name, e);
        }
    }

    /** A pipe can be read only once, and the content is looked at twice. */
    private static Opener opener(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> Files.newInputStream(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            ByteArrayOutputStream copy = new ByteArrayOutputStream();
            in.transferTo(copy);
            return () -> new ByteArrayInputStream(copy.toByteArray());
        }
    }

    private List<Member> unpacked(boolean inFolder) throws IOException {
        try (InputStream in = open()) {
            byte[] head = peek(in, TAR_HEADER);
            String start = new String(head, StandardCharsets.ISO_8859_1);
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
        InputStream in = new BufferedInputStream(opener.open(), BUFFER);
        byte[] head = peek(in, 2);
        boolean gzip = head.length == 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
        return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
    }

    private static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] head = in.readNBytes(length);
        in.reset();
        return head;
    }
}
