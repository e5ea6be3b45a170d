package org.hopsbench.bench.algorithm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.external.Program;
import org.hopsbench.count.Algorithms;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;
import org.hopsbench.setting.Key;

/**
 * The algorithms that definitions can name.
 *
 * @param guests those that also join every measure that can take them
 * @param open whether any other name passes too, as in stored results, whose plug-ins may be long gone
 */
public record Registry(List<Provider> all, List<Provider> guests, boolean open) {
    public static final Registry OPEN = new Registry(List.of(), List.of(), true);

    /** The environment says where external programs are installed. */
    public static Registry of(List<Provider> guests, Map<String, String> environment) {
        return new Registry(
                Stream.concat(bundled(environment).stream(), guests.stream())
                        .distinct()
                        .toList(),
                guests,
                false);
    }

    /** Without plug-ins and installed programs. */
    public static Registry plain() {
        return of(List.of(), Map.of());
    }

    public Optional<Provider> find(String name, Predicate<Provider> capable) {
        return all.stream()
                .filter(provider -> provider.name().equals(name) && capable.test(provider))
                .findFirst();
    }

    public static List<String> names(List<Provider> providers, Predicate<Provider> capable) {
        return providers.stream().filter(capable).map(Provider::name).toList();
    }

    /** What is known of a cell's miner before its fork starts: nothing for a plug-in, a program or a study's own subject. */
    public static Optional<Miner> builtInMiner(String name) {
        return Miners.all().stream().filter(miner -> miner.name().equals(name)).findFirst();
    }

    /** The {@linkplain Miner#keys own keys} of the built-in miners that pass the test. */
    public static List<Key<?>> keysOfMiners(Predicate<Miner> test) {
        return Miners.all().stream()
                .filter(test)
                .flatMap(miner -> miner.keys().stream())
                .distinct()
                .toList();
    }

    static List<Provider> bundled(Map<String, String> environment) {
        return Stream.of(
                        Algorithms.all().stream().map(counter -> Provider.of(counter, "", "")),
                        Miners.all().stream().map(miner -> Provider.of(miner, "", "")),
                        Program.bundled().stream().map(program -> Provider.of(program, "", environment)))
                .flatMap(providers -> providers)
                .toList();
    }
}
