package org.hopsbench.mine;

import java.util.List;
import java.util.ServiceLoader;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Spelling;

/** The miners on the class path. The built-in ones are found like any other. */
public final class Miners {
    private static final List<Miner> ALL = ServiceLoader.load(Miner.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Miners() {}

    public static List<Miner> all() {
        return ALL;
    }

    /** Throws {@link InputException} with a suggestion if no miner has this name. */
    public static Miner named(String name) {
        return Spelling.find("miner", name, ALL, Miner::name);
    }
}
