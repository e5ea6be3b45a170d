package org.hopsbench.bench.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hopsbench.bench.algorithm.Provider;
import org.hopsbench.bench.study.Cell;
import org.hopsbench.bench.study.Dependency;
import org.hopsbench.internal.io.Digests;

/**
 * What a fork is told. The forks of older revisions read it too, so fields are only ever added, here and in {@link
 * Cell}, {@link Outcome} and {@link Lease}.
 *
 * @param algorithms the cell's algorithm if it is a registered one, else empty
 * @param studies the cell's study if a plug-in brings it, else empty
 * @param results of the dependencies that shape its work
 * @param base the folder that the cell's relative paths start from
 * @param code the build's {@link CodeDigest}, to notice a jar that was rebuilt during the run
 * @param digests of the data as the parent saw it, likewise
 */
record Job(
        Cell cell,
        @JsonProperty("entrants") List<Provider> algorithms,
        List<Provider> studies,
        Dependency.Results results,
        double allowedSeconds,
        String base,
        String dataFolder,
        String code,
        Map<String, String> digests,
        long parent) {
    /** The files through which parent and fork talk, in a folder of their own. */
    record Mailbox(Path folder) {
        /** Marks the external processes of this fork. */
        String token() {
            return Digests.of(folder.toString());
        }

        Path job() {
            return folder.resolve("job.json");
        }

        Path lease() {
            return folder.resolve("lease");
        }

        /** Touched by the parent while the fork runs. */
        Path heartbeat() {
            return job();
        }

        Path outcome() {
            return folder.resolve("outcome.json");
        }

        Path inputError() {
            return folder.resolve("input-error");
        }

        Path notes() {
            return folder.resolve("notes");
        }

        Path log() {
            return folder.resolve("jmh.log");
        }

        Path json() {
            return folder.resolve("jmh.json");
        }

        Path work() {
            return folder.resolve("work");
        }
    }
}
