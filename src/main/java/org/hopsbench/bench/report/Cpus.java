package org.hopsbench.bench.report;

import java.util.List;
import java.util.Optional;
import org.hopsbench.bench.result.Environment;

/** Warns of times that come from different processors, as on a cluster of mixed nodes. */
final class Cpus {
    private Cpus() {}

    static Optional<String> warning(StoredExperiment stored) {
        List<String> cpus = of(List.of(stored));
        return cpus.size() < 2
                ? Optional.empty()
                : Optional.of(
                        "The times of " + stored.id() + " mix " + listed(cpus)
                                + ", so its times and its errors at equal time are not comparable; cells.csv has each cell's CPU.");
    }

    /** Each experiment's warning; or, if only different experiments had different CPUs, one about that. */
    static List<String> warnings(List<StoredExperiment> experiments) {
        List<String> within =
                experiments.stream().flatMap(stored -> warning(stored).stream()).toList();
        List<String> cpus = of(experiments);
        return within.isEmpty() && cpus.size() > 1
                ? List.of("This run's experiments were measured on " + listed(cpus)
                        + "; compare times within an experiment only.")
                : within;
    }

    private static List<String> of(List<StoredExperiment> experiments) {
        return experiments.stream()
                .flatMap(stored -> stored.record().measuredWith().stream())
                .map(Environment::cpu)
                .distinct()
                .toList();
    }

    private static String listed(List<String> cpus) {
        return cpus.size() + " CPUs (" + String.join("; ", cpus) + ")";
    }
}
