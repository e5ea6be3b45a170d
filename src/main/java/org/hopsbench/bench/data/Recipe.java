package org.hopsbench.bench.data;

import java.util.function.Supplier;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;

/** A generator's name and arguments, written {@code power-law:vertices=1000,edges=3000,seed=2}. */
record Recipe(String text, String generator, Settings arguments) {
    private static final int MOST_VERTICES = 1 << 28;

    static final Key<Integer> SEED = Key.integer("seed", 0, Integer.MAX_VALUE, "Fixes all that is random.")
            .withDefault(1);

    static final Key<Integer> GRAPHS = size("graphs", "Of the database.").withDefault(50);
    static final Key<Integer> VERTEX_LABELS =
            size("vertex-labels", "One label means none.").withDefault(1);
    static final Key<Integer> EDGE_LABELS =
            size("edge-labels", "One label means none.").withDefault(1);
    static final Key<Double> EDGE_FACTOR =
            real("edge-factor", "Edges for each vertex, on average.").withDefault(1.0);

    static Recipe parse(String text) {
        int colon = text.indexOf(':');
        String list = text.substring(colon + 1);
        Settings arguments = Settings.NONE;
        for (String pair : list.isBlank() ? new String[0] : list.split(",", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length != 2 || arguments.values().containsKey(sides[0].strip())) {
                throw new InputException(
                        text + ": cannot read '" + pair + "'; write each key once, as key=value, with commas between");
            }
            arguments = arguments.withText(sides[0].strip(), sides[1].strip());
        }
        return new Recipe(text, text.substring(0, colon), arguments);
    }

    /** A number of vertices, edges, graphs or labels. */
    static Key<Integer> size(String name, String help) {
        return Key.integer(name, 1, MOST_VERTICES, help);
    }

    /** The generator checks the range. */
    static Key<Double> real(String name, String help) {
        return Key.of(
                name,
                "X",
                text -> Numbers.parse(text)
                        .orElseThrow(() -> new IllegalArgumentException("give a number such as 0.5")),
                help);
    }

    <T> T get(Key<T> key) {
        return arguments.get(key);
    }

    /** For a key whose default follows from the others. */
    int get(Key<Integer> key, long otherwise) {
        return arguments.has(key) ? get(key) : key.parse(Long.toString(otherwise));
    }

    /** Runs the action, and reports a bad argument as a fault of this recipe. */
    <T> T guarded(Supplier<T> action) {
        try {
            return action.get();
        } catch (Settings.Fault | IllegalArgumentException e) {
            throw new InputException(text + ": " + e.getMessage(), e);
        }
    }
}
