package org.hopsbench.bench.algorithm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.hopsbench.bench.algorithm.external.Program;
import org.hopsbench.core.InputException;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.mine.Miner;

/** What {@code --plugin} brought to one command. Closing removes the classes that were compiled for it. */
public final class Plugins implements AutoCloseable {
    private final List<Provider> providers = new ArrayList<>();
    private final List<CountingAlgorithm> counters = new ArrayList<>();
    private final List<Miner> miners = new ArrayList<>();
    private final List<Path> scratch = new ArrayList<>();

    /**
     * Compiles and loads.
     *
     * @param words each a .java file, a jar, a folder of classes, a program's entry, or the name of a bundled entry
     * @param messages gets the compiler's
     */
    public Plugins(List<String> words, Map<String, String> environment, Consumer<String> messages) {
        try {
            words.stream().distinct().forEach(word -> admit(word, environment, messages));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public List<Provider> providers() {
        return providers;
    }

    public List<CountingAlgorithm> counters() {
        return counters;
    }

    public List<Miner> miners() {
        return miners;
    }

    @Override
    public void close() {
        scratch.forEach(SafeFiles::delete);
    }

    private void admit(String word, Map<String, String> environment, Consumer<String> messages) {
        Optional<Program> bundled = Program.bundled().stream()
                .filter(program -> program.name().equals(word))
                .findFirst();
        Path file = Path.of(word);
        if (bundled.isPresent()) {
            providers.add(Provider.of(bundled.get(), "", environment));
        } else if (word.isEmpty() || !Files.exists(file)) {
            throw new InputException("--plugin '" + word + "' is no file or program; "
                    + Spelling.remedy(
                            word, Program.bundled().stream().map(Program::name).toList(), "check the path"));
        } else if (FilenameUtils.isExtension(word, "toml")) {
            add(
                    word,
                    Provider.of(
                            Program.read(file, note -> messages.accept("note: " + note)),
                            file.toAbsolutePath().toString(),
                            environment));
        } else if (FilenameUtils.isExtension(word, "java")) {
            Path classes = SafeFiles.temporaryFolder("hops-plugin");
            scratch.add(classes);
            SourceFile.compile(file, classes, messages);
            add(word, classes, Digests.of(classes));
        } else {
            add(word, file, Digests.of(file));
        }
    }

    private void add(String word, Path classes, String digest) {
        Plugin plugin = Plugin.open(classes, word);
        String file = classes.toAbsolutePath().toString();
        plugin.counters().forEach(counter -> add(word, Provider.of(counter, file, digest)));
        plugin.miners().forEach(miner -> add(word, Provider.of(miner, file, digest)));
        counters.addAll(plugin.counters());
        miners.addAll(plugin.miners());
    }

    private void add(String word, Provider provider) {
        if (Stream.concat(Registry.bundled(Map.of()).stream(), providers.stream())
                .anyMatch(other -> other.name().equals(provider.name())
                        && other.role().mines() == provider.role().mines())) {
            throw new InputException(
                    word + ": another algorithm is named '" + provider.name() + "'; give this one a name of its own");
        }
        providers.add(provider);
    }
}
