package org.throughline.cli;

import java.nio.file.Path;
import java.util.Optional;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.throughline.compiler.Target;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.engine.GenerateRequest;
import org.throughline.engine.Generation;
import org.throughline.lang.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write the controller code and its source map.")
final class GenerateCommand implements Action {
    @Parameters(paramLabel = "DIR", description = Arguments.FOLDER)
    Path folder;

    @Option(names = "--target", paramLabel = "TARGET",
            description = "java (the default), c, or an application for spike, ev3rt or hakoniwa.")
    Target target = Target.JAVA;

    @Option(names = "--component", paramLabel = "NAME", description = "Only this component (default: all that can stand alone).")
    String component;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: build/generated/TARGET in the project).")
    Path out;

    @Option(names = "--size", negatable = true, description = "Report flash and RAM (default: if C has a single controller).")
    Boolean size;

    @Override
    public int execute(Output output) {
        GenerateRequest request = new GenerateRequest(target, Optional.ofNullable(component), Optional.ofNullable(out));
        if (!target.isMeasurable() && Boolean.TRUE.equals(size)) {
            throw new EngineException(EngineException.Blame.USAGE, "usage",
                    "--size measures C for a robot. Use --target c, spike or ev3rt.");
        }
        Project project = output.open(folder);
        Generation done = Engine.generate(project, request, output.progress());
        JsonObject json = output.json();
        json.addProperty("folder", done.folder().toAbsolutePath().normalize().toString());
        json.add("components", Json.strings(done.components()));
        json.add("written", Json.strings(done.written()));
        json.add("unchanged", Json.strings(done.unchanged()));
        json.add("removed", Json.strings(done.removed()));
        json.add("kept", Json.strings(done.kept()));
        json.add("sizes", new JsonArray());

        output.line("Generated " + Text.plain(String.join(", ", done.components())) + " in "
                + (out == null ? output.path(done.folder()) : Text.plain(out.toString())) + ":");
        Table table = new Table();
        done.written().forEach(file -> table.row("  written", file));
        done.unchanged().forEach(file -> table.row("  unchanged", file));
        done.removed().forEach(file -> table.row("  removed", file));
        done.kept().forEach(file -> table.row("  yours", file));
        output.lines(table.lines());
        if (target == Target.HAKONIWA) {
            output.line("Build it there with 'make', and see './controller --help'.");
        }
        if (target.isMeasurable() && !Boolean.FALSE.equals(size)) {
            if (size != null || done.components().size() == 1) {
                FootprintReport.print(output, project, done.components(), target);
            } else {
                FootprintReport.skip(output, "there are several controllers. Ask with --size.");
            }
        }
        return ExitStatus.SUCCESS;
    }
}
