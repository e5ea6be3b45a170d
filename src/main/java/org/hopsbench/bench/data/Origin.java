package org.hopsbench.bench.data;

/** Where a catalogue entry's data comes from. */
public sealed interface Origin {
    /** Data that lives in the data folder. */
    sealed interface Stored extends Origin {
        /** Below the data folder. */
        String location();

        /** Of the content; empty where the publisher pins none. */
        String sha256();
    }

    /** A file, or a folder if the path ends in a slash, of a GitHub repository at one commit. */
    record Pinned(String repository, String commit, String path, String sha256) implements Stored {
        @Override
        public String location() {
            return repository + "/" + path;
        }

        boolean isFolder() {
            return path.endsWith("/");
        }
    }

    /** A file on its publisher's site. Only the size after loading vouches for it. */
    record Published(String url, String location) implements Stored {
        @Override
        public String sha256() {
            return "";
        }
    }

    /** A file without a known public copy, which the user has to supply. */
    record Manual(String location) implements Stored {
        @Override
        public String sha256() {
            return "";
        }
    }

    /** See {@link Recipe}. */
    record Generated(String recipe) implements Origin {}
}
