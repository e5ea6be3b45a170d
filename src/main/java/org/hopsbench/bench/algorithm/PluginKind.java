package org.hopsbench.bench.algorithm;

import java.util.List;
import java.util.function.Function;

/** Something besides algorithms that a plug-in may bring, as the package that knows it describes it. */
public record PluginKind<T>(Class<T> type, Role role, Function<T, String> name, List<T> builtIn) {}
