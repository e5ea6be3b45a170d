package org.hopsbench.bench.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/**
 * Reduces a chart to 256 colours, which makes its PNG a third as large. The JDK's own conversion has a fixed palette and
 * dithers.
 */
final class Palette {
    private static final int COLOURS = 256;

    private Palette() {}

    /** Takes, one after the other, the colour whose pixels are worst served by those taken so far. */
    static BufferedImage reduce(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        for (int pixel : pixels) {
            counts.addTo(pixel, 1);
        }
        int[] colours = counts.keySet().intStream().sorted().toArray();
        int[] weights = Arrays.stream(colours).map(counts::get).toArray();
        int[] distance = new int[colours.length];
        Arrays.fill(distance, Integer.MAX_VALUE);
        int[] palette = new int[Math.min(COLOURS, colours.length)];
        Int2IntOpenHashMap nearest = new Int2IntOpenHashMap();
        for (int entry = 0; entry < palette.length; entry++) {
            int worst = 0;
            for (int i = 1; i < colours.length; i++) {
                worst = (long) weights[i] * distance[i] > (long) weights[worst] * distance[worst] ? i : worst;
            }
            palette[entry] = colours[worst];
            for (int i = 0; i < colours.length; i++) {
                if (distance(colours[i], palette[entry]) < distance[i]) {
                    distance[i] = distance(colours[i], palette[entry]);
                    nearest.put(colours[i], entry);
                }
            }
        }
        BufferedImage reduced = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(Byte.SIZE, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] entries = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            entries[i] = (byte) nearest.get(pixels[i]);
        }
        return reduced;
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int step = (a >> shift & 0xFF) - (b >> shift & 0xFF);
            sum += step * step;
        }
        return sum;
    }
}
