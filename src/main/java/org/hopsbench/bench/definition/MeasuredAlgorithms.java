package org.hopsbench.bench.definition;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.algorithm.Role;
import org.hopsbench.bench.study.Study;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/** The algorithms of one measure: those that its definition lists, and then the guests that its study can take. */
record MeasuredAlgorithms(List<String> listed, List<String> all) {
    static MeasuredAlgorithms of(Section holder, Study study, Registry registry) {
        List<String> names = holder.texts("algorithms").stream().distinct().toList();
        if (study.roles().isEmpty() && study.subjects().isEmpty()) {
            if (!names.isEmpty()) {
                throw holder.error("algorithms", "the study '" + study.name() + "' takes no algorithms; remove them");
            }
            return new MeasuredAlgorithms(List.of(""), List.of(""));
        }
        List<String> known = Stream.concat(
                        study.subjects().stream(), Registry.names(registry.all(), study.roles()).stream())
                .toList();
        if (names.isEmpty()) {
            throw holder.error(
                    "algorithms",
                    "this measure has no algorithms; add algorithms = [\""
                            + known.stream().findFirst().orElse("hops") + "\"]");
        }
        for (String name : registry.open() ? List.<String>of() : names) {
            if (!known.contains(name)
                    && registry.find(name, EnumSet.allOf(Role.class)).isPresent()) {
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
                Stream.concat(names.stream(), Registry.names(registry.guests(), study.roles()).stream())
                        .distinct()
                        .toList());
    }

    /** The key under which a table of settings by algorithm holds this one's. Failing a default, a guest follows the first listed. */
    String keyIn(Section byAlgorithm, String algorithm) {
        if (byAlgorithm.has(algorithm)) {
            return algorithm;
        }
        if (byAlgorithm.has("default")) {
            return "default";
        }
        return listed.contains(algorithm) ? algorithm : listed.get(0);
    }
}
