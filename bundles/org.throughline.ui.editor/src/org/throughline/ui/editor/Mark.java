package org.throughline.ui.editor;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.osgi.util.NLS;
import org.throughline.lang.Language;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Sort;
import org.throughline.trace.DesignElement;
import org.throughline.trace.TraceModel;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.link.Verified;

/** What the last verification found about one place. */
record Mark(Span span, ImageDescriptor icon, String text, boolean urgent) {
    private static final ImageDescriptor EXECUTED = Ui.icon(Mark.class, "executed");
    private static final ImageDescriptor NEVER = Ui.icon(Mark.class, "never");

    /** Elements are found by name, so the marks outlast edits. */
    static List<Mark> in(LiveProject live, FileView view, List<Outline.Entry> outline, Verified verified) {
        List<Mark> marks = new ArrayList<>();
        if (view.language() == Language.USDM) {
            addItems(outline, verified, marks);
        } else if (view.language() == Language.DESIGN) {
            Map<String, Boolean> executed = executedByName(verified);
            for (DesignElement element : TraceModel.of(live.model()).elements()) {
                Boolean ran = executed.get(element.name());
                if (ran != null && element.location().file().equals(view.file())) {
                    marks.add(new Mark(Span.of(element.location()), ran ? EXECUTED : NEVER,
                            NLS.bind(ran ? Messages.executedMark : Messages.neverExecutedMark, element.name()), !ran));
                }
            }
        }
        return marks;
    }

    static Map<String, Boolean> executedByName(Verified verified) {
        Set<DesignElement.Kind> run = EnumSet.of(DesignElement.Kind.OPERATION, DesignElement.Kind.STATE,
                DesignElement.Kind.TRANSITION);
        return verified.elements().stream().filter(element -> run.contains(element.kind()))
                .collect(Collectors.toMap(Verified.Element::name, Verified.Element::executed, Boolean::logicalOr));
    }

    private static void addItems(List<Outline.Entry> entries, Verified verified, List<Mark> marks) {
        for (Outline.Entry entry : entries) {
            verified.standing(entry.label()).filter(any -> entry.sort() == Sort.REQUIREMENT).ifPresent(standing -> marks.add(
                    new Mark(entry.name(), Statuses.icon(standing.status(), standing.suspect()),
                            entry.label() + ": " + Statuses.label(standing.status(), standing.suspect()),
                            !standing.status().isSettled())));
            addItems(entry.children(), verified, marks);
        }
    }
}
