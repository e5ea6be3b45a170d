package org.hopsbench.bench.data;

/** Where a catalogue entry's data comes from. */
public sealed interface Origin {
    /**
     * Data that lives in the data folder.
     *
     * @param location below the data folder
     * @param url empty if no public copy is known, so that the user has to supply one
     * @param folder the part of the archive at that address that holds the data; empty if the address is the data's own
     * @param sha256 of the content; empty where the publisher pins none, so that only the size after loading vouches for it
     */
    record Stored(String location, String url, String folder, String sha256) implements Origin {
        /** A file, or a folder if the path ends in a slash, of a GitHub repository at one commit. */
        static Stored pinned(String repository, String commit, String path, String sha256) {
            String home = "https://github.com/" + repository;
            return path.endsWith("/")
                    ? new Stored(repository + "/" + path, home + "/archive/" + commit + ".tar.gz", path, sha256)
                    : new Stored(repository + "/" + path, home + "/raw/" + commit + "/" + path, "", sha256);
        }
    }

    /** See {@link Recipe}. */
    record Generated(String recipe) implements Origin {}
}
