package org.hopsbench.bench.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.Bundled;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;

/** A commit of a git repository, which is built in a temporary clone by its own launcher. */
public final class Revision {
    private static final int LOG_LINES_SHOWN = 20;

    private final Path repository;
    private final String commit;

    /** The folder may be any in the repository. */
    public Revision(Path folder, String name) {
        repository = Path.of(output(folder, "git", "rev-parse", "--show-toplevel")
                .orElseThrow(() -> new InputException(folder.toAbsolutePath()
                        + ": is in no git repository; name a clone of hops-bench with --repository")));
        commit = output(repository, "git", "rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}")
                .orElseThrow(() -> new InputException(
                        "'" + name + "' is no revision of " + repository + "; see: git log --oneline"));
    }

    /** The checkout that this program was built in, or else the current folder. */
    public static Path home() {
        Path target = Bundled.location().getParent();
        Path checkout = target == null ? null : target.getParent();
        return checkout != null && Files.exists(checkout.resolve(".git")) ? checkout : Path.of("");
    }

    public String shortName() {
        return commit.substring(0, 7);
    }

    /** The cache keeps the jars of commits that were built before. */
    public Build build(Path cache, Consumer<String> progress) {
        Path jar = cache.resolve(commit + ".jar");
        if (!Files.exists(jar)) {
            progress.accept("building " + shortName() + " in a temporary folder");
            Path folder = SafeFiles.temporaryFolder("hops-revision");
            try {
                SafeFiles.write(jar, Files.readAllBytes(buildIn(folder, progress)));
            } catch (IOException e) {
                throw new InputException(
                        shortName() + ": cannot be built (" + e.getMessage() + "); choose another revision", e);
            } finally {
                SafeFiles.delete(folder);
            }
        }
        return Build.of(jar, commit);
    }

    private Path buildIn(Path folder, Consumer<String> progress) throws IOException {
        Path clone = folder.resolve("clone");
        Path log = folder.resolve("log");
        // A shared clone sees every commit, also one that no branch holds, and writes nothing to the repository.
        String from = repository.toString();
        step(log, progress, "git", "clone", "--quiet", "--shared", "--no-checkout", from, clone.toString());
        step(log, progress, "git", "-C", clone.toString(), "checkout", "--quiet", "--detach", commit);
        step(log, progress, "sh", clone.resolve("hops").toString(), "--version");
        return clone.resolve("target/hops-bench.jar");
    }

    private static Optional<String> output(Path folder, String... command) {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try {
            Process process = start(new ProcessBuilder(command)
                    .directory(folder.toAbsolutePath().toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD));
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return process.onExit().join().exitValue() == 0 ? Optional.of(text) : Optional.empty();
        } catch (IOException e) {
            throw new InputException("cannot run git (" + e.getMessage() + "); install it", e);
        }
    }

    private void step(Path log, Consumer<String> progress, String... command) throws IOException {
        Process process =
                start(new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()));
        if (process.onExit().join().exitValue() != 0) {
            TextLines.readAll(log).lines().limit(LOG_LINES_SHOWN).forEach(progress);
            throw new InputException(
                    shortName() + ": does not build; see the messages above, or choose another revision");
        }
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        // Inside a git hook these point at the user's own work tree and index, which the checkout must not touch.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }
}
