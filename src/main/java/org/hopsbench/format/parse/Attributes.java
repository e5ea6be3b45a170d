package org.hopsbench.format.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hopsbench.internal.io.TextLines;

/** The attributes of all nodes or all edges of one graph, as far as they can matter. Names are in lower case. */
public final class Attributes {
    public static final String CLASS = "predicate";
    public static final String CAPTION = "label";
    private static final int MOST_NAMED = 8;

    private final String owner;
    private final LabelChoice choice;
    private final Set<String> others;
    private final Set<String> seen = new LinkedHashSet<>();
    private final Map<String, List<String>> columns = new HashMap<>();
    private final Map<String, String> interned = new HashMap<>();

    /** Keeps those that may be labels, and the given others. */
    public Attributes(String owner, LabelChoice choice, Set<String> others) {
        this.owner = owner;
        this.choice = choice;
        this.others = others;
    }

    public boolean keeps(String key) {
        return key.equals(CLASS) || key.equals(CAPTION) || key.equals(choice.named()) || others.contains(key);
    }

    /** Items come in ascending order. */
    public void add(int item, Map<String, String> attributes) {
        attributes.forEach((key, written) -> {
            if (seen.add(key)) {
                choice.offer(key);
            }
            if (keeps(key)) {
                List<String> column = columns.computeIfAbsent(key, name -> new ArrayList<>());
                while (column.size() < item) {
                    column.add("");
                }
                column.add(interned.computeIfAbsent(
                        written, text -> TextLines.normalized(text).strip()));
            }
        });
    }

    /** Empty if the item lacks it. */
    public String get(String key, int item) {
        List<String> column = columns.getOrDefault(key, List.of());
        return item < column.size() ? column.get(item) : "";
    }

    /**
     * Decides which attribute is the label, and says so. Empty if none is.
     *
     * @param expected for a pattern, whether its graph has such labels; otherwise whether captions are known to be classes
     */
    String labelKey(boolean expected, String file, ReadContext context) {
        String named = choice.named();
        if (choice.isNone() || (!named.isEmpty() && (seen.contains(named) || !context.isPattern()))) {
            return named;
        }
        String instead = named.isEmpty() ? "" : ", since it has no '" + named + "'";
        if (seen.contains(CLASS)) {
            if (!named.isEmpty()) {
                context.note(file, "took each " + owner + "'s 'predicate' as its class" + instead);
            }
            return CLASS;
        }
        List<String> captions = columns.getOrDefault(CAPTION, List.of()).stream()
                .filter(text -> !text.isEmpty())
                .toList();
        if (captions.isEmpty()) {
            return "";
        }
        boolean classes = context.isPattern()
                ? expected
                : choice.captionsAreClasses(
                        expected || LabelChoice.repeat(captions.size(), new HashSet<>(captions).size()));
        String override = context.isPattern()
                ? (classes ? instead : ", since the graph has no such classes")
                : "; to override, give " + choice.flag() + " " + (classes ? LabelChoice.NONE : CAPTION);
        context.note(
                file,
                "took each " + owner + "'s 'label' as " + (classes ? "its class" : "a name, not a class") + override);
        return classes ? CAPTION : "";
    }

    /** Names the attributes that play no part. */
    void noteIgnored(Collection<String> used, String file, ReadContext context) {
        List<String> ignored = seen.stream()
                .filter(key -> !used.contains(key) && !key.equals(CAPTION))
                .sorted()
                .toList();
        if (!ignored.isEmpty() && choice.named().isEmpty() && !choice.isNone()) {
            context.note(
                    file,
                    "ignored the " + owner + " attribute" + (ignored.size() > 1 ? "s " : " ")
                            + ignored.stream()
                                    .limit(MOST_NAMED)
                                    .map(key -> "'" + key + "'")
                                    .collect(Collectors.joining(", "))
                            + (ignored.size() > MOST_NAMED ? " and more" : "") + "; " + choice.flag()
                            + " makes one the label");
        }
    }
}
