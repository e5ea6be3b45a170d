package org.hopsbench.format.text;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.Numbers;

/**
 * Relational facts such as {@code Protein(p)}, {@code Function(p,f)} and {@code Interaction(p,q)}.
 *
 * <p>Each first argument is an entity, a vertex {@code constant}. A relation whose second arguments are all entities
 * gives a vertex between each unordered pair. Any other fact gives a leaf whose value is the second argument. Labels
 * are the relations' names in snake case.
 */
public final class FactsFormat implements Format {
    private static final String ARGUMENT = "\\s*(\"[^\"]*\"|[^,()\"\\s](?:[^,()\"]*[^,()\"\\s])?)\\s*";
    private static final Pattern FACT = Pattern.compile(
            "(\\p{L}[\\p{L}\\d_]*)\\s*\\(" + ARGUMENT + "(?:," + ARGUMENT + ")?\\)\\s*\\.?\\s*(?:(?:#|%|//).*)?");

    /** The object is empty in a unary fact. */
    private record Fact(String relation, String subject, String object) {}

    @Override
    public boolean recognises(Head head) {
        return head.content().stream()
                                .filter(line -> FACT.matcher(line).matches())
                                .count()
                        * 2
                >= head.content().size();
    }

    @Override
    public List<Entry> read(TextLines lines, ReadContext context) throws IOException {
        Set<Fact> facts = parse(lines, context);
        PartialGraph partial = new PartialGraph(lines.name(), context);
        facts.forEach(fact -> partial.vertex(fact.subject(), "constant"));
        Set<String> attributes = facts.stream()
                .filter(fact -> partial.find(fact.object()) < 0)
                .map(Fact::relation)
                .collect(Collectors.toSet());
        // A unary relation that holds for every entity only declares them. Any other tells them apart.
        Map<String, Long> holders = facts.stream()
                .filter(fact -> fact.object().isEmpty())
                .collect(Collectors.groupingBy(Fact::relation, Collectors.counting()));
        int entities = partial.vertexCount();
        Set<Fact> linked = new HashSet<>();
        for (Fact fact : facts) {
            int subject = partial.find(fact.subject());
            if (attributes.contains(fact.relation())) {
                if (!fact.object().isEmpty() || holders.getOrDefault(fact.relation(), 0L) < entities) {
                    partial.edge(subject, partial.unnamed(fact.relation(), fact.object()));
                }
            } else if (fact.subject().equals(fact.object())) {
                partial.edge(subject, subject);
            } else if (!linked.contains(new Fact(fact.relation(), fact.object(), fact.subject()))) {
                linked.add(fact);
                int link = partial.unnamed(fact.relation(), "");
                partial.edge(subject, link);
                partial.edge(link, partial.find(fact.object()));
            }
        }
        facts.stream()
                .filter(fact -> attributes.contains(fact.relation()) && partial.find(fact.object()) >= 0)
                .map(Fact::relation)
                .distinct()
                .forEach(
                        relation -> context.note(
                                lines.name(),
                                "read '" + relation
                                        + "' as an attribute, since only some of its second arguments are entities; declare them all to make it a link"));
        return List.of(partial.entry(context, 1, "", ""));
    }

    private static Set<Fact> parse(TextLines lines, ReadContext context) throws IOException {
        Set<Fact> facts = new LinkedHashSet<>();
        Map<String, String> labels = new HashMap<>();
        long repeats = 0;
        for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
            Matcher fact = FACT.matcher(line);
            if (!fact.matches()) {
                throw lines.error("expected a fact such as Name(a) or Name(a,b); correct the line, or put # before it");
            }
            String label = labels.computeIfAbsent(
                    fact.group(1),
                    name -> name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT));
            repeats += facts.add(new Fact(
                            label,
                            fact.group(2).replace("\"", ""),
                            fact.group(3) == null ? "" : fact.group(3).replace("\"", "")))
                    ? 0
                    : 1;
        }
        if (repeats > 0) {
            context.note(lines.name(), "dropped " + Numbers.counted(repeats, "repeated fact"));
        }
        return facts;
    }
}
