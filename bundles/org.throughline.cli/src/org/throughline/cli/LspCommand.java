package org.throughline.cli;

import java.io.PrintStream;

import org.throughline.engine.EngineException;
import org.throughline.engine.ProjectRecords;
import org.throughline.lang.ide.lsp.LanguageServers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol on standard input and output.")
final class LspCommand implements Action {
    @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
    boolean stdio;

    @Override
    public int execute(Output output) {
        if (output.asJson()) {
            throw new EngineException(EngineException.Blame.ENVIRONMENT, "usage",
                    "'lsp' takes no --json, since its output is the protocol's.");
        }
        PrintStream protocol = System.out;
        // Whatever a library printed would break the stream of messages.
        System.setOut(System.err);
        try {
            return ExitStatus.of(LanguageServers.serve(System.in, protocol, new ProjectRecords()));
        } finally {
            System.setOut(protocol);
        }
    }
}
