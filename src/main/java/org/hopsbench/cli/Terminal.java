package org.hopsbench.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.hopsbench.bench.data.Data;
import org.hopsbench.bench.table.Table;
import org.hopsbench.core.InputException;

/**
 * The world outside a command: results go to {@code out}, and everything else to {@code err}.
 *
 * @param interactive whether a person reads {@code out}, who then gets aligned tables instead of CSV
 */
record Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment, boolean interactive) {
    static Terminal system() {
        // Not System.out, which would hide that the reader of a pipe has gone.
        return new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                System.getenv(),
                isTerminal());
    }

    Data data() {
        return Data.of(environment);
    }

    /** One line, whatever the message holds. */
    void say(String message) {
        err.println(message.replaceAll("[\\p{Cntrl}&&[^\\t]]+", " "));
        err.flush();
    }

    void note(String message) {
        say("note: " + message);
    }

    void print(String text) {
        out.print(text);
        if (out.checkError()) {
            throw new InputException("cannot write the results; check the pipe or the disk that takes standard output");
        }
    }

    void print(Table table) {
        print(interactive ? table.aligned() : table.csv());
    }

    /** Some JDKs have a console even when the output is piped, and a method to tell. */
    private static boolean isTerminal() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console.get())));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
