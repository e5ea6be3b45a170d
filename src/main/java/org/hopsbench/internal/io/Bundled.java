package org.hopsbench.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that ship beside the classes, in the jar or in a build folder. */
public final class Bundled {
    private static final Path ROOT = locate();

    private Bundled() {}

    /** A file or folder below {@code org/hopsbench}. */
    public static Path path(String name) {
        return ROOT.resolve("org/hopsbench").resolve(name);
    }

    public static String text(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar, or the folder of classes. */
    public static Path location() {
        return location(Bundled.class);
    }

    /** The same for any class, such as a plug-in's. */
    public static Path location(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find the program's own jar", e);
        }
    }

    private static Path locate() {
        try {
            Path source = location();
            // The jar stays open for the life of the JVM, as it does for the class loader.
            return Files.isDirectory(source)
                    ? source
                    : FileSystems.newFileSystem(source).getPath("/");
        } catch (IOException e) {
            throw new IllegalStateException("cannot open the program's own jar", e);
        }
    }
}
