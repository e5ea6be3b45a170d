package org.hopsbench.bench.run;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hopsbench.core.InputException;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.runner.options.ProfilerConfig;

/**
 * What a user wants of JMH besides the measurements.
 *
 * @param profilers as JMH's {@code -prof} takes them
 * @param keep whether its JSON and its log, which holds the profiles, are kept
 */
public record JmhExtras(List<String> profilers, boolean keep) {
    public static final JmhExtras NONE = new JmhExtras(List.of(), false);

    /** Throws {@link InputException} if JMH does not know a profiler, or cannot use it on this machine. */
    public static JmhExtras of(List<String> profilers, boolean keep) {
        for (String profiler : profilers) {
            try {
                ProfilerFactory.getProfilerOrException(new ProfilerConfig(
                        StringUtils.substringBefore(profiler, ":"), StringUtils.substringAfter(profiler, ":")));
            } catch (ProfilerException e) {
                throw new InputException(
                        "--profiler " + profiler + ": JMH cannot use it ("
                                + ExceptionUtils.getRootCause(e).getMessage() + "); try stack, gc, comp or jfr",
                        e);
            }
        }
        return new JmhExtras(profilers, keep || !profilers.isEmpty());
    }
}
