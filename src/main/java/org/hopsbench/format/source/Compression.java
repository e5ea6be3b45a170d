package org.hopsbench.format.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.hopsbench.core.InputException;

/** Undoes gzip, bzip2 and xz, which it tells by the first bytes. Other packed files are refused by name. */
final class Compression {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_LAYERS = 4;
    private static final int MOST_XZ_KIB = 1 << 20;

    private Compression() {}

    /** The content, in a stream that supports marks. */
    static InputStream open(String name, InputStream raw) throws IOException {
        try {
            InputStream in = new BufferedInputStream(raw, BUFFER);
            for (int layers = 0; layers <= MOST_LAYERS; layers++) {
                String start = peek(in, 10);
                if (start.startsWith("\u001F\u008B")) {
                    in = new GZIPInputStream(in, BUFFER);
                } else if (start.startsWith("\u00FD7zXZ\0")
                        || (start.startsWith("BZh") && start.startsWith("1AY&SY", 4))) {
                    in = Rare.open(in, start.startsWith("BZh"));
                } else {
                    refuseOthers(name, start);
                    return in;
                }
                in = new BufferedInputStream(in, BUFFER);
            }
            throw new InputException(
                    name + ": is compressed more than " + MOST_LAYERS + " times over; unpack it first");
        } catch (IOException | InputException e) {
            raw.close();
            throw e;
        }
    }

    /** The coming bytes, a character each. */
    static String peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] head = in.readNBytes(length);
        in.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    private static void refuseOthers(String name, String start) {
        if (start.startsWith("(\u00B5/\u00FD")) {
            throw new InputException(
                    name
                            + ": is compressed with Zstandard, which hops does not read; pipe it through zstd -dc, and name the file -");
        }
        if (start.startsWith("7z\u00BC\u00AF") || start.startsWith("Rar!\u001A")) {
            throw new InputException(
                    name + ": is a 7z or RAR archive, which hops does not read; unpack it and name the folder");
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw Archive.workbook(name);
        }
    }

    /** A class of its own, so that other files do not load the libraries. */
    private static final class Rare {
        static InputStream open(InputStream in, boolean bzip2) throws IOException {
            return bzip2
                    ? new BZip2CompressorInputStream(in, true)
                    : XZCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .setMemoryLimitKiB(MOST_XZ_KIB)
                            .get();
        }
    }
}
