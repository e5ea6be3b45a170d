package org.hopsbench.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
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
    static final List<String> COMMANDS = List.of(
            "run",
            "status",
            "report",
            "compare",
            "count",
            "stats",
            "mine",
            "embed",
            "similar",
            "check",
            "list",
            "data",
            "completion");

    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    private Main() {}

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
        boolean named = args.length > 0 && COMMANDS.contains(args[0]);
        CommandLine line = commandLine(terminal, named ? List.of(args[0]) : COMMANDS);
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
                main.explain(terminal, fault instanceof Settings.Fault bad ? flagFault(bad, command) : fault));
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (Error e) {
            return main.explain(terminal, e);
        } finally {
            terminal.out().flush();
        }
    }

    static CommandLine commandLine(Terminal terminal, List<String> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(name -> line.addSubcommand(command(name, terminal)));
        return line;
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "run" -> new RunCommand(terminal);
            case "status" -> new StatusCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            case "report" -> new ReportCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "count" -> new CountCommand(terminal);
            case "stats" -> new StatsCommand(terminal);
            case "mine" -> new MineCommand(terminal);
            case "embed" -> new EmbedCommand(terminal);
            case "similar" -> new SimilarCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "list" -> new ListCommand(terminal);
            case "data" ->
                new CommandLine(new DataCommand(terminal))
                        .addSubcommand(new ConvertCommand(terminal))
                        .addSubcommand(new GenerateCommand(terminal));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private int explain(Terminal terminal, Throwable thrown) {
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
