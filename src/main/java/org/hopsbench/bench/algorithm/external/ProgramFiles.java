package org.hopsbench.bench.algorithm.external;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.io.SafeFiles;

/**
 * The files on which an external program's answers depend: those that its entry names, and the code beside its scripts
 * that those mention. Going by mention keeps out the unrelated files and the results that share a folder with them.
 */
public final class ProgramFiles {
    private static final Pattern SCRIPT =
            Pattern.compile("(?i).*\\.(py|sh|bash|r|jl|rb|pl|pm|m?js|lua|awk|java|class)");
    private static final Pattern LIBRARY = Pattern.compile("(?i).*\\.(jar|so|dylib|dll)");
    private static final Pattern WRITTEN = Pattern.compile(".*\\.(log|pyc)|/(dev|proc|sys)/(?!shm/).*");
    private static final int LONGEST_SCRIPT = 4 << 20;
    private static final int HALF = 32;

    private final String entry;
    private final Set<Path> code = new HashSet<>();
    private final Set<Path> data = new HashSet<>();
    private final Set<Path> searched = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>(Set.of("__init__", "__main__"));

    public ProgramFiles(Program program, Path binary) {
        entry = program.text();
        Path here = real(program.folder());
        addCode(real(binary));
        program.files().forEach(path -> addAll(real(path)));
        program.arguments().templates().forEach(this::mention);
        program.arguments()
                .paths(here)
                .filter(path -> Files.isReadable(path) && !isWritten(path))
                .map(ProgramFiles::real)
                .forEach(path -> {
                    if (Files.isDirectory(path) && (path.equals(here) || !path.startsWith(here))) {
                        searched.add(path);
                    } else {
                        addAll(path);
                    }
                });
        for (int known = -1; known < code.size() + searched.size(); ) {
            known = code.size() + searched.size();
            new ArrayList<>(searched).forEach(this::search);
        }
    }

    /** The same wherever the files lie. */
    public String digest() {
        return digest(entry, code) + digest("", data);
    }

    /** Whether the entry and the code are as in that digest. Other files may be ones that the program writes. */
    public boolean hasCodeOf(String digest) {
        return digest.startsWith(digest(entry, code));
    }

    private void addAll(Path path) {
        for (Path file : Files.isDirectory(path) ? SafeFiles.filesBelow(path) : List.of(path)) {
            if (Files.isRegularFile(file) && !isWritten(file)) {
                if (isCode(file)) {
                    addCode(file);
                } else {
                    data.add(file);
                }
            }
        }
    }

    private void search(Path folder) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (mentioned.contains(file.getName().replaceFirst("[.$].*", "")) && file.canRead()) {
                if (file.isDirectory()) {
                    searched.add(real(file.toPath()));
                } else if (file.isFile() && isCode(file.toPath()) && !isWritten(file.toPath())) {
                    addCode(real(file.toPath()));
                }
            }
        }
    }

    private void addCode(Path file) {
        if (code.add(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                String text = new String(in.readNBytes(LONGEST_SCRIPT), StandardCharsets.UTF_8);
                if (text.startsWith("#!") || SCRIPT.matcher(file.toString()).matches()) {
                    searched.add(Objects.requireNonNull(file.getParent()));
                    mention(text);
                }
            } catch (IOException e) {
                throw SafeFiles.unreadable(file.toString(), e);
            }
        }
    }

    private void mention(String text) {
        Arrays.stream(text.split("(?U)[^\\w-]+"))
                .filter(word -> !word.isEmpty())
                .forEach(mentioned::add);
    }

    private static boolean isCode(Path file) {
        return SCRIPT.matcher(file.toString()).matches()
                || LIBRARY.matcher(file.toString()).matches()
                || Files.isExecutable(file);
    }

    private static boolean isWritten(Path file) {
        return WRITTEN.matcher(file.toString()).matches();
    }

    private static String digest(String text, Set<Path> files) {
        Stream<String> lines = files.stream().map(file -> file.getFileName() + " " + Digests.of(file));
        return Digests.of(lines.sorted().collect(Collectors.joining("\n", text, "")))
                .substring(0, HALF);
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw SafeFiles.unreadable(path.toString(), e);
        }
    }
}
