package org.hopsbench.bench.data;

import java.util.function.Supplier;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Numbers;
import org.hopsbench.setting.Settings;

/** A generator's name and arguments, written {@code power-law:vertices=1000,edges=3000,seed=2}. */
record Recipe(String text, String generator, Settings arguments) {
    private static final int MOST_VERTICES = 1 << 28;

    static Recipe parse(String text) {
        int colon = text.indexOf(':');
        String list = text.substring(colon + 1);
        Settings arguments = Settings.NONE;
        for (String pair : list.isBlank() ? new String[0] : list.split(",", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length != 2 || arguments.has(sides[0].strip())) {
                throw new InputException(
                        text + ": cannot read '" + pair + "'; write each key once, as key=value, with commas between");
            }
            arguments = arguments.with(sides[0].strip(), sides[1].strip());
        }
        return new Recipe(text, text.substring(0, colon), arguments);
    }

    long seed() {
        return arguments.whole("seed", 1, 0, Integer.MAX_VALUE);
    }

    int size(String key, long otherwise) {
        return (int) arguments.whole(key, otherwise, 1, MOST_VERTICES);
    }

    /** The generator checks the range. */
    double real(String key, String otherwise) {
        String value = arguments.values().getOrDefault(key, otherwise);
        return Numbers.parse(value)
                .orElseThrow(
                        () -> new Settings.Fault(key, key + " is '" + value + "'; give a number such as " + otherwise));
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
