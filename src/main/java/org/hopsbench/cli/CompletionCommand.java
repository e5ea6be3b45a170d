package org.hopsbench.cli;

import java.util.Iterator;
import org.hopsbench.bench.definition.Definitions;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code hops completion}. */
@Command(name = "completion", description = "Print the script that completes commands in bash and zsh.")
final class CompletionCommand extends Subcommand implements Runnable {
    @Override
    public void run() {
        terminal().print(AutoComplete.bash("hops", Main.commandLine(terminal(), Main.COMMANDS)));
    }

    /** What {@code hops run} takes besides files. Picocli asks only when it writes the script. */
    static final class Experiments implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Definitions.words().iterator();
        }
    }
}
