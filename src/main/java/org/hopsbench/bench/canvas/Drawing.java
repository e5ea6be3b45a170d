package org.hopsbench.bench.canvas;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture on white. Each file format is the same calls on another canvas. */
public record Drawing(int width, int height, Consumer<Canvas> painter) {
    private static final int PNG_SCALE = 2;

    /** Whether the system has the fonts and native libraries that a PNG and measuring text need. */
    public static boolean canDraw() {
        try {
            return TextStyle.PLAIN.width("x") > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    public byte[] png() {
        BufferedImage image = new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        paint(new GraphicsCanvas(graphics));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(indexed(image), "png", output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public String svg() {
        SvgCanvas canvas = new SvgCanvas();
        paint(canvas);
        return canvas.document(width, height);
    }

    /** As {@code NAME.png} and {@code NAME.svg}. */
    public Map<Path, byte[]> files(Path folder, String name) {
        return Map.of(
                folder.resolve(name + ".png"),
                png(),
                folder.resolve(name + ".svg"),
                svg().getBytes(StandardCharsets.UTF_8));
    }

    private void paint(Canvas canvas) {
        canvas.fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
        painter.accept(canvas);
    }

    /** In its 256 most common colours that are not alike, for a smaller file. The JDK's own conversion dithers. */
    private static BufferedImage indexed(BufferedImage image) {
        int across = image.getWidth();
        int[] pixels = image.getRGB(0, 0, across, image.getHeight(), null, 0, across);
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        Arrays.stream(pixels).forEach(pixel -> counts.addTo(pixel, 1));
        Set<Integer> taken = new HashSet<>();
        int[] palette = counts.keySet()
                .intStream()
                .boxed()
                .sorted(Comparator.comparingInt(colour -> -counts.get(colour.intValue())))
                .filter(colour -> taken.add(colour & 0xF8F8F8))
                .limit(1 << Byte.SIZE)
                .mapToInt(Integer::intValue)
                .toArray();
        IndexColorModel model =
                new IndexColorModel(Byte.SIZE, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage indexed = new BufferedImage(across, image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        indexed.setRGB(0, 0, across, image.getHeight(), pixels, 0, across);
        return indexed;
    }
}
