package org.hopsbench.internal.io;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Arrays and texts in binary files, each after its length. The reader trusts the bytes, so check them first. */
public final class Binary {
    private static final int INTS_PER_COPY = 1 << 16;

    private Binary() {}

    public static void write(DataOutputStream out, int[] values) throws IOException {
        out.writeInt(values.length);
        ByteBuffer bytes = buffer();
        for (int at = 0, count; at < values.length; at += count) {
            count = Math.min(INTS_PER_COPY, values.length - at);
            bytes.asIntBuffer().put(values, at, count);
            out.write(bytes.array(), bytes.arrayOffset(), count * Integer.BYTES);
        }
    }

    public static int[] readInts(DataInputStream in) throws IOException {
        int[] values = new int[in.readInt()];
        ByteBuffer bytes = buffer();
        for (int at = 0, count; at < values.length; at += count) {
            count = Math.min(INTS_PER_COPY, values.length - at);
            in.readFully(bytes.array(), bytes.arrayOffset(), count * Integer.BYTES);
            bytes.asIntBuffer().get(values, at, count);
        }
        return values;
    }

    /** As UTF-16 units, which any string survives. */
    public static void write(DataOutputStream out, List<String> texts) throws IOException {
        int[] lengths = texts.stream().mapToInt(String::length).toArray();
        write(out, lengths);
        for (String text : texts) {
            ByteBuffer bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
            bytes.asCharBuffer().put(text);
            out.write(bytes.array());
        }
    }

    public static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int length : readInts(in)) {
            byte[] bytes = new byte[length * Character.BYTES];
            in.readFully(bytes);
            texts.add(ByteBuffer.wrap(bytes).asCharBuffer().toString());
        }
        return texts;
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(INTS_PER_COPY * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
