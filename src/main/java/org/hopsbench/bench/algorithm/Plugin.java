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

/** The algorithms and studies in one jar or folder of classes, which get a class loader of their own. */
record Plugin(List<Object> instances) {
    private static final List<Class<?>> INTERFACES =
            List.of(CountingAlgorithm.class, Miner.class, MatchingOperator.class);

    /**
     * Messages call the plug-in by the name given.
     *
     * @param further the interfaces to look for besides those of algorithms
     */
    static Plugin open(Path classes, String shown, List<Class<?>> further) {

        try {
            List<String> names = classNames(classes, further);
            // It stays open for the life of the JVM, since classes are loaded on demand.
            ClassLoader loader = new URLClassLoader(
                    PluginFaults.LOADER, new URL[] {classes.toUri().toURL()}, Plugin.class.getClassLoader());
            return patiently(shown, () -> instantiate(names, loader, shown, further));
        } catch (IOException | ProviderNotFoundException e) {
            throw new InputException(shown + ": cannot be read as a jar; build it again, or give a .java file", e);
        }
    }

    <T> List<T> all(Class<T> type) {
        return instances.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Those that service files list. Without any, all classes. */
    private static List<String> classNames(Path classes, List<Class<?>> further) throws IOException {
        if (Files.isDirectory(classes)) {
            return classNamesBelow(classes, further);
        }
        try (FileSystem jar = FileSystems.newFileSystem(classes)) {
            return classNamesBelow(jar.getPath("/"), further);
        }
    }

    private static List<String> classNamesBelow(Path root, List<Class<?>> further) throws IOException {
        List<String> listed = new ArrayList<>();
        for (Class<?> type :
                Stream.concat(INTERFACES.stream(), further.stream()).toList()) {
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

    private static Plugin instantiate(List<String> names, ClassLoader loader, String shown, List<Class<?>> further)
            throws ReflectiveOperationException {
        Plugin plugin = new Plugin(new ArrayList<>());
        String hindrance = "";
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                // A jar that bundles hops-bench also lists the built-in algorithms.
                if (loader.equals(type.getClassLoader()) && isWanted(type, further)) {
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
        if (plugin.instances.isEmpty()) {
            throw new InputException(shown + ": holds no algorithm"
                    + (hindrance.isEmpty()
                            ? "; write a class that implements Estimator, ExactCounter, Miner, MatchingOperator or Study"
                            : ", since " + hindrance));
        }
        return plugin;
    }

    private static boolean isWanted(Class<?> type, List<Class<?>> further) {
        return Stream.concat(
                                Stream.of(Estimator.class, ExactCounter.class, Miner.class, MatchingOperator.class),
                                further.stream())
                        .anyMatch(sort -> sort.isAssignableFrom(type))
                && !Modifier.isAbstract(type.getModifiers())
                && !type.isAnonymousClass();
    }

    private void add(Object instance, String shown) {
        Object own = instance instanceof MatchingOperator operator && !(instance instanceof Miner)
                ? new OperatorMiner(operator)
                : instance;
        if (own instanceof CountingAlgorithm counter) {
            checkName(counter.name(), shown);
        }
        if (own instanceof Miner miner) {
            checkName(miner.name(), shown);
        }
        instances.add(own);
    }

    static void checkName(@Nullable String name, String shown) {
        if (name == null || !RunFolder.isName(name) || name.equals("all")) {
            throw new InputException(
                    shown + ": '" + name + "' cannot name an algorithm or a study; " + RunFolder.NAME_RULE);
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
