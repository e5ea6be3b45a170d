package org.hopsbench.bench.definition;

import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.study.StudySpec;
import org.hopsbench.internal.config.Section;
import org.hopsbench.internal.text.Spelling;

/** The algorithms of one measure: those that its definition lists, and then the guests that its study can take. */
record MeasuredAlgorithms(List<String> listed, List<String> all, List<String> subjects) {
    private static final String DEFAULT = "default";

    static MeasuredAlgorithms of(Section holder, StudySpec study, Registry registry) {
        List<String> names = holder.texts("algorithms").stream().distinct().toList();
        if (!study.takesAlgorithms()) {
            if (!names.isEmpty()) {
                throw holder.error("algorithms", "the study '" + study.name() + "' takes no algorithms; remove them");
            }
            return new MeasuredAlgorithms(List.of(""), List.of(""), List.of());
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
                        .toList(),
                study.subjects());
    }

    /** The key under which a table of settings by algorithm holds this one's. Failing a default, a guest follows the first listed. */
    String keyIn(Section byAlgorithm, String algorithm, Context context) {
        if (!context.registry().open()) {
            check(byAlgorithm, context);
        }
        if (byAlgorithm.has(algorithm)) {
            return algorithm;
        }
        if (byAlgorithm.has(DEFAULT)) {
            return DEFAULT;
        }
        return listed.contains(algorithm) ? algorithm : listed.get(0);
    }

    /** A name that nothing has is a typo if it is close to one that the table lacks. Otherwise it may be an absent plug-in's. */
    private void check(Section byAlgorithm, Context context) {
        List<String> lacking = Stream.concat(all.stream(), Stream.of(DEFAULT))
                .filter(name -> !byAlgorithm.has(name))
                .toList();
        for (String name : byAlgorithm.keys()) {
            if (!name.equals(DEFAULT)
                    && !all.contains(name)
                    && !subjects.contains(name)
                    && context.registry().find(name, any -> true).isEmpty()) {
                String remedy = Spelling.remedy(name, lacking, "");
                if (!remedy.isEmpty()) {
                    throw byAlgorithm.error(
                            name,
                            "unknown algorithm '" + name + "'; " + remedy
                                    + " If it is a plug-in, give it with --plugin");
                }
                context.note(byAlgorithm.place(name) + ": no algorithm of this run is named '" + name
                        + "', so its value is not used");
            }
        }
    }
}
