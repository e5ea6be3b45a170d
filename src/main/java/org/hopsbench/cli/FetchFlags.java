package org.hopsbench.cli;

import java.util.List;
import org.hopsbench.bench.data.DataFolder;
import org.hopsbench.bench.data.Dataset;
import org.hopsbench.bench.data.Fetcher;
import picocli.CommandLine.Option;

/** The options and the work of getting missing datasets. */
final class FetchFlags {
    static final String MIRROR_HELP = "Download from this address in place of each source's host.";

    @Option(names = "--fetch", description = "Download missing datasets first.")
    private boolean fetch;

    @Option(names = "--mirror", paramLabel = "URL", description = MIRROR_HELP)
    private String mirror = "";

    /** Does nothing without the flag. Datasets that have no public source are left to be reported as missing. */
    void fetchIfAsked(List<Dataset> datasets, Terminal terminal) {
        if (fetch) {
            try (Fetcher fetcher = new Fetcher(DataFolder.of(terminal.environment()), mirror, terminal::say)) {
                datasets.stream().filter(dataset -> !dataset.isManual()).forEach(fetcher::fetch);
            }
        }
    }
}
