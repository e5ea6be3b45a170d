package org.hopsbench.cli;

import java.nio.file.Path;
import org.hopsbench.bench.result.RunFolder;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a run which exists. */
final class StoredRun {
    @Parameters(arity = "0..1", paramLabel = "RUN", description = "The run's name. Default: local.")
    private String name = "local";

    @Option(names = "--out", paramLabel = "DIR", description = "The folder that holds results/. Default: here.")
    private Path out = Path.of("");

    RunFolder folder() {
        return new RunFolder(out, name);
    }
}
