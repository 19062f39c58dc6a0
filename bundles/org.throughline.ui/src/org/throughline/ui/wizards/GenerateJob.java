package org.throughline.ui.wizards;

import java.util.List;
import java.util.concurrent.CancellationException;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.compiler.Footprint;
import org.throughline.compiler.ToolchainException;
import org.throughline.engine.Engine;
import org.throughline.engine.Generation;
import org.throughline.engine.Progress;
import org.throughline.engine.StackAdvice;
import org.throughline.lang.project.Project;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.Places;
import org.throughline.ui.model.Models;
import org.throughline.ui.output.Outcome;
import org.throughline.ui.output.Outcome.Line;
import org.throughline.ui.output.OutputJob;

/** Generates code from the model as the editors show it, and measures it if asked to. */
final class GenerateJob extends OutputJob {
    private final IProject project;
    private final GenerateChoice choice;

    GenerateJob(IWorkbenchPage page, IProject project, GenerateChoice choice) {
        super(NLS.bind(Messages.generating, project.getName()), Messages.notGenerated, page, Folders.pathOf(project));
        this.project = project;
        this.choice = choice;
    }

    @Override
    protected Outcome work(Progress progress) {
        Project model = Models.load(project);
        Generation done = Engine.generate(model, choice.request(folder()), progress);
        List<Line> lines = Outcome.linesOf(model.diagnostics(), folder());
        done.written().forEach(file -> lines.add(Line.file(Messages.written, file, done.folder().resolve(file))));
        done.unchanged().forEach(file -> lines.add(Line.file(Messages.unchanged, file, done.folder().resolve(file))));
        done.kept().forEach(file -> lines.add(Line.file(Messages.yours, file, done.folder().resolve(file))));
        done.removed().forEach(file -> lines.add(Line.note(Messages.removed, file)));
        if (choice.measure() && choice.target().isMeasurable()) {
            measure(model, done.components(), progress, lines);
        }
        return new Outcome(NLS.bind(Messages.generated, String.join(", ", done.components()),
                Places.describe(folder(), done.folder())), true, lines);
    }

    /** The code is written by now, so neither a missing cross compiler nor a cancellation makes this a failure. */
    private void measure(Project model, List<String> components, Progress progress, List<Line> lines) {
        try {
            for (String component : components) {
                Footprint size = Engine.measure(model, component, choice.target(), progress);
                Object[] figures = {component, size.cpu(), size.flash(), size.ram(), size.stack().orElse(0)};
                lines.add(Line.note(Messages.size,
                        NLS.bind(size.stack().isPresent() ? Messages.sizes : Messages.sizesNoStack, figures)));
                lines.addAll(Outcome.linesOf(StackAdvice.of(component, size, choice.target()), folder()));
            }
        } catch (ToolchainException | CancellationException e) {
            lines.add(Line.note(Messages.size, NLS.bind(Messages.notMeasured, e.getMessage())));
        }
    }
}
