package org.hopsbench.format;

import java.util.ArrayList;
import java.util.List;
import org.hopsbench.core.InputException;
import org.hopsbench.support.TextLines;

/** Tells a file's format by its first lines, and reads it. */
final class Formats {
    static final int LINES_INSPECTED = 20;

    /** A file's graphs, and the number that its first one goes by if it has no id. */
    record Content(List<Format.Entry> entries, int firstPosition) {}

    private Formats() {}

    static Content read(Member member, Reading reading) {
        return member.read(lines -> {
            List<String> head = lines.peek(LINES_INSPECTED);
            List<String> content = new ArrayList<>();
            for (String line : head) {
                if (TextLines.isContent(line)) {
                    content.add(line);
                }
            }
            if (content.isEmpty()) {
                throw new InputException(member.name() + ": holds no graph; give a file with vertices or edges");
            }
            Format format = of(member.name(), new Format.Head(head, content));
            return new Content(format.read(lines, reading), format.firstPosition());
        });
    }

    /** The miners' formats come first, so that reading them loads no other. */
    private static Format of(String file, Format.Head head) {
        for (Format format : List.of(new TveFormat(), new ThreeLineFormat())) {
            if (format.recognises(head)) {
                return format;
            }
        }
        // A molecule may start with a bracket, as JSON does.
        for (Format format : List.of(new SdfFormat(), new SmilesFormat())) {
            if (format.recognises(head)) {
                return format;
            }
        }
        ForeignFormats.refuse(file, head);
        for (Format format : List.of(new GmlFormat(), new FactsFormat(), new AdjacencyFormat())) {
            if (format.recognises(head)) {
                return format;
            }
        }
        return new EdgeListFormat();
    }
}
