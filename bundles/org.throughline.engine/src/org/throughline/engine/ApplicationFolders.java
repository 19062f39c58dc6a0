package org.throughline.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.throughline.compiler.CodeGenerator;
import org.throughline.compiler.GeneratedCode;
import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.Target;
import org.throughline.lang.hardware.Platform;
import org.throughline.lang.hardware.Targets;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Checks;
import org.throughline.model.design.Component;
import org.throughline.model.sim.Hardware;

/** Generates the application folders of one platform's targets. */
final class ApplicationFolders {
    private static final String USER_MAKEFILE = "app_user.mk";

    private ApplicationFolders() {
    }

    /** A single target fills the output folder itself, as does one that is asked for by name and given a folder. */
    static Generation generate(Project project, GenerateRequest request, Optional<Component> requested, OutputFolder folder) {
        Platform platform = request.target().platform().orElseThrow();
        List<Hardware> declared = Targets.of(project, platform);
        if (declared.stream().noneMatch(target -> requested.isEmpty() || target.getComponent() == requested.get())) {
            throw undeclared(platform, requested.orElseGet(() -> likelyController(project)));
        }
        boolean nested = declared.size() > 1 && (requested.isEmpty() || request.folder().isEmpty());
        List<GeneratedFile> files = new ArrayList<>();
        List<GeneratedFile> starters = new ArrayList<>();
        List<String> components = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Hardware target : declared) {
            String name = ComponentNames.qualified(target.getComponent());
            String own = BuildFolder.fileName(name, taken) + "/";
            String prefix = nested ? own : "";
            if (requested.isEmpty() || requested.get() == target.getComponent() || nested && folder.components().contains(name)) {
                GeneratedCode code = request.target() == Target.HAKONIWA ? CodeGenerator.hakoniwaProgram(target)
                        : CodeGenerator.application(target);
                refuseToStrand(code, folder.path().resolve(nested ? "" : own), folder.path().resolve(prefix));
                code.files().forEach(file -> files.add(file.under(prefix)));
                code.starters().forEach(file -> starters.add(file.under(prefix)));
                components.add(name);
            }
        }
        return folder.update(new GeneratedCode(files, starters), components);
    }

    /** Gaining or losing a second target moves an application, which must not leave the user's own code behind unbuilt. */
    private static void refuseToStrand(GeneratedCode code, Path before, Path now) {
        List<String> stranded = Stream.concat(Stream.of(USER_MAKEFILE).filter(name -> Files.exists(before.resolve(name))),
                code.starters().stream().filter(starter -> isEdited(before.resolve(starter.path()), starter))
                        .map(GeneratedFile::path))
                .filter(name -> !Files.exists(now.resolve(name))).toList();
        if (!stranded.isEmpty()) {
            throw new EngineException(EngineException.Blame.INPUT, "stranded-files", "Nothing was written: the application now"
                    + " belongs in '" + now + "', but your " + Choices.list(stranded) + " would stay unused in '" + before
                    + "'. Move them to their application's folder, and generate again.");
        }
    }

    private static boolean isEdited(Path file, GeneratedFile starter) {
        try {
            return Files.isRegularFile(file)
                    && !Arrays.equals(Files.readAllBytes(file), starter.text().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw EngineException.cannot("read " + file, e);
        }
    }

    private static Component likelyController(Project project) {
        List<Component> all = Generator.standalone(project, component -> true);
        return Engine.scenarios(project).stream().flatMap(scenario -> Checks.controller(scenario).stream()).findFirst()
                .orElse(all.get(all.size() - 1));
    }

    static EngineException undeclared(Platform platform, Component controller) {
        return new EngineException(EngineException.Blame.INPUT, "no-target", "Nothing says how '" + controller.getName()
                + "' is wired on " + platform.word() + ". Paste this into a .sim file, such as hardware.sim, and correct the"
                + " devices, ports and directions:\n\n" + SampleTarget.text(platform, controller));
    }
}
