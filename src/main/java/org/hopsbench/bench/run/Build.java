package org.hopsbench.bench.run;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.hopsbench.bench.result.Environment;
import org.hopsbench.core.InputException;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;

/**
 * The program whose code a run's forks execute: this one, or the jar of another revision.
 *
 * @param code its {@link CodeDigest}
 */
public record Build(String classPath, String code, Environment environment, Origin origin) {
    /** Where the code comes from. */
    enum Origin {
        THIS_PROGRAM,
        OTHER_REVISION,
        FIRST_RELEASE
    }

    public static Build current() {
        return new Build(
                System.getProperty("java.class.path"), CodeDigest.VALUE, Environment.current(), Origin.THIS_PROGRAM);
    }

    /** The jar tells its own digest, since revisions may work it out differently. */
    static Build of(Path jar, String commit) {
        try (URLClassLoader loader = loader(jar)) {
            String first = FirstRelease.PACKAGE + ".CodeDigest";
            boolean isFirst = loader.findResource(first.replace('.', '/') + ".class") != null;
            Field digest = loader.loadClass(isFirst ? first : CodeDigest.class.getName())
                    .getDeclaredField("VALUE");
            digest.setAccessible(true);
            return new Build(
                    jar.toAbsolutePath().toString(),
                    String.valueOf(digest.get(null)),
                    Environment.current().at(commit),
                    isFirst ? Origin.FIRST_RELEASE : Origin.OTHER_REVISION);
        } catch (IOException | ReflectiveOperationException | LinkageError e) {
            throw new InputException(
                    "the build of " + commit + " cannot run experiments here (" + e
                            + "); choose a later revision, or delete " + jar,
                    e);
        }
    }

    boolean foreign() {
        return origin != Origin.THIS_PROGRAM;
    }

    /** JMH looks benchmarks up in this JVM's own jar and offers no other way, but each revision has its own list. */
    Runner runner(Options options) {
        Runner runner = new Runner(options);
        if (foreign()) {
            try (URLClassLoader jar = loader(Path.of(classPath))) {
                String list = IOUtils.resourceToString(
                        BenchmarkList.BENCHMARK_LIST.substring(1), StandardCharsets.UTF_8, jar);
                FieldUtils.writeField(runner, "list", BenchmarkList.fromString(list), true);
            } catch (IOException | IllegalAccessException e) {
                throw new InputException(
                        classPath + ": lists no benchmarks (" + e + "); delete it, so that it is built again", e);
            }
        }
        return runner;
    }

    private static URLClassLoader loader(Path jar) throws IOException {
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }
}
