package org.hopsbench.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;

/** Tells how the bytes of a text file are to be decoded. */
final class Encodings {
    /** Enough for a byte-order mark or an XML declaration. */
    static final int HEAD_BYTES = 128;

    private Encodings() {}

    /** Decides by the byte-order mark or, without one, by where the zero bytes of the first letters fall. */
    static Optional<Charset> unicode(byte[] start) {
        byte[] head = Arrays.copyOf(start, 4);
        if (head[0] == (byte) 0xEF && head[1] == (byte) 0xBB && head[2] == (byte) 0xBF) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        boolean littleMark = head[0] == (byte) 0xFF && head[1] == (byte) 0xFE;
        if (start.length < 4) {
            return littleMark ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
        }
        int zeros = 0;
        for (byte unit : head) {
            zeros = 2 * zeros + (unit == 0 ? 1 : 0);
        }
        if (zeros == 0b0111 || (littleMark && zeros == 0b0011)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (zeros == 0b1110 || (zeros == 0b1100 && head[2] == (byte) 0xFE)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (littleMark || zeros == 0b0101) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        boolean bigMark = head[0] == (byte) 0xFE && head[1] == (byte) 0xFF;
        return bigMark || zeros == 0b1010 ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** The code page of lines that are not UTF-8: the one that an XML declaration names, or that of Western Windows. */
    static Charset legacy(byte[] head) {
        Matcher declared = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                .matcher(new String(head, StandardCharsets.ISO_8859_1));
        return declared.find()
                        && !declared.group(1).matches("(?i)utf.*|.*ascii")
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : Charset.forName("windows-1252");
    }

    /** Whether the bytes can be text in a code page, and are not UTF-8. */
    static boolean isLegacy(byte[] bytes, int from, int length) {
        for (int i = from; i < from + length; i++) {
            if (bytes[i] >= 0 && bytes[i] < '\t') {
                return false;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, length));
            return false;
        } catch (CharacterCodingException e) {
            return true;
        }
    }

    /** A class of its own, so that reading UTF-8 does not load the library. */
    static final class Recoded {
        private Recoded() {}

        static InputStream asUtf8(InputStream in, Charset charset) throws IOException {
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, charset))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
    }
}
