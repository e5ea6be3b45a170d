package org.hopsbench.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.hopsbench.core.InputException;
import org.hopsbench.support.SafeFiles;
import org.hopsbench.support.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * One file to read: on disk, or inside an archive.
 *
 * @param name its place, for messages
 * @param relativeName its path below the folder or archive that the user named
 */
record Member(String name, String relativeName, Opener opener) {
    private static final int TAR_HEADER = 512;
    private static final int BUFFER = 1 << 16;
    private static final int LARGEST_ARCHIVED = 1 << 30;

    /** The library takes an archive that is cut off between two files for a whole one. */
    private static final class WholeTar extends TarArchiveInputStream {
        private boolean ended;

        WholeTar(InputStream in) {
            super(in);
        }

        @Override
        protected byte @Nullable [] readRecord() throws IOException {
            byte[] record = super.readRecord();
            if (record == null && !ended) {
                throw new EOFException();
            }
            ended |= isEOFRecord(record);
            return record;
        }
    }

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
            if (!TarArchiveInputStream.matches(head, head.length)) {
                return List.of(this);
            }
            List<Member> members = new ArrayList<>();
            TarArchiveInputStream tar = new WholeTar(in);
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                String inner = entry.getName().replaceFirst("^(\\./)+", "");
                if (entry.getRealSize() > LARGEST_ARCHIVED) {
                    throw new InputException(
                            name + ": " + inner + " is larger than 1 GiB; unpack the archive and name the file");
                }
                if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !("/" + inner).contains("/.")) {
                    byte[] content = tar.readAllBytes();
                    members.add(new Member(
                            name + "/" + inner,
                            (inFolder ? relativeName + "/" : "") + inner,
                            () -> new ByteArrayInputStream(content)));
                }
            }
            // Gzip checks its checksum only at the very end.
            in.transferTo(OutputStream.nullOutputStream());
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
