package org.hopsbench.format;

import java.util.List;
import java.util.Locale;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Format;

/** Graph formats that are not read, but that could pass for an edge list and so give a wrong count. */
final class ForeignFormats {
    private ForeignFormats() {}

    static void refuse(String file, Format.Head head) {
        List<String> content = head.content();
        String first = content.get(0).toLowerCase(Locale.ROOT);
        String kind = "";
        if (first.matches("\\*(vertices|network).*")) {
            kind = "Pajek";
        } else if (first.startsWith("{") || first.startsWith("[")) {
            kind = "JSON";
        } else if (first.matches("(strict\\s+)?(di)?graph\\b.*\\{.*")) {
            kind = "DOT";
        } else if (content.stream().anyMatch(line -> line.matches("p\\s+[a-z]+\\s+\\d+\\s+\\d+"))) {
            kind = "DIMACS";
        }
        if (!kind.isEmpty()) {
            throw new InputException(file + ": " + kind
                    + " is not a format that hops reads; export the graph as GraphML, GML or an edge list");
        }
    }
}
