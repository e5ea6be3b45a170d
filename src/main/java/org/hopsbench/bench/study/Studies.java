package org.hopsbench.bench.study;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.PluginKind;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.core.InputException;
import org.hopsbench.core.Internal;
import org.hopsbench.internal.text.Spelling;

/** The studies on the class path, which are found as algorithms are. */
@Internal
public final class Studies {
    private static final List<Study> BUILT_IN = ServiceLoader.load(Study.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    public static final PluginKind<Study> PLUGIN_KIND =
            new PluginKind<>(Study.class, Role.STUDY, Studies::name, BUILT_IN, Studies::shadows);

    private Studies() {}

    public static List<Study> all() {
        return BUILT_IN;
    }

    /** A built-in study, or one of these plug-ins. Throws {@link org.hopsbench.core.InputException} if there is none. */
    public static Study named(String name, List<Provider> plugins) {
        Stream<Study> brought =
                plugins.stream().filter(plugin -> plugin.role() == Role.STUDY).map(plugin -> plugin.load(PLUGIN_KIND));
        List<Study> known = Stream.concat(BUILT_IN.stream(), brought).toList();
        List<String> names = known.stream().map(Studies::name).toList();
        if (!names.contains(name)) {
            throw new InputException("unknown study '" + name + "'; "
                    + Spelling.remedy(name, names, "give it with --plugin, or use one of " + String.join(", ", names)));
        }
        return known.get(names.indexOf(name));
    }

    private static boolean shadows(Study study, Provider algorithm) {
        return study.spec().subjects().contains(algorithm.name())
                && study.spec().takes(algorithm);
    }

    private static String name(Study study) {
        return Optional.ofNullable(study.spec())
                .orElseThrow(
                        () -> new InputException(study.getClass().getName() + ".spec() gives null; return a StudySpec"))
                .name();
    }
}
