package org.hopsbench.format.text;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.Format;
import org.hopsbench.format.parse.PartialGraph;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.internal.io.TextLines;
import org.hopsbench.internal.text.FormulaEscape;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in one line of text: paths such as {@code a(C)-b(O)-c, a-c:double}, or the form that miners print, such as
 * {@code C Cl O | 0-1:single 0-2:double}.
 */
public final class TypedPattern {
    private static final Pattern VERTEX = Pattern.compile("([\\p{L}\\p{N}_]+)(?:\\(([^()]*)\\))?");
    private static final Pattern LINK = Pattern.compile("\\s*(->|<-|--|[-\u2013<>])\\s*");
    private static final Pattern LABEL = Pattern.compile(":(?:\\(([^()]*)\\)|([^-\\s,;<>():]+))");
    private static final Pattern GAP = Pattern.compile("[\\s,;]+");

    private final String text;
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private int at;

    private record Edge(String from, String to, boolean arrow, String label) {}

    private TypedPattern(String text) {
        this.text = text;
    }

    /** Takes the place to name in messages. */
    public static Format.Entry read(String typed, String place, ReadContext context) {
        TypedPattern pattern = new TypedPattern(TextLines.normalized(FormulaEscape.plain(typed.strip())));
        try {
            pattern.parse();
            return pattern.entry(place, context);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    place + ": " + e.getMessage() + "; write a pattern such as 'a-b-c-a' or 'a(C)-b(O):double, b-c(N)'",
                    e);
        }
    }

    private void parse() {
        if (text.indexOf('\uFFFD') >= 0) {
            throw new IllegalArgumentException(
                    "it has characters that this locale cannot pass on, so set one such as LC_ALL=C.UTF-8");
        }
        if (text.matches("[^\\s|]+( [^\\s|]+)*+\\s*\\|(\\s*\\d+-\\d+(:\\S+)?)*+")
                && (text.contains(" |") || !text.contains("("))) {
            printed(StringUtils.substringBefore(text, "|"), StringUtils.substringAfter(text, "|"));
        } else if (text.matches("[\\p{L}\\p{N}_%*]+")) {
            printed(text, "");
        } else {
            do {
                path();
            } while (take(GAP) != null && at < text.length());
            if (at < text.length()) {
                throw unreadable();
            }
        }
    }

    private void printed(String vertices, String links) {
        for (String label : StringUtils.split(vertices)) {
            labels.put(Integer.toString(labels.size()), label.equals("*") ? "" : decoded(label));
        }
        for (String link : StringUtils.split(links)) {
            String[] parts = link.split("[-:]", 3);
            if (!labels.containsKey(parts[0]) || !labels.containsKey(parts[1])) {
                throw new IllegalArgumentException("edge " + link + " leaves the vertices 0 to " + (labels.size() - 1));
            }
            edges.add(new Edge(parts[0], parts[1], false, parts.length > 2 ? decoded(parts[2]) : ""));
        }
    }

    private static String decoded(String label) {
        if (!label.matches("([^%]|%\\p{XDigit}{2})*+")) {
            throw new IllegalArgumentException("the label " + label + " has a % that is not written as %25");
        }
        return URLDecoder.decode(label.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** A label after a path is that of all its edges. */
    private void path() {
        int start = at;
        List<Edge> steps = new ArrayList<>();
        String from = vertex();
        for (Matcher link = take(LINK); link != null; link = take(LINK)) {
            String to = vertex();
            boolean back = link.group(1).startsWith("<");
            steps.add(new Edge(
                    back ? to : from, back ? from : to, back || link.group(1).endsWith(">"), ""));
            from = to;
        }
        if (steps.isEmpty() && text.charAt(at - 1) != ')') {
            at = start;
            throw unreadable();
        }
        Matcher label = steps.isEmpty() ? null : take(LABEL);
        String name = label == null
                ? ""
                : Objects.requireNonNullElse(label.group(1), label.group(2)).strip();
        steps.forEach(step -> edges.add(new Edge(step.from(), step.to(), step.arrow(), name)));
    }

    private String vertex() {
        Matcher vertex = take(VERTEX);
        if (vertex == null) {
            throw unreadable();
        }
        String name = vertex.group(1);
        String stated = Objects.requireNonNullElse(vertex.group(2), "");
        state(labels, name, StringUtils.substringBefore(stated, "=").strip());
        state(values, name, StringUtils.substringAfter(stated, "=").strip());
        return name;
    }

    private static void state(Map<String, String> known, String vertex, String stated) {
        String earlier = known.getOrDefault(vertex, "");
        if (!earlier.isEmpty() && !stated.isEmpty() && !earlier.equals(stated)) {
            throw new IllegalArgumentException("vertex " + vertex + " is both '" + earlier + "' and '" + stated + "'");
        }
        known.put(vertex, earlier.isEmpty() ? stated : earlier);
    }

    private @Nullable Matcher take(Pattern form) {
        Matcher matcher = form.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private IllegalArgumentException unreadable() {
        return new IllegalArgumentException(
                at < text.length()
                        ? "cannot read it from '" + text.substring(at) + "' on"
                        : "a vertex is missing at its end");
    }

    private Format.Entry entry(String place, ReadContext context) {
        boolean arrows = edges.stream().anyMatch(Edge::arrow);
        if (arrows && context.directed() && !edges.stream().allMatch(Edge::arrow)) {
            throw new IllegalArgumentException("some edges have a direction and some have none");
        }
        if (!edges.isEmpty() && arrows != context.directed()) {
            context.note(
                    place,
                    arrows
                            ? "ignored the directions; --directed keeps them"
                            : "has no arrows, so its edges match either direction");
        }
        if (labels.values().stream().allMatch(String::isEmpty)
                && !values.isEmpty()
                && labels.keySet().stream().allMatch(context::searchedHasLabel)) {
            context.note(place, "took the words as names of vertices; write a label in brackets, as in a(C)");
        }
        PartialGraph partial = new PartialGraph(place, context, arrows && context.directed());
        labels.forEach((name, label) -> partial.declare(name, label, values.getOrDefault(name, ""), 1));
        edges.forEach(edge -> partial.edge(edge.from(), edge.to(), edge.label(), 1));
        return partial.entry(context, 1, "", "");
    }
}
