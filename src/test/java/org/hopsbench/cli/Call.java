package org.hopsbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hopsbench.bench.result.JavaOptions;

/** One run of the command line inside this JVM. */
record Call(int status, String out, String err) {
    /** Splits the words at spaces, and puts the folder in place of each "@". No dataset is present. */
    static Call of(Path folder, String words) {
        return of(folder, Map.of("HOPS_DATA", folder.resolve("no-data").toString()), words);
    }

    static Call of(Path folder, Map<String, String> environment, String words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), environment, false),
                arguments(folder, words).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }

    /** Starts the command line in a JVM of its own, with its output in the folder's file "log". */
    static Process start(Path folder, String jvmOptions, String words) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        // Cells are shared only between JVMs with the same options.
        command.addAll(JavaOptions.CURRENT.behaviour());
        command.addAll(JavaOptions.CURRENT.tuning());
        command.addAll(arguments(folder, jvmOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments(folder, words));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (int i = 0; i < 2400 && !condition.call(); i++) {
            Thread.sleep(50);
        }
        assertThat(condition.call()).isTrue();
    }

    private static List<String> arguments(Path folder, String words) {
        return Arrays.stream(words.split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toList();
    }

    List<String> column(String name) {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(out))) {
            return parser.stream().map(row -> row.get(name)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void assertRefused(String message) {
        assertThat(err.lines()).singleElement().asString().contains(message).contains("; ");
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
