package org.hopsbench.format;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.graph.GraphCodec;
import org.hopsbench.graph.Transaction;
import org.hopsbench.internal.io.Binary;

/**
 * One graph of the cache, with its ids and the notes that reading it gave. The file has a title with the format's
 * version and the key, then the content, then a checksum of both.
 */
record CacheFile(Transaction graph, List<String> notes) {
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    void write(String key, OutputStream stream) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BUFFER));
        out.write(title(key));
        Binary.write(out, notes);
        Binary.write(out, List.of(graph.id(), graph.category()));
        writeIds(out);
        GraphCodec.write(graph.graph(), out);
        out.flush();
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    /** Throws unless the file is whole, of this version, and of this key. Nothing is allocated before that is known. */
    static CacheFile read(Path file, String key) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            int checksum = checksum(channel, channel.size() - Integer.BYTES);
            if (new DataInputStream(Channels.newInputStream(channel)).readInt() != checksum) {
                throw new IOException("the checksum is wrong");
            }
            DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel.position(0)), BUFFER));
            if (!Arrays.equals(in.readNBytes(title(key).length), title(key))) {
                throw new IOException("it belongs to another file or version");
            }
            List<String> notes = Binary.readTexts(in);
            List<String> own = Binary.readTexts(in);
            int[] numbers = Binary.readInts(in);
            List<String> words = Binary.readTexts(in);
            IntFunction<String> ids = i -> numbers[i] >= 0 ? Integer.toString(numbers[i]) : words.get(~numbers[i]);
            return new CacheFile(new Transaction(own.get(0), own.get(1), GraphCodec.read(in), ids), notes);
        }
    }

    /** An id that is no small number is the complement of its place among the words. */
    private void writeIds(DataOutputStream out) throws IOException {
        int[] numbers = new int[graph.graph().vertexCount()];
        List<String> words = new ArrayList<>();
        for (int v = 0; v < numbers.length; v++) {
            String id = graph.vertexId(v);
            long number = WordCursor.number(id);
            boolean small = number >= 0 && number <= Integer.MAX_VALUE;
            numbers[graph.graph().inputIndex(v)] = small ? (int) number : ~words.size();
            if (!small) {
                words.add(id);
            }
        }
        Binary.write(out, numbers);
        Binary.write(out, words);
    }

    private static byte[] title(String key) {
        return ("hops-bench graph " + VERSION + " " + key + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private static int checksum(FileChannel channel, long length) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect(4 * BUFFER);
        for (long left = length; left > 0; left -= buffer.limit()) {
            if (channel.read(buffer.clear().limit((int) Math.min(left, buffer.capacity()))) < 0) {
                throw new IOException("it ends too early");
            }
            checksum.update(buffer.flip());
        }
        return (int) checksum.getValue();
    }
}
