package org.hopsbench.bench.definition;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/** The algorithms of one measure: those that its definition lists, and then the guests that its study can take. */
record MeasuredAlgorithms(List<String> listed, List<String> all) {
    private static final String DEFAULT = "default";

    static MeasuredAlgorithms of(Section holder, StudySpec study, Registry registry) {
        List<String> names = holder.texts("algorithms").stream().distinct().toList();
        if (!study.takesAlgorithms()) {
            if (!names.isEmpty()) {
                throw holder.error("algorithms", "the study '" + study.name() + "' takes no algorithms; remove them");
            }
            return new MeasuredAlgorithms(List.of(""), List.of(""));
        }
        List<String> known = Stream.concat(
                        study.subjects().stream(), Registry.names(registry.all(), study::takes).stream())
                .toList();
        if (names.isEmpty()) {
            throw holder.error(
                    "algorithms",
                    "this measure has no algorithms; add algorithms = [\""
                            + known.stream().findFirst().orElse("hops") + "\"]");
        }
        for (String name : registry.open() ? List.<String>of() : names) {
            if (!known.contains(name) && registry.find(name, any -> true).isPresent()) {
                throw holder.error(
                        "algorithms",
                        "the study '" + study.name() + "' cannot measure " + name + "; use one of "
                                + String.join(", ", known));
            }
            if (!known.contains(name)) {
                throw holder.error(
                        "algorithms",
                        "unknown algorithm '" + name + "'; "
                                + Spelling.remedy(
                                        name,
                                        known,
                                        "give it with --plugin, or use one of " + String.join(", ", known)));
            }
        }
        return new MeasuredAlgorithms(
                names,
                Stream.concat(names.stream(), Registry.names(registry.guests(), study::takes).stream())
                        .distinct()
                        .toList());
    }

    /** A table of settings by algorithm names only those that the measure has at some scale, or that may join it. */
    static void check(Section byAlgorithm, Collection<String> known) {
        byAlgorithm.keys().stream()
                .filter(name -> !name.equals(DEFAULT))
                .forEach(name -> Names.require(byAlgorithm, name, "algorithm", name, known));
    }

    /** The key under which a table of settings by algorithm holds this one's. Failing a default, a guest follows the first listed. */
    String keyIn(Section byAlgorithm, String algorithm) {
        if (byAlgorithm.has(algorithm)) {
            return algorithm;
        }
        if (byAlgorithm.has(DEFAULT)) {
            return DEFAULT;
        }
        return listed.contains(algorithm) ? algorithm : listed.get(0);
    }
}
