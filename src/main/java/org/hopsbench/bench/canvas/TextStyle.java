package org.hopsbench.bench.canvas;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/**
 * The look of sans-serif text.
 *
 * @param degrees the turn around the anchor, clockwise
 */
public record TextStyle(double size, boolean bold, Color colour, Anchor anchor, int degrees) {
    public static final TextStyle PLAIN = new TextStyle(12, false, Color.BLACK, Anchor.START, 0);
    public static final TextStyle CENTRED = PLAIN.anchored(Anchor.MIDDLE, 0);
    public static final TextStyle TITLE = PLAIN.sized(15, true);

    /** The part of a text that stays in place, whichever font the viewer of an SVG has. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public TextStyle sized(double pixels, boolean heavy) {
        return new TextStyle(pixels, heavy, colour, anchor, degrees);
    }

    public TextStyle coloured(Color ink) {
        return new TextStyle(size, bold, ink, anchor, degrees);
    }

    public TextStyle anchored(Anchor at, int turn) {
        return new TextStyle(size, bold, colour, at, turn);
    }

    /** Needs a system font. */
    public double width(String text) {
        return font().getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    Font font() {
        return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) size);
    }
}
