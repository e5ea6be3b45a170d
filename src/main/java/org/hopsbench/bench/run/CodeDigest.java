package org.hopsbench.bench.run;

import java.util.Set;
import java.util.stream.Collectors;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;

/** A digest of the classes that can influence a measurement. A change to reports or the command line redoes nothing. */
final class CodeDigest {
    private static final Set<String> BYSTANDERS = Set.of(
            "report",
            "compare",
            "check",
            "cli",
            "cluster",
            "definition",
            "experiments",
            "datasets",
            "build.properties");

    static final String VALUE = Digests.of(SafeFiles.list(Bundled.path("")).stream()
            .filter(entry -> !BYSTANDERS.contains(entry.getFileName().toString()))
            .map(entry -> entry.getFileName() + " " + Digests.of(entry))
            .collect(Collectors.joining("\n")));

    private CodeDigest() {}
}
