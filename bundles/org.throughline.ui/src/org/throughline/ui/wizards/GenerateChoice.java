package org.throughline.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.throughline.compiler.Target;
import org.throughline.engine.BuildFolder;
import org.throughline.engine.GenerateRequest;
import org.throughline.ui.folder.Places;

/**
 * What the user asked to have generated. A project remembers its last choice for each target.
 *
 * @param folder as typed
 */
record GenerateChoice(Target target, Optional<String> component, String folder, boolean measure) {
    private static final String TARGET = "target";
    private static final String COMPONENT = "component";
    private static final String FOLDER = "folder.";
    private static final String MEASURE = "measure.";

    static Optional<GenerateChoice> last(IProject project) {
        return memory(project).get(TARGET).map(name -> last(project, Target.valueOf(name)));
    }

    static GenerateChoice last(IProject project, Target target) {
        Remembered last = memory(project);
        return new GenerateChoice(target, last.get(COMPONENT).filter(name -> !name.isEmpty()),
                last.get(FOLDER + target).orElse(standardFolder(target).toString()),
                last.get(MEASURE + target).map(Boolean::valueOf).orElse(target.isMeasurable()));
    }

    static String label(Target target) {
        return switch (target) {
            case JAVA -> Messages.targetJava;
            case C -> Messages.targetC;
            case SPIKE -> Messages.targetSpike;
            case EV3RT -> Messages.targetEv3rt;
            case HAKONIWA -> Messages.targetHakoniwa;
        };
    }

    void remember(IProject project) {
        Remembered last = memory(project);
        last.put(TARGET, target.name());
        last.put(COMPONENT, component.orElse(""));
        last.put(FOLDER + target, folder);
        last.put(MEASURE + target, String.valueOf(measure));
    }

    /** The engine lays applications out differently in a folder that was asked for, so the standard one is left unnamed. */
    GenerateRequest request(Path project) {
        return new GenerateRequest(target, component, Optional.of(Places.resolve(project, folder))
                .filter(chosen -> !chosen.equals(project.resolve(standardFolder(target)))));
    }

    private static Path standardFolder(Target target) {
        return new BuildFolder(Path.of("build")).generated(target);
    }

    private static Remembered memory(IProject project) {
        return Remembered.of("generate", project);
    }
}
