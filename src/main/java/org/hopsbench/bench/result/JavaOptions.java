package org.hopsbench.bench.result;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.hopsbench.internal.io.Digests;

/**
 * The options of the JVM that can change a measurement, from its command line or its environment. Forks inherit them.
 * They are sorted, and paths and what looks like a secret are digests.
 *
 * @param behaviour system properties, assertions and agents, which can change any result
 * @param tuning those for the collector and the compiler, which change times
 */
public record JavaOptions(List<String> behaviour, List<String> tuning) {
    /** Sizes of memory are among them, so that a run that lacked some resumes with more. */
    private static final Pattern IRRELEVANT = Pattern.compile(
            "-D(hops\\.grace|java\\.io\\.tmpdir|java\\.class\\.path|sun\\.misc\\.unsafe\\.memory\\.access|jmh\\.ignoreLock"
                    + "|(https?\\.|ftp\\.|socks|javax?\\.net\\.|java\\.awt\\.|picocli\\.)[^=]*)(=.*)?"
                    + "|-X(m[xsn]\\d|ss|log|share).*"
                    + "|-XX:[+-]?(\\w*(HeapSize|NewSize|RAM|MetaspaceSize|MemorySize|StackSize|OutOfMemory)|HeapDump|ErrorFile|Print|Unlock).*");

    private static final Pattern BEHAVIOUR = Pattern.compile(
            "-(D.*|[ed]s?a(:.*)?|(en|dis)able\\w*assertions.*|(javaagent|agentlib|agentpath):.*)", Pattern.DOTALL);
    private static final Pattern PRIVATE_NAME =
            Pattern.compile("(?i)pass|pwd|secret|token|key|credential|auth|host|user(?!\\.(language|country))");
    private static final Pattern PRIVATE_VALUE = Pattern.compile("[/\\\\@]|[\\w+=-]{20}");

    public static final JavaOptions CURRENT =
            of(ManagementFactory.getRuntimeMXBean().getInputArguments());

    static JavaOptions of(List<String> arguments) {
        // The last of a name wins, as in the JVM. A Slurm job or a fork may get an option twice.
        Map<String, String> byName = new TreeMap<>();
        arguments.stream()
                .filter(option -> !IRRELEVANT.matcher(option).matches())
                .forEach(option -> byName.put(name(option), option));
        return new JavaOptions(
                byName.values().stream()
                        .filter(BEHAVIOUR.asMatchPredicate())
                        .map(JavaOptions::shown)
                        .toList(),
                byName.values().stream()
                        .filter(option -> option.startsWith("-X"))
                        .map(JavaOptions::shown)
                        .toList());
    }

    private static String name(String option) {
        return option.matches("-D.*|-XX:(?!CompileCommand).*")
                ? StringUtils.substringBefore(option, "=").replaceFirst("^-XX:[+-]", "-XX:")
                : option.replaceFirst("^-[ed]a$", "-ea");
    }

    private static String shown(String option) {
        int value = 1 + option.indexOf(option.matches("(?s)-(D|XX:).*") ? '=' : ':');
        String name = option.substring(0, value);
        return value > 0
                        && (PRIVATE_NAME.matcher(name).find()
                                || PRIVATE_VALUE
                                        .matcher(option.substring(value))
                                        .find())
                ? name + "sha256:" + Digests.of(option).substring(0, 16)
                : option;
    }
}
