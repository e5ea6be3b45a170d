package org.hopsbench.cli;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import org.hopsbench.bench.algorithm.Registry;
import org.hopsbench.bench.compare.Comparison;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.definition.Definition;
import org.hopsbench.bench.definition.Definitions;
import org.hopsbench.bench.result.RunFolder;
import org.hopsbench.bench.run.Build;
import org.hopsbench.bench.run.InterleavedRun;
import org.hopsbench.bench.run.Plan;
import org.hopsbench.bench.run.Revision;
import org.hopsbench.bench.run.RunKeys;
import org.hopsbench.bench.study.StudyKeys;
import org.hopsbench.setting.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options and the work of measuring this build beside another revision's. */
final class AgainstFlags {
    @Option(
            names = "--against",
            required = true,
            paramLabel = "GIT-REV",
            description = "Build this revision aside, and measure both builds in turn.")
    private String revisionName = "";

    @Option(
            names = "--repository",
            paramLabel = "DIR",
            description = "Where to find it. Default: this program's checkout.")
    private @Nullable Path repository;

    /** The revision's run and this build's. Both are new, since a cell from earlier would have no partner in time. */
    List<RunFolder> measure(List<String> words, Settings settings, Path out, double timeThreshold, Terminal terminal) {
        Revision revision = new Revision(repository == null ? Revision.home() : repository, revisionName);
        Registry registry = Registry.of(List.of(), terminal.environment());
        Data data = terminal.data();
        List<Definition> definitions = Definitions.select(words, registry, terminal::note);
        Function<Build, List<Plan>> plans = build -> definitions.stream()
                .map(definition -> new Plan(
                        definition,
                        settings.get(RunKeys.SCALE),
                        settings.get(StudyKeys.SEED),
                        data,
                        registry,
                        build,
                        true))
                .toList();
        String moment =
                LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss"));
        InterleavedRun.Side current =
                new InterleavedRun.Side(plans.apply(Build.current()), new RunFolder(out, moment + "-new"));
        InterleavedRun.Side old = new InterleavedRun.Side(
                plans.apply(revision.build(out.resolve("results/.builds"), terminal::say)),
                new RunFolder(out, moment + "-" + revision.shortName()));
        InterleavedRun.run(old, current, data.folder(), terminal::say, () -> {
            Comparison soFar = Comparison.of(old.run(), current.run(), timeThreshold);
            return (definition, labels) -> soFar.suspects(definition, labels, timeThreshold);
        });
        return List.of(old.run(), current.run());
    }
}
