package org.hopsbench.experiment;

import java.nio.file.Path;
import java.util.Map;
import org.hopsbench.study.Cell;

/**
 * What a fork is told.
 *
 * @param base the folder that the cell's relative paths start from
 * @param code the parent's {@link CodeDigest}, to notice a jar that was rebuilt during the run
 * @param digests of the data as the parent saw it, likewise
 */
record Job(Cell cell, String base, String dataFolder, String code, Map<String, String> digests, long parent) {
    /** The files through which parent and fork talk, in a folder of their own. */
    record Mailbox(Path folder) {
        Path job() {
            return folder.resolve("job.json");
        }

        Path lease() {
            return folder.resolve("lease");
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
    }
}
