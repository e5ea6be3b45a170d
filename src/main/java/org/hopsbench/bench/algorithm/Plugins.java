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
    private final List<Path> scratch = new ArrayList<>();
    private final List<Object> instances = new ArrayList<>();
    private final PluginKind<?> further;

    /**
     * Compiles and loads.
     *
     * @param words each a .java file, a jar, a folder of classes, a program's entry, or the name of a bundled entry
     * @param messages gets the compiler's
     */
    public Plugins(
            List<String> words, Map<String, String> environment, Consumer<String> messages, PluginKind<?> further) {
        this.further = further;
        try {
            words.stream().distinct().forEach(word -> {
                admit(word, environment, messages);
                refuseShadows(word, further);
            });
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public List<Provider> providers() {
        return providers;
    }

    public List<CountingAlgorithm> counters() {
        return new Plugin(instances).all(CountingAlgorithm.class);
    }

    public List<Miner> miners() {
        return new Plugin(instances).all(Miner.class);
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
        Plugin plugin = Plugin.open(classes, word, List.of(further.type()));
        String file = classes.toAbsolutePath().toString();
        plugin.all(CountingAlgorithm.class).forEach(counter -> add(word, Provider.of(counter, file, digest)));
        plugin.all(Miner.class).forEach(miner -> add(word, Provider.of(miner, file, digest)));
        names(word, plugin, further)
                .forEach(name -> add(word, new Provider(name, further.role(), file, "", digest, "")));
        instances.addAll(plugin.instances());
    }

    /** A study's own subjects, such as a baseline, take names too. Either side may have come with this word. */
    private <T> void refuseShadows(String word, PluginKind<T> kind) {
        List<T> studies = Stream.concat(kind.builtIn().stream(), new Plugin(instances).all(kind.type()).stream())
                .toList();
        for (Provider algorithm : Registry.of(providers, Map.of()).all()) {
            if (studies.stream().anyMatch(study -> kind.shadows().test(study, algorithm))) {
                throw taken(word, algorithm.name(), algorithm.role());
            }
        }
    }

    private static <T> List<String> names(String word, Plugin plugin, PluginKind<T> kind) {
        List<String> names = plugin.all(kind.type()).stream().map(kind.name()).toList();
        names.forEach(name -> Plugin.checkName(name, word));
        kind.builtIn().stream()
                .map(kind.name())
                .filter(names::contains)
                .findFirst()
                .ifPresent(name -> {
                    throw taken(word, name, kind.role());
                });
        return names;
    }

    private void add(String word, Provider provider) {
        if (Stream.concat(Registry.bundled(Map.of()).stream(), providers.stream())
                .anyMatch(other ->
                        other.name().equals(provider.name()) && other.role().sharesNamesWith(provider.role()))) {
            throw taken(word, provider.name(), provider.role());
        }
        providers.add(provider);
    }

    private static InputException taken(String word, String name, Role role) {
        return new InputException(word + ": another " + (role == Role.STUDY ? "study" : "algorithm") + " is named '"
                + name + "'; give this one a name of its own");
    }
}
