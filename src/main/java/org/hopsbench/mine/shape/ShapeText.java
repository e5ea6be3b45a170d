package org.hopsbench.mine.shape;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.ToIntFunction;

/** The canonical form of a pattern as text, such as {@code C C O | 0-1:single 0-2:double}. */
public final class ShapeText {
    private static final String NO_LABEL = "*";
    private static final String RESERVED = "%|:*\",";

    private ShapeText() {}

    public static String of(Shape shape, Labels labels) {
        StringBuilder text = new StringBuilder();
        for (int v = 0; v < shape.vertices(); v++) {
            String name = labels.vertexName(shape.label(v));
            escape(name, text.append(v == 0 ? "" : " ").append(name.isEmpty() ? NO_LABEL : ""));
        }
        for (int edge = 0; edge < shape.edges(); edge++) {
            String name = labels.edgeName(shape.edgeLabel(edge));
            text.append(edge == 0 ? " | " : " ")
                    .append(shape.from(edge))
                    .append('-')
                    .append(shape.to(edge));
            escape(name, text.append(name.isEmpty() ? "" : ":"));
        }
        return text.toString();
    }

    /** Draws a text, with its labels numbered as given. Throws {@link IllegalArgumentException} if it is no pattern. */
    public static void draw(
            String text, ShapeBuilder builder, ToIntFunction<String> vertexLabels, ToIntFunction<String> edgeLabels) {
        String[] words = text.split(" ", -1);
        builder.clear();
        int at = 0;
        for (; at < words.length && !words[at].equals("|"); at++) {
            require(!words[at].isEmpty() && at < Shape.MOST_VERTICES);
            builder.addVertex(vertexLabels.applyAsInt(words[at].equals(NO_LABEL) ? "" : unescaped(words[at])));
        }
        require(at > 0);
        long[] neighbours = new long[at];
        for (at++; at < words.length; at++) {
            String word = words[at];
            int dash = word.indexOf('-');
            int colon = word.indexOf(':') < 0 ? word.length() : word.indexOf(':');
            require(0 < dash && dash < colon);
            int a = Integer.parseInt(word, 0, dash, 10);
            int b = Integer.parseInt(word, dash + 1, colon, 10);
            require(0 <= a && a < b && b < neighbours.length && (neighbours[a] >>> b & 1) == 0);
            neighbours[a] |= 1L << b;
            neighbours[b] |= 1L << a;
            builder.addEdge(
                    a, b, edgeLabels.applyAsInt(colon == word.length() ? "" : unescaped(word.substring(colon + 1))));
        }
        require(Long.bitCount(Shape.reach(neighbours, 0, 0)) == neighbours.length);
    }

    private static void escape(String name, StringBuilder text) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || RESERVED.indexOf(c) >= 0) {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                text.append(c);
            }
        }
    }

    private static String unescaped(String word) {
        return word.indexOf('%') < 0 ? word : URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("not a connected pattern in canonical form");
        }
    }
}
