package org.hopsbench.bench.run;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.hopsbench.bench.result.Environment;
import org.hopsbench.core.InputException;

/**
 * The program whose code a run's forks execute: this one, or the jar of another revision.
 *
 * @param code its {@link CodeDigest}
 */
public record Build(String classPath, String code, Environment environment, boolean foreign) {
    public static Build current() {
        return new Build(System.getProperty("java.class.path"), CodeDigest.VALUE, Environment.current(), false);
    }

    /** The jar tells its own digest, since revisions may work it out differently. */
    static Build of(Path jar, String commit) {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Field digest = loader.loadClass(CodeDigest.class.getName()).getDeclaredField("VALUE");
            digest.setAccessible(true);
            return new Build(
                    jar.toAbsolutePath().toString(),
                    String.valueOf(digest.get(null)),
                    Environment.current().at(commit),
                    true);
        } catch (IOException | ReflectiveOperationException | LinkageError e) {
            throw new InputException(
                    "the build of " + commit + " cannot run experiments here (" + e
                            + "); choose a later revision, or delete " + jar,
                    e);
        }
    }
}
