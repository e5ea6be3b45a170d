package org.hopsbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.bench.algorithm.PluginFaults;
import org.hopsbench.bench.algorithm.Plugins;
import org.hopsbench.bench.study.Studies;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --plugin}. */
final class PluginOption {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description =
                    "Your own algorithms or studies: a .java file, a jar, or the entry of an external program. May be repeated.")
    private List<String> words = new ArrayList<>();

    private @Nullable Thread exitHook;

    Plugins load(Terminal terminal) {
        if (!words.isEmpty()) {
            exitHook = PluginFaults.exitHook(terminal::say);
            Runtime.getRuntime().addShutdownHook(exitHook);
        }
        return new Plugins(words, terminal.environment(), terminal::say, Studies.PLUGIN_KIND);
    }

    void stopWatchingExits() {
        if (exitHook != null) {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        }
    }

    /** As they were typed. */
    List<String> arguments() {
        return words.stream().flatMap(word -> Stream.of("--plugin", word)).toList();
    }

    /** The algorithm of this name. Without a name, the one that the plug-ins bring, or else the usual one. */
    <T> T choose(
            String noun,
            @Nullable String name,
            String usual,
            List<T> builtIn,
            List<T> guests,
            Function<T, String> nameOf) {
        if (name != null || words.isEmpty()) {
            return Spelling.find(
                    noun,
                    name == null ? usual : name,
                    Stream.concat(builtIn.stream(), guests.stream()).toList(),
                    nameOf);
        }
        if (guests.size() != 1) {
            throw new InputException(String.join(", ", words)
                    + (guests.isEmpty()
                            ? ": holds no " + noun
                                    + " for this command; use count for counters, mine for miners, and run for external programs"
                            : ": holds " + guests.stream().map(nameOf).collect(Collectors.joining(", "))
                                    + "; choose one with --algorithm"));
        }
        return guests.get(0);
    }
}
