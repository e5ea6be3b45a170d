package org.hopsbench.bench.algorithm;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.core.InputException;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.count.ExactCounter;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.mine.MatchingOperator;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.level.OperatorMiner;
import org.jspecify.annotations.Nullable;

/** The algorithms in one jar or folder of classes, which get a class loader of their own. */
public record Plugin(List<CountingAlgorithm> counters, List<Miner> miners) {
    private static final List<Class<?>> INTERFACES =
            List.of(CountingAlgorithm.class, Miner.class, MatchingOperator.class);

    /** Messages call the plug-in by the name given. */
    static Plugin open(Path classes, String shown) {
        try {
            List<String> names = classNames(classes);
            // It stays open for the life of the JVM, since classes are loaded on demand.
            ClassLoader loader = new URLClassLoader(
                    PluginFaults.LOADER, new URL[] {classes.toUri().toURL()}, Plugin.class.getClassLoader());
            return patiently(shown, () -> instantiate(names, loader, shown));
        } catch (IOException | ProviderNotFoundException e) {
            throw new InputException(shown + ": cannot be read as a jar; build it again, or give a .java file", e);
        }
    }

    /** Those that service files list. Without any, all classes. */
    private static List<String> classNames(Path classes) throws IOException {
        if (Files.isDirectory(classes)) {
            return classNamesBelow(classes);
        }
        try (FileSystem jar = FileSystems.newFileSystem(classes)) {
            return classNamesBelow(jar.getPath("/"));
        }
    }

    private static List<String> classNamesBelow(Path root) throws IOException {
        List<String> listed = new ArrayList<>();
        for (Class<?> type : INTERFACES) {
            Path file = root.resolve("META-INF/services/" + type.getName());
            if (Files.exists(file)) {
                Files.readAllLines(file).stream()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(listed::add);
            }
        }
        return !listed.isEmpty()
                ? listed
                : SafeFiles.filesBelow(root).stream()
                        .map(file -> root.relativize(file).toString())
                        .filter(path -> path.endsWith(".class") && !path.contains("-"))
                        .map(path -> path.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                        .toList();
    }

    private static Plugin instantiate(List<String> names, ClassLoader loader, String shown)
            throws ReflectiveOperationException {
        Plugin plugin = new Plugin(new ArrayList<>(), new ArrayList<>());
        String hindrance = "";
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                // A jar that bundles hops-bench also lists the built-in algorithms.
                if (loader.equals(type.getClassLoader()) && isAlgorithm(type)) {
                    Constructor<?> constructor = type.getDeclaredConstructor();
                    constructor.setAccessible(true);
                    plugin.add(constructor.newInstance(), shown);
                }
            } catch (NoSuchMethodException e) {
                hindrance = name + " has no constructor without arguments; add one";
            } catch (UnsupportedClassVersionError e) {
                hindrance = "it was compiled for a newer Java; compile it with --release "
                        + Runtime.version().feature();
            } catch (ClassNotFoundException | NoClassDefFoundError e) {
                // A library's optional classes often cannot be linked, which matters only if nothing else is found.
                hindrance = "the class " + e.getMessage() + " is missing; put it in the jar";
            }
        }
        if (plugin.counters.isEmpty() && plugin.miners.isEmpty()) {
            throw new InputException(shown + ": holds no algorithm"
                    + (hindrance.isEmpty()
                            ? "; write a class that implements Estimator, ExactCounter, Miner or MatchingOperator"
                            : ", since " + hindrance));
        }
        return plugin;
    }

    private static boolean isAlgorithm(Class<?> type) {
        return Stream.of(Estimator.class, ExactCounter.class, Miner.class, MatchingOperator.class)
                        .anyMatch(sort -> sort.isAssignableFrom(type))
                && !Modifier.isAbstract(type.getModifiers())
                && !type.isAnonymousClass();
    }

    private void add(Object algorithm, String shown) {
        if (algorithm instanceof CountingAlgorithm counter) {
            checkName(counter.name(), shown);
            counters.add(counter);
        }
        if (algorithm instanceof Miner || algorithm instanceof MatchingOperator) {
            Miner miner = algorithm instanceof Miner own ? own : new OperatorMiner((MatchingOperator) algorithm);
            checkName(miner.name(), shown);
            miners.add(miner);
        }
    }

    private static void checkName(@Nullable String name, String shown) {
        if (name == null || !RunFolder.isName(name) || name.equals("all")) {
            throw new InputException(shown + ": '" + name + "' cannot name an algorithm; " + RunFolder.NAME_RULE);
        }
    }

    /** Constructors and static initialisers are the user's code too, and may throw or never return. */
    private static Plugin patiently(String shown, Callable<Plugin> loading) {
        FutureTask<Plugin> task = new FutureTask<>(loading);
        Thread thread = new Thread(task, "hops-plugin-loading");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(1, TimeUnit.MINUTES);
        } catch (ExecutionException e) {
            Throwable cause = ExceptionUtils.getRootCause(e);
            throw cause instanceof InputException refusal && !PluginFaults.onPlugin(cause)
                    ? refusal
                    : new InputException(
                            shown + ": cannot be loaded, as it threw " + PluginFaults.describe(cause)
                                    + "; correct its constructor, name() and static fields",
                            cause);
        } catch (TimeoutException e) {
            throw new InputException(
                    shown + ": is still loading after a minute; move long work into prepare or mine", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while loading " + shown, e);
        }
    }
}
