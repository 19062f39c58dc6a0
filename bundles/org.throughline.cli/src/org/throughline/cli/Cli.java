package org.throughline.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.throughline.compiler.Backend;
import org.throughline.compiler.Target;
import org.throughline.engine.EngineException;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs the command, and turns however it ends into output and an exit status. */
@Command(name = "throughline", synopsisSubcommandLabel = "COMMAND",
        description = "From requirements to a verified robot controller.",
        subcommands = {NewCommand.class, CheckCommand.class, FormatCommand.class,
            GenerateCommand.class, RunCommand.class, VerifyCommand.class, TuneCommand.class,
            TraceCommand.class, AcceptCommand.class, ImpactCommand.class, MutateCommand.class, DiagramCommand.class,
            ImportCommand.class, ExportCommand.class, LspCommand.class, WorkbenchCommand.class},
        footer = {"", "To begin:", "  throughline new my-robot", "  throughline verify my-robot", "",
            "Exit status: 0 success; 1 errors in the model, or a failed check; 2 wrong usage or an unusable environment."})
final class Cli {
    static final String VERSION = "0.1.0";
    private static final int HELP_WIDTH = 110;

    @Option(names = "--json", scope = ScopeType.INHERIT, order = 100, description = "Print one JSON object and nothing else.")
    boolean json;

    @Option(names = "--debug", scope = ScopeType.INHERIT, order = 101, description = "Show the stack trace of an error.")
    boolean debug;

    @Option(names = {"-h", "--help"}, scope = ScopeType.INHERIT, order = 102, usageHelp = true, description = "Show this help.")
    boolean help;

    @Option(names = {"-V", "--version"}, scope = ScopeType.INHERIT, order = 103, versionHelp = true,
            description = "Show the version.")
    boolean version;

    static int run(String[] args, Terminal terminal, BooleanSupplier cancelled) {
        // Looked for by hand, since they must also work when the rest of the line does not parse.
        List<String> options = Stream.of(args).takeWhile(arg -> !arg.equals("--")).toList();
        Output output = new Output(terminal, options.contains("--json"), cancelled);
        int status;
        try {
            status = dispatch(args, output);
        } catch (RuntimeException | Error e) {
            status = explain(e, output);
            if (options.contains("--debug")) {
                output.stackTrace(e);
            }
        }
        output.finish();
        return status;
    }

    private static int dispatch(String[] args, Output output) {
        CommandLine parser = new CommandLine(new Cli()).setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(24)
                .registerConverter(Target.class, text -> Arguments.choice(Target.class, text))
                .registerConverter(Backend.class, text -> Arguments.choice(Backend.class, text))
                .registerConverter(HakoniwaOptions.Transport.class,
                        text -> Arguments.choice(HakoniwaOptions.Transport.class, text))
                .registerConverter(Long.class, Arguments::wholeNumber);
        parser.getSubcommands().values().forEach(command -> command.getCommandSpec().usageMessage().sortOptions(false)
                .sortSynopsis(false));
        List<CommandLine> parsed = parser.parseArgs(args).asCommandLineList();
        CommandLine command = parsed.get(parsed.size() - 1);
        if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            output.json().addProperty("help", usage(command));
            output.line(usage(command));
            return ExitStatus.SUCCESS;
        }
        if (parsed.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
            output.json().addProperty("version", VERSION);
            output.line("Throughline " + VERSION);
            return ExitStatus.SUCCESS;
        }
        if (command.getCommand() instanceof Action action) {
            action.declare(output.json());
            return action.execute(output);
        }
        output.note(usage(command));
        output.record(List.of(error("usage", "Name a command. See 'throughline --help'.")));
        return ExitStatus.UNUSABLE;
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
    }

    static int explain(Throwable thrown, Output output) {
        if (thrown instanceof EngineException refusal) {
            output.report(refusal.diagnostics());
            return refusal.blame() == EngineException.Blame.INPUT ? ExitStatus.FAILED : ExitStatus.UNUSABLE;
        }
        if (thrown instanceof CancellationException) {
            output.note("Cancelled.");
            output.record(List.of(error("cancelled", "Cancelled.")));
            return ExitStatus.CANCELLED;
        }
        if (thrown instanceof StackOverflowError) {
            output.report(List.of(error("too-deep",
                    "The model nests too deeply. Split its longest expression or deepest block.")));
            return ExitStatus.FAILED;
        }
        if (thrown instanceof ParameterException wrong) {
            if (wrong.getCommandLine().getCommand() instanceof Action action) {
                action.declare(output.json());
            }
            output.report(List.of(error("usage", Arguments.explain(wrong))));
        } else if (thrown instanceof OutOfMemoryError) {
            output.report(List.of(error("out-of-memory",
                    "Out of memory. Give Java more, as with THROUGHLINE_JAVA_OPTS=-Xmx4g, or ask for fewer runs.")));
        } else {
            output.report(List.of(error("internal", "Throughline itself failed: "
                    + Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName())
                    + ". Run the command again with --debug, and report what it prints.")));
        }
        return ExitStatus.UNUSABLE;
    }

    private static Diagnostic error(String code, String message) {
        return new Diagnostic(EngineException.NOWHERE, Severity.ERROR, code, message);
    }
}
