package org.hopsbench.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import org.hopsbench.bench.definition.Scale;
import org.hopsbench.bench.run.Shard;
import org.hopsbench.count.RootRule;
import org.hopsbench.format.GraphFormat;
import org.hopsbench.internal.text.Durations;
import org.hopsbench.internal.text.Spelling;
import picocli.CommandLine;

/** Reads the values of flags, with errors that say what to write. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(Duration.class, text -> parsed(text, Durations::parse));
        line.registerConverter(Shard.class, text -> parsed(text, Shard::parse));
        line.registerConverter(PatternOutput.Form.class, text -> constant(PatternOutput.Form.values(), text));
        line.registerConverter(long.class, Converters::whole).registerConverter(Long.class, Converters::whole);
        line.registerConverter(Path.class, text -> {
            try {
                return Path.of(text);
            } catch (InvalidPathException e) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is no path in this locale; set one such as LC_ALL=C.UTF-8");
            }
        });
        line.registerConverter(CompareCommand.Form.class, text -> constant(CompareCommand.Form.values(), text));
        line.registerConverter(EmbedCommand.Form.class, text -> constant(EmbedCommand.Form.values(), text));
        line.registerConverter(GraphFormat.class, text -> constant(GraphFormat.values(), text));
        line.registerConverter(Charset.class, Converters::charset);
        line.registerConverter(Scale.class, text -> constant(Scale.values(), text));
        line.registerConverter(RootRule.class, text -> constant(RootRule.values(), text));
        line.registerConverter(ListCommand.Topic.class, text -> constant(ListCommand.Topic.values(), text));
    }

    private static <T> T parsed(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    /** Also takes 1e6 and 1_000_000. A point would be a thousands separator to some, so it needs an exponent. */
    private static long whole(String text) {
        try {
            if (text.matches("-?\\d[\\d_]*((\\.\\d+)?[eE]\\d\\d?)?")) {
                return new BigDecimal(text.replace("_", "")).longValueExact();
            }
        } catch (ArithmeticException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is too large or not whole; give a number such as 1000 or 1e6");
        }
        throw new CommandLine.TypeConversionException(
                "'" + text + "' is not a whole number; give one such as 1000 or 1e6");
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

    private static <T> T constant(T[] constants, String text) {
        return Arrays.stream(constants)
                .filter(constant -> constant.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is unknown; "
                        + Spelling.remedy(
                                text,
                                Arrays.stream(constants).map(Object::toString).toList())));
    }
}
