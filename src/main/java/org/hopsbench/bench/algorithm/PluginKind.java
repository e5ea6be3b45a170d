package org.hopsbench.bench.algorithm;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Something besides algorithms that a plug-in may bring, as the package that knows it describes it.
 *
 * @param shadows whether one of them knows something else by the name of an algorithm that it takes
 */
public record PluginKind<T>(
        Class<T> type, Role role, Function<T, String> name, List<T> builtIn, BiPredicate<T, Provider> shadows) {}
