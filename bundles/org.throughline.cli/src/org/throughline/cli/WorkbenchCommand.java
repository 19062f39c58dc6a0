package org.throughline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "workbench", description = "Open the workbench: editors, diagrams, trace views and the simulator.")
final class WorkbenchCommand implements Action {
    static final class Languages implements ITypeConverter<WorkbenchLaunch.Tongue> {
        @Override
        public WorkbenchLaunch.Tongue convert(String text) {
            return Arguments.choice(WorkbenchLaunch.Tongue.class, text);
        }
    }

    /** With these, Equinox asks to be started again: as before, or in the language that the user has just chosen. */
    private static final int RESTART = 23;
    private static final int RELAUNCH = 24;
    private static final long POLL_MILLIS = 200;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "The project to open.")
    Path folder;

    @Option(names = "--language", paramLabel = "LANGUAGE", converter = Languages.class,
            description = "en or ja (default: as chosen in the Window menu, or else the system's).")
    WorkbenchLaunch.Tongue language;

    @Override
    public int execute(Output output) {
        Optional<Path> project = Optional.ofNullable(folder);
        project.ifPresent(Engine::requireFolder);
        WorkbenchLaunch launch = WorkbenchLaunch.ofProcess();
        List<String> command = launch.command(project, Optional.ofNullable(language));
        int status;
        do {
            status = runToEnd(command, output);
            if (status == RELAUNCH) {
                command = launch.command(project);
            }
        } while (status == RESTART || status == RELAUNCH);
        if (status != 0) {
            throw new EngineException(EngineException.Blame.ENVIRONMENT, "workbench-failed", "The workbench ended with status "
                    + status + ". Its log is " + launch.workspace(project).resolve(".metadata").resolve(".log") + ".");
        }
        return ExitStatus.SUCCESS;
    }

    private static int runToEnd(List<String> command, Output output) {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        if (output.asJson()) {
            builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
        }
        try {
            Process workbench = builder.start();
            while (!workbench.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (output.progress().cancelled()) {
                    workbench.destroy();
                }
            }
            if (output.progress().cancelled()) {
                throw new CancellationException();
            }
            return workbench.exitValue();
        } catch (IOException e) {
            throw EngineException.cannot("start the workbench", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
