package org.hopsbench.bench.run.slurm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.core.InputException;

/** The user's own options for {@code sbatch}, which win over the harness's. */
public final class SbatchOptions {
    private static final Map<String, String> REFUSED = Map.of(
            "--array", "the harness makes the arrays",
            "--wrap", "the harness writes the script",
            "--test-only", "use --dry-run",
            "--wait", "hops status tells when the run has ended",
            "--clusters", "set SLURM_CLUSTERS, which squeue heeds too");
    private static final Map<String, String> LONG_NAMES = Map.ofEntries(
            Map.entry("-a", "--array"),
            Map.entry("-W", "--wait"),
            Map.entry("-M", "--clusters"),
            Map.entry("-p", "--partition"),
            Map.entry("-d", "--dependency"),
            Map.entry("-t", "--time"),
            Map.entry("-c", "--cpus-per-task"));

    private static final String QUOTED = "'([^']*)'|\"([^\"]*)\"";
    private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|\\S)+");

    private final List<String> words = new ArrayList<>();

    /** Each text may hold several options, with quotes around a value that has spaces. */
    public SbatchOptions(List<String> texts) {
        for (String text : texts) {
            List<String> own = split(text);
            if (words.isEmpty() && !own.isEmpty() && !own.get(0).startsWith("-")) {
                throw new InputException(
                        "--sbatch '" + text + "' is no option; write it as in --sbatch=--partition=long");
            }
            words.addAll(own);
        }
        REFUSED.forEach((option, remedy) -> {
            if (value(option).isPresent()) {
                throw new InputException("--sbatch cannot pass " + option + " on; " + remedy);
            }
        });
    }

    /** All of them, and then what the job waits for: the user's dependency and the ends of the given jobs. */
    List<String> after(Collection<String> jobs) {
        String waits = Stream.concat(
                        value("--dependency").stream(),
                        jobs.isEmpty() ? Stream.empty() : Stream.of("afterany:" + String.join(":", jobs)))
                .collect(Collectors.joining(","));
        return waits.isEmpty()
                ? words
                : Stream.concat(words.stream(), Stream.of("--dependency=" + waits))
                        .toList();
    }

    /** Slurm refuses two ways of asking for memory. */
    boolean setMemory() {
        return Stream.of("--mem", "--mem-per-cpu", "--mem-per-gpu")
                .anyMatch(option -> value(option).isPresent());
    }

    /** Of the last use of the option, in its long or short form. */
    Optional<String> value(String option) {
        Optional<String> found = Optional.empty();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean brief = word.matches("-[A-Za-z].*");
            String name =
                    brief ? LONG_NAMES.getOrDefault(word.substring(0, 2), "") : StringUtils.substringBefore(word, "=");
            String attached = brief ? word.substring(2) : StringUtils.substringAfter(word, "=");
            if (name.equals(option)) {
                found = Optional.of(attached.isEmpty() && i + 1 < words.size() ? words.get(i + 1) : attached);
            }
        }
        return found;
    }

    private static List<String> split(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().replaceAll(QUOTED, "$1$2"))
                .toList();
    }
}
