package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A shell script in the role of an external program. It finds its own folder in {@code $here}. */
final class Fake {
    static final long MEMORY = 64 << 20;
    static final Duration AMPLE = Duration.ofMinutes(1);
    static final Duration BRIEF = Duration.ofMillis(200);

    final Path folder;
    final List<Duration> pulses = new ArrayList<>();
    private final Program program;
    private final Path binary;
    private final Sandbox sandbox;

    /** The entry is given without its first lines. */
    Fake(Path parent, String entry, String script) throws IOException {
        folder = Files.createDirectories(parent.resolve("my programs"));
        Path file = Files.writeString(folder.resolve("fake.sh"), "#!/bin/sh\nhere=$(dirname \"$0\")\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        program = Program.read(Files.writeString(
                folder.resolve("fake.toml"), "format = 1\nname = 'fake'\nbinary = 'fake.sh'\n" + entry));
        binary = program.binary(Map.of()).orElseThrow();
        sandbox = new Sandbox(folder.resolve("scratch"), MEMORY, token(parent), pulses::add);
    }

    static String token(Path parent) {
        return UUID.nameUUIDFromBytes(parent.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    ExternalMiner miner() {
        return new ExternalMiner(program, binary, sandbox);
    }

    ExternalCounter counter() {
        return new ExternalCounter(program, binary, sandbox);
    }

    /** A file that the script wrote to its folder. */
    String kept(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
