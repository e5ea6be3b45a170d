package org.hopsbench.bench.run.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.Progress;
import org.hopsbench.internal.text.Numbers;

/** A run's jobs as Slurm's queue has them now, and what the logs say of those that have left it. It needs no accounting. */
public final class JobQueue {
    private static final Set<String> RUNNING = Set.of("RUNNING", "CONFIGURING", "SUSPENDED", "STOPPED");
    /** Such a task may stay in the queue for a while, but will measure nothing more. */
    private static final String ENDING = "COMPLETING";

    private final RunFolder run;
    private final Map<String, Batch> latest = new HashMap<>();
    private final Map<String, Progress.State> states = new HashMap<>();
    private final Map<String, Set<String>> jobs = new HashMap<>();
    private final Set<String> reports = new TreeSet<>();

    /** Asks Slurm only if the run has ever been submitted. Ask before looking at the cells, which may finish meanwhile. */
    public JobQueue(RunFolder run, Slurm slurm) {
        this.run = run;
        List<Batch> batches = Batch.all(run);
        Map<String, Batch> byScript = new HashMap<>();
        for (Batch batch : batches) {
            byScript.put(String.valueOf(batch.script(run).getFileName()), batch);
            batch.cells().forEach(key -> latest.put(key, batch));
        }
        if (batches.isEmpty()) {
            return;
        }
        String users = batches.stream().map(Batch::user).distinct().collect(Collectors.joining(","));
        slurm.call("squeue", List.of("--noheader", "--all", "--array", "--user=" + users, "--format=%F %K %T %o"))
                .lines()
                .map(line -> line.strip().split(" ", 4))
                .filter(fields -> fields.length == 4 && !fields[2].equals(ENDING))
                .forEach(fields -> Optional.ofNullable(byScript.get(FilenameUtils.getName(fields[3])))
                        .ifPresent(batch -> note(batch, fields[0], fields[1], fields[2])));
    }

    /** Of the cells that are in the queue, by their keys. */
    public Map<String, Progress.State> states() {
        return states;
    }

    public boolean isEmpty() {
        return jobs.isEmpty() && reports.isEmpty();
    }

    /** The ids of all jobs, as {@code scancel} takes them. */
    public Set<String> ids() {
        Set<String> ids = new TreeSet<>(reports);
        jobs.values().forEach(ids::addAll);
        return ids;
    }

    /** For cells that have no result and are not in the queue: a line for each way in which their tasks ended. */
    public List<String> losses(Set<String> missing) {
        Map<String, List<Path>> byEnding = missing.stream()
                .flatMap(key -> log(key).stream())
                .collect(Collectors.groupingBy(JobQueue::ending, TreeMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        byEnding.forEach((ending, logs) -> lines.add(Numbers.counted(logs.size(), "task") + " " + ending
                + (Files.exists(logs.get(0)) ? "; see " + logs.get(0) : "")));
        return lines;
    }

    /** The arrays in the queue that hold the cell. */
    Set<String> jobs(String key) {
        return jobs.getOrDefault(key, Set.of());
    }

    boolean hasReport() {
        return !reports.isEmpty();
    }

    /** The time limit in minutes that stopped the cell's last task, or 0. */
    long tooShort(String key) {
        return log(key).filter(log -> text(log).contains("DUE TO TIME LIMIT"))
                .map(log -> Objects.requireNonNull(latest.get(key)).minutes())
                .orElse(0L);
    }

    private void note(Batch batch, String job, String index, String state) {
        if (batch.cells().isEmpty()) {
            reports.add(job);
        } else if (index.matches("\\d{1,9}")
                && Integer.parseInt(index) < batch.cells().size()) {
            String key = batch.cells().get(Integer.parseInt(index));
            jobs.computeIfAbsent(key, any -> new TreeSet<>()).add(job);
            states.putIfAbsent(key, Progress.State.QUEUED);
            if (RUNNING.contains(state)) {
                states.put(key, Progress.State.RUNNING);
            }
        }
    }

    private Optional<Path> log(String key) {
        return Optional.ofNullable(latest.get(key))
                .map(batch -> batch.log(run, Integer.toString(batch.cells().indexOf(key))));
    }

    private static String ending(Path log) {
        if (!Files.exists(log)) {
            return "left the queue without a log";
        }
        String text = text(log);
        if (text.contains("DUE TO TIME LIMIT")) {
            return "reached the time limit";
        }
        return text.contains("CANCELLED") ? "got cancelled" : "ended without a result";
    }

    private static String text(Path log) {
        try {
            return Files.readString(log, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
