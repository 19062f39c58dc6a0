package org.throughline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.throughline.engine.Engine;
import org.throughline.engine.Libraries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Start a project.")
final class NewCommand implements Action {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Option(names = "--from", paramLabel = "EXAMPLE",
            description = "Copy this example, such as first-lap, instead of the starter.")
    String example;

    @Option(names = "--library", paramLabel = "NAME",
            description = "Also copy these reusable classes, such as et-robocon. DIR may then be an existing project.")
    String library;

    @Override
    public int execute(Output output) {
        if (library != null) {
            Libraries.require(library);
        }
        boolean adding = library != null && example == null && Engine.holdsProject(folder);
        List<String> files = new ArrayList<>();
        if (!adding) {
            files.addAll(example == null ? Engine.create(folder) : Engine.createFromExample(folder, example));
        }
        if (library != null && !library.equals(example)) {
            files.addAll(Libraries.add(folder, library));
        }
        output.json().addProperty("folder", folder.toAbsolutePath().normalize().toString());
        output.json().add("files", Json.strings(files));
        String name = Text.plain(folder.toString());
        output.line((adding ? "Added to " : "Created a project in ") + name + ":");
        files.forEach(file -> output.line("  " + file));
        output.line("Next: throughline verify " + (name.matches("[^ ]+") ? name : '"' + name + '"'));
        return ExitStatus.SUCCESS;
    }
}
