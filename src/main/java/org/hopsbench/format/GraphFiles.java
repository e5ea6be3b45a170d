package org.hopsbench.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hopsbench.core.InputException;
import org.hopsbench.graph.Graph;
import org.hopsbench.graph.Pattern;
import org.hopsbench.support.TextLines;

/**
 * Reads GML, relational facts, edge lists and the t/v/e format, plain or in gzip and tar, and SNAP's ego networks.
 *
 * <p>Faults throw {@link InputException}. Whatever was dropped or assumed goes to {@code notes}, a line each.
 */
public final class GraphFiles {
    private static final int LINES_INSPECTED = 20;
    private static final List<Format> FORMATS = List.of(new GmlFormat(), new TveFormat(), new FactsFormat());

    private GraphFiles() {}

    /** The one graph in a file, archive or folder. */
    public static Graph readGraph(Path path, Consumer<String> notes) {
        List<Graph> graphs = readGraphs(path, notes);
        if (graphs.size() > 1) {
            throw new InputException(path + ": holds " + graphs.size() + " graphs; give a file with one graph");
        }
        return graphs.get(0);
    }

    /** All graphs in a file, archive or folder; there is at least one. */
    public static List<Graph> readGraphs(Path path, Consumer<String> notes) {
        Reading reading = new Reading(null);
        List<Member> members = Member.of(path);
        List<Graph> graphs = EgoNetworks.recognises(members)
                ? List.of(EgoNetworks.read(members))
                : members.stream()
                        .flatMap(member -> read(member, reading).stream())
                        .map(Format.Entry::graph)
                        .toList();
        reading.report(notes);
        return graphs;
    }

    /**
     * All patterns in a file, archive or folder, named after their files.
     *
     * @param graph the graph to be searched, which decides whether a GML {@code label} is a class or a caption
     */
    public static List<Pattern> readPatterns(Path path, Graph graph, Consumer<String> notes) {
        Reading reading = new Reading(graph);
        List<Member> members = Member.of(path);
        Map<String, Long> uses = members.stream().collect(Collectors.groupingBy(Member::stem, Collectors.counting()));
        List<Pattern> patterns = new ArrayList<>();
        for (Member member : members) {
            String name = uses.getOrDefault(member.stem(), 0L) > 1 ? member.relativeName() : member.stem();
            List<Format.Entry> entries = read(member, reading);
            for (int i = 0; i < entries.size(); i++) {
                try {
                    patterns.add(new Pattern(
                            entries.size() > 1 ? name + "#" + (i + 1) : name,
                            entries.get(i).graph()));
                } catch (IllegalArgumentException e) {
                    throw InputException.at(
                            member.name(),
                            entries.get(i).line(),
                            e.getMessage() + "; check that this is the pattern and not the graph");
                }
            }
        }
        Set<String> names = new HashSet<>();
        for (Pattern pattern : patterns) {
            if (!names.add(pattern.name())) {
                throw new InputException(path + ": two patterns are named '" + pattern.name() + "'; rename one");
            }
        }
        reading.report(notes);
        return patterns;
    }

    private static List<Format.Entry> read(Member member, Reading reading) {
        return member.read(lines -> {
            List<String> head = lines.peek(LINES_INSPECTED);
            List<String> content = head.stream().filter(TextLines::isContent).toList();
            if (content.isEmpty()) {
                throw new InputException(member.name() + ": holds no graph; give a file with vertices or edges");
            }
            ForeignFormats.refuse(member.name(), head, content);
            return FORMATS.stream()
                    .filter(format -> format.recognises(content))
                    .findFirst()
                    .orElseGet(EdgeListFormat::new)
                    .read(lines, reading);
        });
    }
}
