package org.hopsbench.format.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hopsbench.core.InputException;
import org.hopsbench.format.parse.ReadContext;
import org.hopsbench.format.parse.VertexNames;
import org.hopsbench.format.source.InputFile;
import org.hopsbench.graph.GraphBuilder;
import org.hopsbench.graph.Transaction;

/**
 * SNAP's Facebook ego networks, rebuilt as the one attributed graph of the HOPS paper.
 *
 * <p>Each person is a vertex {@code user}, and each ego is a friend of all its alters. A user has one leaf per
 * attribute, whose value is the first feature that is set, or {@code unknown}.
 */
public final class EgoNetworks {
    /** The start of a feature's name, and the label of its leaf. */
    private static final SortedMap<String, String> ATTRIBUTES = new TreeMap<>(Map.of(
            "birthday;",
            "birthday",
            "gender;",
            "gender",
            "hometown;id;",
            "hometown",
            "languages;id;",
            "language",
            "education;type;",
            "education_type",
            "education;degree;id;",
            "education_degree"));

    private final Map<String, InputFile> inputs;
    private final ReadContext context;
    private final GraphBuilder builder = new GraphBuilder();
    private final Map<String, User> users = new LinkedHashMap<>();

    private record User(int vertex, Map<String, String> values) {}

    private EgoNetworks(List<InputFile> inputs, ReadContext context) {
        this.context = context;
        this.inputs = inputs.stream().collect(Collectors.toMap(InputFile::name, input -> input, (a, b) -> a));
    }

    public static boolean recognises(List<InputFile> inputs) {
        for (InputFile input : inputs) {
            if (input.name().endsWith(".featnames")) {
                return true;
            }
        }
        return false;
    }

    public static Transaction read(List<InputFile> inputs, ReadContext context) {
        EgoNetworks networks = new EgoNetworks(inputs, context);
        inputs.stream()
                .filter(input -> input.name().matches(".*\\.(featnames|edges)"))
                .map(input -> Map.entry(input.name().replaceFirst("[a-z]+$", ""), input.stem()))
                .distinct()
                .forEach(ego -> networks.addEgo(ego.getKey(), ego.getValue()));
        for (User user : networks.users.values()) {
            for (String label : ATTRIBUTES.values()) {
                networks.builder.addEdge(
                        user.vertex(),
                        networks.builder.addVertex(label, user.values().getOrDefault(label, "unknown")));
            }
        }
        VertexNames names = new VertexNames();
        networks.users.forEach((name, user) -> names.put(name, user.vertex()));
        return new Transaction(
                "0",
                "",
                networks.builder.build().without(context.vertexLabels().isNone(), false),
                names.ids(networks.builder.vertexCount()));
    }

    private void addEgo(String prefix, String ego) {
        List<String> features = new ArrayList<>();
        eachLine(prefix + "featnames", -1, fields -> features.add(String.join(" ", fields.subList(1, fields.size()))));
        eachLine(prefix + "egofeat", features.size(), bits -> describe(user(ego), features, bits));
        eachLine(prefix + "feat", features.size() + 1, fields -> {
            User alter = user(fields.get(0));
            describe(alter, features, fields.subList(1, fields.size()));
            builder.addEdge(user(ego).vertex(), alter.vertex());
        });
        eachLine(
                prefix + "edges",
                2,
                ends -> builder.addEdge(
                        user(ends.get(0)).vertex(), user(ends.get(1)).vertex()));
    }

    private User user(String name) {
        return users.computeIfAbsent(name, key -> new User(builder.addVertex("user"), new HashMap<>()));
    }

    private static void describe(User user, List<String> features, List<String> bits) {
        for (int i = 0; i < bits.size(); i++) {
            String feature = features.get(i);
            if (bits.get(i).equals("1")) {
                ATTRIBUTES.forEach((start, label) -> {
                    if (feature.startsWith(start)) {
                        user.values().putIfAbsent(label, feature.substring(start.length()));
                    }
                });
            }
        }
    }

    /** A width of -1 allows any number of fields. */
    private void eachLine(String name, int width, Consumer<List<String>> action) {
        InputFile input = inputs.get(name);
        if (input == null) {
            throw new InputException(
                    name + ": is missing; each ego needs its edges, feat, egofeat and featnames files");
        }
        context.read(input, lines -> {
            for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
                List<String> fields = List.of(line.split("\\s+"));
                if (width >= 0 && fields.size() != width) {
                    throw lines.error("expected " + width + " fields, not " + fields.size() + "; get the file again");
                }
                action.accept(fields);
            }
            return lines.number();
        });
    }
}
