package org.hopsbench.bench.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DrawingTest {
    private static BufferedImage image(Drawing drawing) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(drawing.png()));
    }

    @Test
    void bothFormatsPutAShapeInTheSamePlace() throws IOException {
        Drawing drawing = new Drawing(30, 30, canvas -> {
            canvas.group(10, 20, "", () -> canvas.fill(new Rectangle2D.Double(0, 0, 5.04, 5.26), Color.RED));
            canvas.fill(new Rectangle2D.Double(0, 0, 2, 2), Color.BLUE);
        });
        assertThat(drawing.svg())
                .containsSubsequence(
                        ".s1{fill:#ff0000;}",
                        "translate(10 20)",
                        "class=\"s1\" d=\"M0 0L5 0L5 5.3L0 5.3",
                        "</g>",
                        "s2");
        BufferedImage image = image(drawing);
        assertThat(image.getRGB(24, 44)).isEqualTo(Color.RED.getRGB());
        assertThat(image.getRGB(1, 1)).isEqualTo(Color.BLUE.getRGB());
        assertThat(image.getRGB(8, 8)).isEqualTo(Color.WHITE.getRGB());
    }

    @Test
    void anyTextStaysText() throws Exception {
        String text = "<b>&\"'é\u0001\uFFFE";
        String svg = new Drawing(
                        9, 9, canvas -> canvas.group(0, 0, text, () -> canvas.text(text, 0, 0, TextStyle.PLAIN)))
                .svg();
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(document.getElementsByTagName("title").item(0).getTextContent())
                .isEqualTo("<b>&\"'é ");
        assertThat(document.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("<b>&\"'é ");
    }

    @ParameterizedTest
    @CsvSource({"START,start,false,true", "MIDDLE,middle,true,true", "END,end,true,false"})
    void textLiesAroundItsAnchor(TextStyle.Anchor anchor, String name, boolean left, boolean right) throws IOException {
        Drawing drawing =
                new Drawing(100, 20, canvas -> canvas.text("HHHH", 50, 15, TextStyle.PLAIN.anchored(anchor, 0)));
        BufferedImage image = image(drawing);
        assertThat(IntStream.range(0, 95).anyMatch(x -> image.getRGB(x, 25) != Color.WHITE.getRGB()))
                .isEqualTo(left);
        assertThat(IntStream.range(105, 200).anyMatch(x -> image.getRGB(x, 25) != Color.WHITE.getRGB()))
                .isEqualTo(right);
        assertThat(drawing.svg()).contains("font-size:12px;text-anchor:" + name);
    }
}
