package org.hopsbench.bench.algorithm.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.lang3.StringUtils;

/**
 * The processes that a {@link Sandbox} started, and all that these started in turn.
 *
 * <p>They are known by a variable in their environment, which they inherit even when they detach, or by their parent.
 * Only a process that both clears its environment and loses its parent before it is seen escapes. Without Linux's
 * {@code /proc}, the tree is the descendants seen from the JVM that started it, and its memory is unknown.
 */
public final class ProcessTree {
    private static final Path PROC = Path.of("/proc");
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String marker;
    private final Path proc;
    private final Map<Long, ProcessHandle> members = new HashMap<>();
    private final Set<Long> strangers = new HashSet<>();
    private Set<Long> lastPresent = Set.of();

    ProcessTree(String token) {
        this(token, PROC);
    }

    ProcessTree(String token, Path proc) {
        this.proc = proc;
        // The token is in the name, so that a sandbox within a sandbox keeps both marks.
        UUID id = UUID.nameUUIDFromBytes(token.getBytes(StandardCharsets.UTF_8));
        marker = "HOPS_SANDBOX_" + id.toString().replace("-", "");
    }

    /** Ends every process that a sandbox with this token started, also one in a JVM that has since been killed. */
    public static void end(String token) {
        new ProcessTree(token).end();
    }

    void mark(ProcessBuilder builder) {
        builder.environment().put(marker, "1");
    }

    void add(ProcessHandle process) {
        members.put(process.pid(), process);
    }

    /** Looks for new members. Each process of the machine is examined only twice, which keeps this cheap. */
    void discover() {
        members.values().removeIf(member -> !member.isAlive());
        if (!hasProc()) {
            List.copyOf(members.values()).forEach(member -> member.descendants().forEach(this::add));
            return;
        }
        Set<Long> present = new HashSet<>();
        for (String name : Objects.requireNonNullElse(proc.toFile().list(), new String[0])) {
            if (Character.isDigit(name.charAt(0))) {
                present.add(Long.parseLong(name));
            }
        }
        strangers.retainAll(present);
        present.forEach(this::belongs);
        // A process shows no environment while it changes its program, so a newcomer gets a second look.
        strangers.retainAll(lastPresent);
        lastPresent = present;
    }

    /** The sum over the members found so far. */
    long residentBytes() {
        return 1024
                * members.keySet().stream()
                        .mapToLong(pid -> number(read(pid, "status"), "VmRSS"))
                        .sum();
    }

    /** Goes on until a search finds nobody, since a member may start another just before it dies. */
    void end() {
        long start = System.nanoTime();
        int quiet = 0;
        // One quiet search is not enough, for the reason that newcomers get a second look.
        while (quiet < 2 && System.nanoTime() - start < PATIENCE.toNanos()) {
            strangers.clear();
            discover();
            boolean running = members.keySet().stream()
                    .anyMatch(pid -> !read(pid, "status").contains("\nState:\tZ"));
            members.values().forEach(ProcessHandle::destroyForcibly);
            quiet = running ? 0 : quiet + 1;
            LockSupport.parkNanos(1_000_000);
        }
    }

    private boolean hasProc() {
        return Files.exists(proc.resolve("self/status"));
    }

    private boolean belongs(long pid) {
        if (members.containsKey(pid)) {
            return true;
        }
        if (pid == 0 || pid == ProcessHandle.current().pid() || !strangers.add(pid)) {
            return false;
        }
        // The handle comes first: it holds the start time, so it never signals a later process with the same id.
        Optional<ProcessHandle> handle = ProcessHandle.of(pid);
        if (handle.isPresent()
                && (("\0" + read(pid, "environ")).contains("\0" + marker + "=")
                        || belongs(number(read(pid, "status"), "PPid")))) {
            strangers.remove(pid);
            add(handle.get());
            return true;
        }
        return false;
    }

    /** Empty if the process is gone or is another user's. */
    private String read(long pid, String file) {
        try {
            return Files.readString(proc.resolve(pid + "/" + file), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    /** 0 if the status lacks the field. */
    private static long number(String status, String field) {
        String value = StringUtils.substringBetween(status, "\n" + field + ":", "\n");
        return value == null ? 0 : Long.parseLong(value.replace("kB", "").strip());
    }
}
