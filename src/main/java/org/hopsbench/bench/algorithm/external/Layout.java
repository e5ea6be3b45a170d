package org.hopsbench.bench.algorithm.external;

import java.util.List;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/**
 * The table {@code [input]}: which files a program is given, relative to a fresh folder.
 *
 * @param directory where the program starts
 * @param list the file that names the patterns of a batch; empty if each query gets a process of its own
 */
record Layout(InputFormat format, String directory, String graph, String pattern, String list, String listLine) {
    static Layout read(Section input, boolean mines) {
        input.allowOnly(
                mines
                        ? List.of("format", "directory", "graph")
                        : List.of("format", "directory", "graph", "pattern", "list", "list-line"));
        String typed = input.text("format");
        List<InputFormat> formats = List.of(InputFormat.values());
        Layout layout = new Layout(
                input.at("format", () -> Spelling.find("input format", typed, formats, InputFormat::toString)),
                path(input, "directory", "."),
                path(input, "graph", "graph.txt"),
                path(input, "pattern", "pattern-{number}.txt"),
                input.has("list") ? path(input, "list", "") : "",
                input.text("list-line", "{pattern}"));
        Arguments.check(input, "list-line", layout.listLine, List.of("number", "pattern"));
        if (Arguments.check(input, "pattern", layout.pattern, List.of("number")).isEmpty() && layout.batch()) {
            throw input.error("pattern", "the patterns of a batch need a file each; put {number} in the name");
        }
        if (input.has("list-line") && !layout.batch()) {
            throw input.error("list-line", "there is no list to write this line to; name its file with the key 'list'");
        }
        return layout;
    }

    /** The value of a key that names a place within the program's folder. */
    static String path(Section section, String key, String otherwise) {
        String path = section.text(key, otherwise);
        if (!path.matches("[^/\\\\:\\p{Cntrl}][^\\\\:\\p{Cntrl}]*")
                || List.of(path.split("/", -1)).contains("..")) {
            throw section.error(
                    key,
                    "'" + path + "' is no place within the program's scratch folder; give a relative path without ..");
        }
        return path;
    }

    boolean batch() {
        return !list.isEmpty();
    }
}
