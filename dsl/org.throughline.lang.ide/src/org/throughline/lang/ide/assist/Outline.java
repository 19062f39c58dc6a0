package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Sort;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.syntax.Draft;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.Argument;
import org.throughline.model.design.Counter;
import org.throughline.model.design.Field;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Statement;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.VaryClause;
import org.throughline.model.usdm.Flow;
import org.throughline.model.usdm.Item;
import org.throughline.model.usdm.Traceable;

/** The tree of what a file declares. */
public final class Outline {
    /** @param name where the label is written */
    public record Entry(String label, String detail, Sort sort, Span whole, Span name, List<Entry> children) {
    }

    /** @param container the label of the entry around it, or empty */
    public record Match(Entry entry, String container) {
    }

    private Outline() {
    }

    public static List<Entry> of(FileView view) {
        return inside(view, view.root()).stream().sorted(Comparator.comparingInt(entry -> entry.whole().offset())).toList();
    }

    /** The entries of all files whose label holds the query, in any case. Requirements are also found by their text. */
    public static List<Match> search(LiveProject project, String query) {
        List<Match> matches = new ArrayList<>();
        project.views().forEach(view -> search(of(view), "", query.toLowerCase(Locale.ROOT), matches));
        return matches;
    }

    private static void search(List<Entry> entries, String container, String query, List<Match> matches) {
        for (Entry entry : entries) {
            String searched = entry.label + (entry.sort == Sort.REQUIREMENT ? " " + entry.detail : "");
            if (searched.toLowerCase(Locale.ROOT).contains(query)) {
                matches.add(new Match(entry, container));
            }
            search(entry.children, entry.label, query, matches);
        }
    }

    private static List<Entry> inside(FileView view, EObject holder) {
        List<Entry> entries = new ArrayList<>();
        for (EObject element : holder.eContents()) {
            if (element instanceof Statement || element instanceof Expression || element instanceof Argument
                    || element instanceof Counter) {
                continue;
            }
            String label = label(element);
            if (label == null || label.equals(Draft.BLANK)) {
                entries.addAll(inside(view, element));
            } else {
                entries.add(new Entry(label.isBlank() ? Sorts.noun(element) : label, detail(element), Sort.of(element),
                        view.whole(element), view.name(element), inside(view, element)));
            }
        }
        entries.sort(Comparator.comparingInt(entry -> entry.whole.offset()));
        return entries;
    }

    private static String label(EObject element) {
        if (element instanceof Traceable item && item.getName() == null) {
            return item.getText();
        }
        if (element instanceof Named named) {
            return named.getName();
        }
        if (element instanceof Item || element instanceof Flow) {
            return (String) element.eGet(element.eClass().getEStructuralFeature("title"));
        }
        if (element instanceof VaryClause clause && clause.getTarget() != null) {
            return SourceText.of(clause.getTarget());
        }
        return element instanceof Machine ? "machine" : null;
    }

    private static String detail(EObject element) {
        if (element instanceof Traceable item) {
            return item.getName() == null ? "goal" : item.getText();
        }
        if (element instanceof Field field) {
            return Sorts.noun(field) + ": " + SourceText.of(field.getType());
        }
        return element instanceof Element device ? device.getKind() : Sorts.noun(element);
    }
}
