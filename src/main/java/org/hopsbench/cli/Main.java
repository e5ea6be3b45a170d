package org.hopsbench.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hopsbench.bench.algorithm.PluginFaults;
import org.hopsbench.bench.result.Environment;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.runtime.Heap;
import org.hopsbench.internal.text.Spelling;
import org.hopsbench.setting.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code hops} command. Exit status: 0 done, 1 something failed, 2 bad usage or input. */
@Command(
        name = "hops",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        description = "Counts subgraphs, mines frequent patterns, and reproduces published evaluations of both.")
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            RunCommand.class,
            StatusCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            CountCommand.class,
            StatsCommand.class,
            MineCommand.class,
            EmbedCommand.class,
            SimilarCommand.class,
            CheckCommand.class,
            ListCommand.class,
            DataCommand.class,
            CompletionCommand.class);

    final Terminal terminal;

    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Libraries format numbers in the default locale, and results must not depend on it.
        Locale.setDefault(Locale.ROOT);
        // What a plug-in prints must not end up among the results.
        System.setOut(System.err);
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        // Picocli reads a command by reflection, which for all of them takes as long as a small job.
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = commandLine(terminal, named.isEmpty() ? COMMANDS : named);
        Main main = line.getCommand();
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
        Converters.register(line);
        line.setParameterExceptionHandler((fault, arguments) -> {
            terminal.say(usageFault(fault));
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((fault, command, parsed) ->
                main.explain(fault instanceof Settings.Fault bad ? flagFault(bad, command) : fault));
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (Error e) {
            return main.explain(e);
        } finally {
            terminal.out().flush();
        }
    }

    static CommandLine commandLine(Terminal terminal, List<Class<? extends Subcommand>> commands) {
        CommandLine line = new CommandLine(new Main(terminal));
        commands.forEach(line::addSubcommand);
        // Named in its annotation, these would be listed before its own info and fetch.
        Optional.ofNullable(line.getSubcommands().get("data"))
                .ifPresent(data -> data.addSubcommand(ConvertCommand.class).addSubcommand(GenerateCommand.class));
        return line;
    }

    private int explain(Throwable thrown) {
        Throwable fault = thrown instanceof CommandLine.ExecutionException && thrown.getCause() != null
                ? thrown.getCause()
                : thrown;
        if (debug) {
            fault.printStackTrace(terminal.err());
        }
        if (fault instanceof InputException || fault instanceof InvalidPathException) {
            terminal.say(fault.getMessage()
                    + (fault instanceof InputException ? "" : "; check the path, and use a UTF-8 locale"));
            return BAD_INPUT;
        }
        terminal.say(
                fault instanceof OutOfMemoryError
                        ? "out of memory; " + Heap.remedy()
                        : PluginFaults.onPlugin(fault)
                                ? "the plug-in threw " + PluginFaults.describe(fault)
                                        + "; run again with --debug for the stack trace"
                                : "internal error: " + fault + "; run again with --debug, and report it");
        return FAILED;
    }

    private static InputException flagFault(Settings.Fault fault, CommandLine command) {
        String message = String.valueOf(fault.getMessage());
        return new InputException(
                command.getCommandSpec().qualifiedName() + (message.startsWith(fault.key()) ? ": --" : ": ") + message,
                fault);
    }

    /** Picocli reports a missing option before an unknown one, though a typo in the one causes the other. */
    private static String usageFault(CommandLine.ParameterException fault) {
        CommandLine.Model.CommandSpec command = fault.getCommandLine().getCommandSpec();
        String help = "see: " + command.qualifiedName() + " --help";
        List<String> unknown = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched()
                : fault.getCommandLine().getUnmatchedArguments();
        if (unknown.isEmpty()) {
            return command.qualifiedName() + ": " + fault.getMessage() + "; " + help;
        }
        String word = unknown.get(0).replaceFirst("=.*", "");
        // Word processors turn two hyphens into a dash.
        boolean option = word.matches("[-\u2010-\u2015\u2212].*");
        return command.qualifiedName() + ": "
                + (option
                        ? "unknown option '"
                        : command.subcommands().isEmpty() ? "unexpected argument '" : "unknown command '")
                + word + "'; "
                + Spelling.remedy(
                        word,
                        option
                                ? command.optionsMap().keySet()
                                : command.subcommands().keySet(),
                        help);
    }

    /** For {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            Environment environment = Environment.current();
            return new String[] {"hops-bench " + environment.version() + ", commit " + environment.commit()};
        }
    }
}
