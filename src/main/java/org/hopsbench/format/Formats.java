package org.hopsbench.format;

import java.util.ArrayList;
import java.util.List;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.TextLines;

/** Tells a file's format by its first lines, and reads it. */
final class Formats {
    static final int LINES_INSPECTED = 20;

    /** A file's graphs, and the number that its first one goes by if it has no id. */
    record Content(List<Format.Entry> entries, int firstPosition) {}

    private Formats() {}

    static Content read(Member member, Reading reading) {
        return member.read(reading, lines -> {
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
            GraphFormat stated = reading.options().format;
            Format format = stated == null ? of(member.name(), new Format.Head(head, content)) : of(stated);
            return new Content(format.read(lines, reading), format.firstPosition());
        });
    }

    private static Format of(GraphFormat stated) {
        return switch (stated) {
            case EDGES -> new EdgeListFormat("");
            case CSV -> new EdgeListFormat(";,");
            case TSV -> new EdgeListFormat("\t");
            case TVE, GSPAN -> new TveFormat();
            case GML -> new GmlFormat();
            case GRAPHML -> new GraphMlFormat();
            case MTX -> new MatrixMarketFormat();
            case THREE_LINE -> new ThreeLineFormat();
            case ADJACENCY -> new AdjacencyFormat();
            case SMILES -> new SmilesFormat();
            case SDF -> new SdfFormat();
            case FACTS -> new FactsFormat();
        };
    }

    /** The miners' formats come first, so that reading them loads no other. Only XML, often one long line, is earlier. */
    private static Format of(String file, Format.Head head) {
        if (head.content().get(0).startsWith("<") && new GraphMlFormat().recognises(head)) {
            return new GraphMlFormat();
        }
        for (Format format : List.of(new TveFormat(), new ThreeLineFormat())) {
            if (format.recognises(head)) {
                return format;
            }
        }
        // A molecule may start with a bracket, as JSON does.
        for (Format format :
                List.of(new MatrixMarketFormat(), new SdfFormat(), new EdgeListFormat(""), new SmilesFormat())) {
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
        return new EdgeListFormat("");
    }
}
