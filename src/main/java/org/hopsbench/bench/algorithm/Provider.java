package org.hopsbench.bench.algorithm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopsbench.bench.algorithm.external.Program;
import org.hopsbench.bench.algorithm.external.ProgramFiles;
import org.hopsbench.core.InputException;
import org.hopsbench.count.Algorithms;
import org.hopsbench.count.CountingAlgorithm;
import org.hopsbench.count.Estimator;
import org.hopsbench.internal.io.Digests;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.mine.Miner;
import org.hopsbench.mine.Miners;

/**
 * An algorithm as plain data, from which a fork can get hold of it.
 *
 * @param file a plug-in's jar or folder of classes, or a program's entry; empty for what is bundled
 * @param binary a program's executable, or empty
 * @param digest changes whenever a plug-in or program does; empty for a built-in algorithm
 * @param absence why a program cannot run here, or empty
 */
public record Provider(String name, Role role, String file, String binary, String digest, String absence) {
    static Provider of(CountingAlgorithm algorithm, String file, String digest) {
        Role role = algorithm instanceof Estimator ? Role.ESTIMATOR : Role.EXACT_COUNTER;
        return new Provider(algorithm.name(), role, file, "", digest, "");
    }

    static Provider of(Miner miner, String file, String digest) {
        return new Provider(
                miner.name(), miner.approximate() ? Role.APPROXIMATE_MINER : Role.MINER, file, "", digest, "");
    }

    static Provider of(Program program, String file, Map<String, String> environment) {
        Optional<Path> binary = program.binary(environment);
        return new Provider(
                program.name(),
                program.mines() ? Role.EXTERNAL_MINER : Role.EXTERNAL_COUNTER,
                file,
                binary.map(path -> path.toAbsolutePath().toString()).orElse(""),
                binary.map(path -> new ProgramFiles(program, path).digest()).orElse(""),
                binary.isPresent() ? "" : program.absence());
    }

    public CountingAlgorithm counter() {
        return file.isEmpty()
                ? Algorithms.named(name)
                : Spelling.find(
                        "algorithm", name, plugin(List.of()).all(CountingAlgorithm.class), CountingAlgorithm::name);
    }

    public Miner miner() {
        return file.isEmpty()
                ? Miners.named(name)
                : Spelling.find("miner", name, plugin(List.of()).all(Miner.class), Miner::name);
    }

    /** Whether it is a bundled miner of this type. */
    public boolean isBuiltInMiner(Class<? extends Miner> type) {
        return role.mines() && !role.external() && file.isEmpty() && type.isInstance(miner());
    }

    public <T> T load(PluginKind<T> kind) {
        return Spelling.find("plug-in", name, plugin(List.of(kind.type())).all(kind.type()), kind.name());
    }

    /** Refuses one that was edited since the run began, whose answers would be stored under the wrong key. */
    public Program program() {
        Program program = file.isEmpty()
                ? Spelling.find("program", name, Program.bundled(), Program::name)
                : Program.read(Path.of(file));
        if (!binary.isEmpty() && !new ProgramFiles(program, Path.of(binary)).hasCodeOf(digest)) {
            throw new InputException(name + ": changed during the run; start the run again");
        }
        return program;
    }

    /** A jar is read where it lies, so it may have been built again since the run began. */
    private Plugin plugin(List<Class<?>> further) {
        Path classes = Path.of(file);
        if (!Files.isDirectory(classes) && !Digests.of(classes).equals(digest)) {
            throw new InputException(file + ": changed during the run; start the run again");
        }
        return Plugin.open(classes, classes.getFileName().toString(), further);
    }
}
