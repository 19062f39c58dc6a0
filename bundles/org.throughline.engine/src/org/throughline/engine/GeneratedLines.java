package org.throughline.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.compiler.CodeGenerator;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.GeneratedCode;
import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.Target;
import org.throughline.lang.project.Project;
import org.throughline.model.design.Component;
import org.throughline.model.design.Linkable;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.DesignElement;
import org.throughline.trace.TraceModel;

/** Finds the code that implements a spec. */
public final class GeneratedLines {
    /**
     * Consecutive lines, counted from 1.
     *
     * @param file relative to the project, with '/'
     */
    public record Span(String file, int first, int last) {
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
        BitSet lines = new BitSet();
        for (int line = 1; line <= file.origins().size(); line++) {
            lines.set(line, file.originOf(line).filter(origin -> EcoreUtil.isAncestor(design, origin)).isPresent());
        }
        List<Span> spans = new ArrayList<>();
        for (int first = lines.nextSetBit(0); first >= 0; first = lines.nextSetBit(lines.nextClearBit(first))) {
            spans.add(new Span(file.path(), first, lines.nextClearBit(first) - 1));
        }
        return spans;
    }
}
