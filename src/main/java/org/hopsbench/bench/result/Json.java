package org.hopsbench.bench.result;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;
import org.hopsbench.internal.io.TextLines;

/** Records as JSON files, with keys in snake case. */
public final class Json {
    static final String RESULT_REMEDY = "restore the file or run the experiment again";

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Json() {}

    public static void write(Path file, Record value) {
        SafeFiles.write(file, text(value));
    }

    public static String text(Record value) {
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a file whose {@code format} is newer than the given one before it looks at anything else. */
    public static <T extends Record> T read(Path file, Class<T> type, int newestFormat) {
        return read(file, type, newestFormat, Map.of(), RESULT_REMEDY);
    }

    /** With values for the keys that a file may lack. */
    static <T extends Record> T read(
            Path file, Class<T> type, int newestFormat, Map<String, Object> defaults, String remedy) {
        try {
            JsonNode tree = MAPPER.readTree(TextLines.readAll(file));
            if (tree.path("format").asInt() > newestFormat) {
                throw new InputException(
                        file + ": format " + tree.path("format") + " is newer than this program; update hops-bench");
            }
            if (!(tree instanceof ObjectNode object)) {
                throw new InputException(file + ": is damaged; " + remedy);
            }
            defaults.forEach((key, value) -> object.putIfAbsent(key, MAPPER.valueToTree(value)));
            return MAPPER.treeToValue(tree, type);
        } catch (JacksonException e) {
            throw new InputException(file + fault(e) + "; " + remedy, e);
        }
    }

    /** Jackson's own words name Java classes, so only the place is taken from them. */
    private static String fault(JacksonException e) {
        if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            return ": is damaged (no valid value for '"
                    + mapping.getPath().stream()
                            .map(step ->
                                    Objects.requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                            .collect(Collectors.joining("."))
                    + "')";
        }
        return e instanceof JsonParseException && e.getLocation() != null
                ? ": is damaged (no valid JSON in line " + e.getLocation().getLineNr() + ")"
                : ": is damaged";
    }
}
