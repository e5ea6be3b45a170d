package org.hopsbench.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsbench.bench.run.Shard;
import org.hopsbench.format.GraphFormat;
import org.hopsbench.internal.text.Spelling;
import picocli.CommandLine;

/** Reads the values of flags, with errors that say what to write. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        Stream.<Class<?>>of(
                        PatternOutput.Form.class,
                        CompareCommand.Form.class,
                        EmbedCommand.Form.class,
                        GraphFormat.class,
                        ListCommand.Topic.class)
                .forEach(type -> registerConstants(line, type));
        line.registerConverter(Shard.class, Converters::shard);
        line.registerConverter(Charset.class, Converters::charset);
        line.registerConverter(Path.class, text -> {
            try {
                return Path.of(text);
            } catch (InvalidPathException e) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is no path in this locale; set one such as LC_ALL=C.UTF-8");
            }
        });
    }

    private static Shard shard(String text) {
        try {
            return Shard.parse(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static Charset charset(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is no encoding; "
                    + Spelling.remedy(
                            text, Charset.availableCharsets().keySet(), "give one such as windows-1250 or Shift_JIS"));
        }
    }

    private static <T> void registerConstants(CommandLine line, Class<T> type) {
        List<T> constants = List.of(type.getEnumConstants());
        List<String> names = constants.stream().map(Object::toString).toList();
        line.registerConverter(
                type,
                text -> constants.stream()
                        .filter(constant -> constant.toString().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new CommandLine.TypeConversionException(
                                "'" + text + "' is unknown; " + Spelling.remedy(text, names))));
    }
}
