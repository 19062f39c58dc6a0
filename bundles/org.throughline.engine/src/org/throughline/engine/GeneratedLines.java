package org.throughline.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.compiler.CodeGenerator;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.GeneratedCode;
import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.Target;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Places;
import org.throughline.model.design.Component;
import org.throughline.model.design.Linkable;
import org.throughline.model.design.Statement;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.DesignElement;
import org.throughline.trace.TraceModel;

/** Finds the code that implements a spec. */
public final class GeneratedLines {
    /**
     * Lines, counted from 1, that only blank ones interrupt.
     *
     * @param file relative to the project, with '/'
     * @param statements how many of the lines come from the user's statements, as opposed to accessors and the like
     */
    public record Span(String file, int first, int last, int statements) {
        public static final Comparator<Span> BY_INTEREST = Comparator.comparingInt(Span::statements)
                .thenComparingInt(span -> span.last - span.first);
    }

    private GeneratedLines() {
    }

    /**
     * Brings the code in the project's {@link BuildFolder} up to date.
     *
     * @param target a language, not a platform
     * @return the lines made from the elements that satisfy the item, and from their parts, in the order of the code;
     *         none if no controller uses those elements
     */
    public static List<Span> of(Project project, String id, Target target, Progress progress) {
        Engine.requireValid(project);
        TraceModel trace = TraceModel.of(project);
        Traceable item = trace.itemsById().get(id);
        if (item == null) {
            throw new EngineException(EngineException.Blame.USAGE, "unknown-spec",
                    Choices.unknown("spec", id, trace.itemsById().keySet()));
        }
        List<Linkable> design = trace.satisfiedBy(item).stream().map(DesignElement::model).toList();
        Path folder = BuildFolder.of(project).generated(target);
        String prefix = project.folder().relativize(folder).toString().replace(File.separatorChar, '/') + "/";
        Engine.step(progress, "Generating");
        try {
            List<Component> components = Generator.standalone(project, component -> true);
            GeneratedCode code = CodeGenerator.generate(components, target);
            Engine.step(progress, "Writing");
            new OutputFolder(folder).update(code, components.stream().map(ComponentNames::qualified).toList());
            return code.files().stream().flatMap(file -> spans(file.under(prefix), design).stream()).toList();
        } catch (CompilationException e) {
            throw EngineException.of(e);
        }
    }

    private static List<Span> spans(GeneratedFile file, List<Linkable> design) {
        List<String> lines = file.text().lines().toList();
        List<Span> spans = new ArrayList<>();
        boolean open = false;
        for (int line = 1; line <= lines.size(); line++) {
            if (!lines.get(line - 1).isBlank()) {
                Optional<EObject> origin = file.originOf(line).filter(one -> EcoreUtil.isAncestor(design, one));
                if (origin.isPresent()) {
                    Span sofar = open ? spans.remove(spans.size() - 1) : new Span(file.path(), line, line, 0);
                    boolean statement = Places.enclosing(origin.get(), Statement.class).isPresent();
                    spans.add(new Span(file.path(), sofar.first(), line, sofar.statements() + (statement ? 1 : 0)));
                }
                open = origin.isPresent();
            }
        }
        return spans;
    }
}
