package org.hopsbench.bench.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsbench.core.InputException;
import org.hopsbench.format.GraphCache;
import org.hopsbench.format.ReadOptions;
import org.hopsbench.internal.text.Spelling;

/** Resolves what a user writes for a graph, a database or a pattern set: a catalogue name, a generator recipe or a path. */
public record Data(Catalogue catalogue, DataFolder folder, GraphCache cache) {
    /** Starts a pattern that is written out. */
    public static final String TYPED = "pattern:";

    /** With the cache that this process's environment names. */
    public Data(Catalogue catalogue, DataFolder folder) {
        this(catalogue, folder, cache(System.getenv()));
    }

    public static Data of(Map<String, String> environment) {
        return new Data(Catalogue.bundled(), DataFolder.of(environment), cache(environment));
    }

    /**
     * A catalogue name wins over a file of the same name, which {@code ./name} reaches.
     *
     * @param base the folder that relative paths start from
     */
    public Source resolve(String text, Path base) {
        return resolve(text, base, ReadOptions.DEFAULT);
    }

    /** The same for the command line, where {@code -} is standard input. The options are for files alone. */
    public Source resolve(String text, ReadOptions options) {
        return text.equals("-") ? new FileSource(Path.of(text), options, cache) : resolve(text, Path.of(""), options);
    }

    private Source resolve(String text, Path base, ReadOptions options) {
        Optional<Dataset> entry = catalogue.find(text);
        if (entry.isPresent()) {
            return new CatalogueSource(entry.get(), this);
        }
        Optional<Source> range = RangeSource.of(text, this);
        if (range.isPresent()) {
            return range.get();
        }
        if (Generators.isRecipe(text)) {
            return Generators.source(text, name -> resolve(name, base, options), cache);
        }
        if (text.startsWith(TYPED)) {
            return PatternSource.typed(text);
        }
        if (!text.isEmpty() && text.indexOf('\0') < 0 && Files.exists(base.resolve(text))) {
            return new FileSource(base.resolve(text), options, cache);
        }
        throw new InputException("'" + text + "' is no file, folder or dataset; " + remedy(text, base));
    }

    private String remedy(String text, Path base) {
        List<String> names = new ArrayList<>();
        catalogue.all().forEach(dataset -> names.add(dataset.name()));
        Generators.KEYS.keySet().forEach(name -> names.add(name + ":"));
        String folder = text.substring(0, text.lastIndexOf('/') + 1);
        String[] beside = text.indexOf('\0') < 0
                ? base.resolve(folder).toAbsolutePath().toFile().list()
                : null;
        Stream.ofNullable(beside).flatMap(Arrays::stream).sorted().forEach(file -> names.add(folder + file));
        return Spelling.remedy(text.replaceFirst(":.*", ":"), names, "check the path, or see: hops list datasets");
    }

    private static GraphCache cache(Map<String, String> environment) {
        return GraphCache.of(environment, DataFolder.userCache(environment).resolve(".graphs"));
    }
}
