package org.hopsbench.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Fields;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.WordCursor;
import org.hopsbench.internal.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Lines {@code t}, {@code v id label} and {@code e id id [label]}, in two dialects.
 *
 * <p>Subgraph matching benchmarks start with {@code t vertices edges} and add a degree to each vertex. Graph miners
 * start each graph with {@code t # id [class]} or {@code t # id * support}, list a pattern's occurrences in a line
 * {@code x}, and may end the file with {@code t # -1}.
 */
public final class TveFormat implements Format {
    private static final String NO_LABEL = "\"\"";

    @Override
    public boolean recognises(Head head) {
        // An edge list may have vertices named t and v, but then has two fields a line.
        boolean sure = false;
        int fitting = 0;
        for (int i = 0; i < head.content().size(); i++) {
            WordCursor words = new WordCursor(head.content().get(i));
            String kind = words.next().toLowerCase(Locale.ROOT);
            boolean numbered = words.next().startsWith("#");
            sure |= i < 3 && (kind.equals("v") || (kind.equals("t") && numbered)) && words.advance();
            fitting += kind.length() == 1 && "tvex".contains(kind) ? 1 : 0;
        }
        return sure && 2 * fitting > head.content().size();
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        Parser parser = new Parser(lines, context);
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            if (!parser.tookPlain(line)) {
                parser.take(line);
            }
        }
        return parser.finish();
    }

    /** The state of reading one file. */
    private static final class Parser {
        private final TextLines lines;
        private final ReadContext context;
        private final boolean zeroIsNoLabel;
        private final List<Entry> entries = new ArrayList<>();
        private @Nullable PartialGraph partial;
        private List<String> sizes = List.of();
        private String id = "";
        private String category = "";
        private long start = 1;
        private long edges;
        private long firstBareEdge = -1;

        Parser(TextLines lines, ReadContext context) {
            this.lines = lines;
            this.context = context;
            zeroIsNoLabel = context.forPlainEdges();
        }

        /** Takes a faultless line of numbers and a bare label without splitting it. That is nearly every line. */
        boolean tookPlain(String line) {
            char kind = line.charAt(0);
            if (partial == null || (kind != 'v' && kind != 'e') || line.length() < 2 || line.charAt(1) > ' ') {
                return false;
            }
            WordCursor words = new WordCursor(line);
            words.advance();
            long from = words.nextNumber();
            long to = kind == 'e' ? words.nextNumber() : from;
            String label = words.next();
            if (from < 0 || to < 0 || label.isEmpty() || label.charAt(0) == '"' || words.advance()) {
                return false;
            }
            int a = partial.names().find(from);
            if (kind == 'v') {
                if (a < 0) {
                    partial.numbered(from, label);
                }
                return a < 0;
            }
            int b = partial.names().find(to);
            if (a < 0 || b < 0 || zeroIsNoLabel) {
                return false;
            }
            edges++;
            partial.edge(a, b, label, lines.number());
            return true;
        }

        void take(String line) {
            WordCursor words = new WordCursor(line);
            switch (words.next()) {
                case "t", "T" -> begin(words.rest());
                case "x", "x:" ->
                    context.note(lines.name(), "ignored the 'x' lines, which list where a pattern occurs");
                default -> add(line);
            }
        }

        List<Entry> finish() {
            if (edges > 1 && firstBareEdge == lines.number() && lines.endsInsideLine()) {
                throw lines.error(
                        "the file stops in the only edge without a label; get the whole file, or end the line");
            }
            if (partial != null && start == lines.number() && partial.vertexCount() == 0 && lines.endsInsideLine()) {
                throw lines.error("the file stops in this header; get the whole file, or end the line");
            }
            close();
            if (entries.isEmpty()) {
                throw lines.error("the file ends without a graph; give a file with vertices or edges");
            }
            return entries;
        }

        private void begin(String header) {
            close();
            boolean miner = header.startsWith("#");
            List<String> fields = Fields.split(lines, miner ? header.substring(1) : header, Fields.BLANKS);
            if (miner && fields.equals(List.of("-1"))) {
                return;
            }
            partial = new PartialGraph(lines.name(), context, context.directed());
            start = lines.number();
            sizes = miner ? List.of() : fields;
            boolean support = fields.size() > 1 && fields.get(1).startsWith("*") && !header.endsWith("\"");
            id = !fields.isEmpty() && (miner || fields.size() == 1) ? fields.get(0) : "";
            category = miner && fields.size() == 2 && !support ? fields.get(1) : "";
            if (miner && fields.size() > 2 && !support) {
                context.note(lines.name(), "took the first word after 't #' as the graph's id, and ignored the others");
            }
        }

        private void add(String line) {
            if (partial == null) {
                partial = new PartialGraph(lines.name(), context, context.directed());
                start = lines.number();
            }
            List<String> fields = Fields.split(lines, line, Fields.BLANKS);
            String kind = fields.isEmpty() ? "" : fields.get(0).toLowerCase(Locale.ROOT);
            int size = fields.size();
            boolean unlabelled = line.endsWith(NO_LABEL);
            // Nothing after a degree matters, and one published query has a stray letter there.
            boolean degree = size > 3 && size <= 5 && WordCursor.number(fields.get(3)) >= 0;
            if (kind.equals("v") && (size == 3 || degree || (size == 2 && unlabelled))) {
                partial.declare(fields.get(1), size == 2 ? "" : fields.get(2), "", lines.number());
            } else if (kind.equals("e") && (size == 3 || size == 4)) {
                edges++;
                firstBareEdge = firstBareEdge < 0 && size == 3 && !unlabelled ? lines.number() : firstBareEdge;
                partial.edge(fields.get(1), fields.get(2), size == 4 ? edgeLabel(fields.get(3)) : "", lines.number());
            } else {
                throw lines.error(
                        "expected 't', 'v id label [degree]' or 'e id id [label]'; correct the line, quote a label with spaces, or put # before a comment");
            }
        }

        /** The benchmarks' queries give every edge the label 0, which their graphs leave out. */
        private String edgeLabel(String label) {
            if (zeroIsNoLabel && label.equals("0")) {
                context.note(lines.name(), "ignored the edge label 0, since the graph has no edge labels");
                return "";
            }
            return label;
        }

        private void close() {
            if (partial != null) {
                Entry entry = partial.entry(context, start, id, category);
                if (sizes.size() == 2 && WordCursor.number(sizes.get(0)) >= 0 && WordCursor.number(sizes.get(1)) >= 0) {
                    checkSizes(entry, partial.edgeLines());
                }
                entries.add(entry);
            }
            partial = null;
            sizes = List.of();
            id = "";
            category = "";
        }

        /** Sizes in the header are checked, since they reveal a file that was cut off. They are never trusted. */
        private void checkSizes(Entry entry, long edgeLines) {
            long first = WordCursor.number(sizes.get(0));
            long second = WordCursor.number(sizes.get(1));
            int vertices = entry.graph().vertexCount();
            boolean agree = first == vertices
                    && (second == edgeLines || second == entry.graph().edgeCount());
            // "t 0 vertices" also occurs, with the graph's id in first place.
            if (!agree && !(first == 0 && second == vertices)) {
                throw InputException.at(
                        lines.name(),
                        start,
                        "the header promises " + first + " vertices and " + second + " edges, but " + vertices + " and "
                                + edgeLines + " follow; get the whole file or correct the header");
            }
        }
    }
}
