package org.hopsbench.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, with their numbers for error messages.
 *
 * <p>This is the one place where bytes become text. It takes UTF-8, and UTF-16 or UTF-32 in either byte order, with
 * any line end. Code pages cannot be told apart, so one is assumed only if the caller takes notes.
 */
public final class TextLines {
    private static final int LONGEST_LINE = 1 << 28;
    private static final int FULL_BUFFER = 1 << 16;
    private static final int MOST_PEEKED = 1_000_000;
    private static final char UNDECODABLE = '\uFFFD';
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1A;

    /** These start like comments, but mark a row with a broken cell. */
    private static final List<String> SPREADSHEET_ERRORS =
            List.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!");

    private final String name;
    private final InputStream utf8;
    private final Deque<String> peeked = new ArrayDeque<>();
    private final byte[] head;
    private final @Nullable Consumer<String> notes;
    private @Nullable Charset legacy;
    private long number;

    /** The byte at the limit is 0, which stops a scan. */
    private byte[] buffer = new byte[1 << 13];

    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean unfinished;

    /** Reads from the stream, which stays the caller's to close. */
    public TextLines(String name, InputStream stream) throws IOException {
        this(name, stream, null, null);
    }

    /**
     * The same for a file that may be in a code page.
     *
     * @param stated the encoding, unless the file's first bytes show another; null if it is not known
     * @param notes is told if a code page is assumed; null to assume none
     */
    public TextLines(String name, InputStream stream, @Nullable Charset stated, @Nullable Consumer<String> notes)
            throws IOException {
        this.name = name;
        this.notes = stated == null ? notes : null;
        BufferedInputStream in = new BufferedInputStream(stream);
        in.mark(Encodings.HEAD_BYTES);
        head = in.readNBytes(Encodings.HEAD_BYTES);
        in.reset();
        Charset charset = Encodings.unicode(head).orElse(stated == null ? StandardCharsets.UTF_8 : stated);
        utf8 = charset.equals(StandardCharsets.UTF_8) ? in : Encodings.Recoded.asUtf8(in, charset);
    }

    /** The whole of a small text file in a Unicode encoding, with plain line ends. */
    public static String readAll(Path file) {
        return readAll(file, null);
    }

    /** The same for a file that may be in a code page, unless nobody takes notes. */
    public static String readAll(Path file, @Nullable Consumer<String> notes) {
        try (InputStream in = Files.newInputStream(file)) {
            TextLines lines = new TextLines(
                    file.toString(), in, null, notes == null ? null : note -> notes.accept(file + ": " + note));
            StringBuilder text = new StringBuilder();
            for (String line = lines.next(); line != null; line = lines.next()) {
                text.append(lines.checked(line)).append('\n');
                if (text.length() > LONGEST_LINE) {
                    throw lines.error("the file is longer than 256 MiB; check that it is the right one");
                }
            }
            return text.toString();
        } catch (IOException e) {
            throw SafeFiles.unreadable(file.toString(), e);
        }
    }

    public String name() {
        return name;
    }

    /** The number of the line last returned. */
    public long number() {
        return number;
    }

    /** Whether the text, once read to its end, stops without a line end, as a file does that was cut off. */
    public boolean endsInsideLine() {
        return unfinished;
    }

    /** The next line as it stands, or null at the end. */
    public @Nullable String next() throws IOException {
        String line = peeked.isEmpty() ? read() : peeked.poll();
        if (line != null) {
            number++;
        }
        return line;
    }

    /** The next line that is neither blank nor a comment, stripped; null at the end. */
    public @Nullable String nextContent() throws IOException {
        for (String line = next(); line != null; line = next()) {
            String content = line.strip();
            if (isContent(content)) {
                return checked(content);
            }
        }
        return null;
    }

    /** Takes as many of the coming lines as fit the batch. Returns false if the next one does not. */
    public boolean next(NumberPairs batch) {
        if (!peeked.isEmpty() || position == limit) {
            return false;
        }
        position += afterReturn && buffer[position] == '\n' ? 1 : 0;
        afterReturn = false;
        position = batch.scan(buffer, position, limit);
        number += batch.size() / 2;
        return batch.size() > 0;
    }

    /** The coming lines, stripped, up to and including the given number of content lines. They stay unread. */
    public List<String> peek(int contentLines) throws IOException {
        List<String> lines = peekUnstripped(contentLines);
        for (int i = 0; i < lines.size(); i++) {
            lines.set(i, lines.get(i).strip());
        }
        return lines;
    }

    /** The same as they stand. */
    public List<String> peekUnstripped(int contentLines) throws IOException {
        int found = 0;
        for (String line : peeked) {
            found += isContent(line.strip()) ? 1 : 0;
        }
        while (found < contentLines) {
            String line = read();
            if (line == null) {
                break;
            }
            peeked.add(line);
            found += isContent(line.strip()) ? 1 : 0;
            if (peeked.size() > MOST_PEEKED) {
                throw InputException.at(
                        name, number + 1, "over a million blank or comment lines start here; remove them");
            }
        }
        return new ArrayList<>(peeked);
    }

    public static boolean isContent(String stripped) {
        return !stripped.isEmpty()
                && (stripped.charAt(0) != '#' || isSpreadsheetError(stripped))
                && stripped.charAt(0) != '%'
                && !stripped.startsWith("//")
                // The fence around a block that was copied from a web page.
                && !stripped.startsWith("```");
    }

    /** The text itself, once it is known to hold no undecodable or binary bytes. */
    public String checked(String text) {
        return checked(text, Math.max(1, number));
    }

    /** The same for text of an earlier line. */
    public String checked(String text, long line) {
        if (text.indexOf('\0') >= 0) {
            throw InputException.at(name, line, "this is binary data, not text; unpack the file or export it as text");
        }
        if (text.indexOf(UNDECODABLE) >= 0) {
            throw InputException.at(
                    name,
                    line,
                    "this line has a character that cannot be decoded; restore it, and save the file as UTF-8");
        }
        return text;
    }

    /** A fault in the line last returned. */
    public InputException error(String message) {
        return InputException.at(name, Math.max(1, number), message);
    }

    private static boolean isSpreadsheetError(String line) {
        for (String error : SPREADSHEET_ERRORS) {
            if (line.startsWith(error)) {
                return true;
            }
        }
        return false;
    }

    /** Lines are cut from the bytes, so that a plain ASCII line costs one scan and one copy. */
    private @Nullable String read() throws IOException {
        if (afterReturn && (position < limit || fill()) && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        boolean plain = true;
        int length = 0;
        while (true) {
            length = printableEnd(buffer, position + length, limit) - position;
            if (position + length < limit) {
                byte stop = buffer[position + length];
                if (stop == '\n' || stop == '\r') {
                    afterReturn = stop == '\r';
                    return take(length, 1, plain);
                }
                plain &= stop == '\t';
                length++;
            } else if (!fill()) {
                unfinished |= length > 0;
                return length == 0 ? null : take(length, 0, plain);
            }
        }
    }

    private static int printableEnd(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= ' ') {
            at++;
        }
        return at;
    }

    private String take(int length, int lineEnd, boolean plain) {
        String line =
                new String(buffer, position, length, plain ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        if (!plain && notes != null && line.indexOf(UNDECODABLE) >= 0 && Encodings.isLegacy(buffer, position, length)) {
            if (legacy == null) {
                legacy = Encodings.legacy(head);
                notes.accept("is not UTF-8, and was read as " + legacy
                        + "; if that is the wrong code page, save it as UTF-8");
            }
            line = new String(buffer, position, length, legacy);
        }
        position += length + lineEnd;
        return plain ? line : cleaned(line);
    }

    /** Moves the unread bytes to the front and reads more. Returns false at the end. */
    private boolean fill() throws IOException {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
        } else if (limit >= LONGEST_LINE - 1) {
            throw InputException.at(
                    name,
                    number + peeked.size() + 1,
                    "this line is longer than 256 MiB; check that the file is text, and break the line");
        }
        if (limit == buffer.length - 1 || (number > 0 && buffer.length < FULL_BUFFER)) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        int count = utf8.read(buffer, limit, buffer.length - 1 - limit);
        limit += Math.max(0, count);
        buffer[limit] = 0;
        return count >= 0;
    }

    private static String cleaned(String line) {
        // Marks also appear inside files that were joined with cat.
        int start = 0;
        while (start < line.length()
                && (line.charAt(start) == BYTE_ORDER_MARK || line.charAt(start) == DOS_END_OF_FILE)) {
            start++;
        }
        return normalized(line.substring(start));
    }

    /** One spelling for texts that look the same. */
    public static String normalized(String written) {
        String text = written.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
        // An accent may be stored apart from its letter, and is the same text.
        return Normalizer.isNormalized(text, Normalizer.Form.NFC)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
