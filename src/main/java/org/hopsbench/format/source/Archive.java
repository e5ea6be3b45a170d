package org.hopsbench.format.source;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.hopsbench.core.InputException;
import org.jspecify.annotations.Nullable;

/** Unpacks tar and zip archives in memory. Links and hidden files are left out. */
final class Archive {
    /** Of an archive, and of all its files together. */
    private static final int LARGEST = 1 << 30;

    private static final int MOST_FILES = 1_000_000;

    /** One file of an archive. */
    record File(String path, InputFile.Opener content) {}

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

    private Archive() {}

    static List<File> untar(String name, InputStream in) throws IOException {
        List<File> files = new ArrayList<>();
        TarArchiveInputStream tar = new WholeTar(in);
        long size = 0;
        int entries = 0;
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            String path = tidy(entry.getName());
            size += Math.min(LARGEST + 1L, Math.max(entry.getSize(), entry.getRealSize()));
            requireSmall(name, size, ++entries);
            if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !isHidden(path)) {
                byte[] content = tar.readAllBytes();
                files.add(new File(path, () -> new ByteArrayInputStream(content)));
            }
        }
        // Gzip checks its checksum only at the very end.
        in.transferTo(OutputStream.nullOutputStream());
        return files;
    }

    /** Goes by the directory at the archive's end, which one that was cut off lacks. */
    static List<File> unzip(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        requireSmall(name, bytes.length, 0);
        List<File> files = new ArrayList<>();
        try (ZipFile zip = openZip(bytes)) {
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
                throw workbook(name);
            }
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            requireSmall(
                    name,
                    entries.stream()
                            .mapToLong(entry -> Math.min(LARGEST + 1L, Math.max(0, entry.getSize())))
                            .sum(),
                    entries.size());
            for (ZipArchiveEntry entry : entries) {
                String path = tidy(entry.getName());
                if (!entry.isDirectory() && !entry.isUnixSymlink() && !isHidden(path)) {
                    byte[] content = inflated(zip, entry, name + "/" + path);
                    files.add(new File(path, () -> new ByteArrayInputStream(content)));
                }
            }
        }
        return files;
    }

    private static ZipFile openZip(byte[] bytes) throws IOException {
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException e) {
            throw new IOException("the zip archive has no readable directory", e);
        }
    }

    private static byte[] inflated(ZipFile zip, ZipArchiveEntry entry, String name) throws IOException {

        if (!zip.canReadEntryData(entry)
                || (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED)) {
            throw new InputException(
                    name + ": is encrypted or compressed in an unusual way; unpack the archive and name the folder");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) Math.max(0, entry.getSize()));
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " has the wrong checksum");
            }
            return content;
        }
    }

    static InputException workbook(String name) {
        return new InputException(name + ": is a workbook or another office file; save the sheet as CSV");
    }

    private static void requireSmall(String name, long size, int files) {
        if (size > LARGEST || files > MOST_FILES) {
            throw new InputException(name
                    + ": holds more than 1 GiB or a million files; unpack the archive, and name the file or folder");
        }
    }

    private static String tidy(String path) {
        return path.replaceAll("/+", "/").replaceFirst("^(\\.?/)+", "");
    }

    private static boolean isHidden(String path) {
        return ("/" + path).contains("/.");
    }
}
