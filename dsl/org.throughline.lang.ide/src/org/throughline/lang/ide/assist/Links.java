package org.throughline.lang.ide.assist;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.ide.assist.Details.Link;
import org.throughline.lang.ide.assist.Details.Relation;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Occurrences;
import org.throughline.lang.scoping.NameConverter;
import org.throughline.lang.scoping.QualifiedNames;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Named;
import org.throughline.model.design.Linkable;
import org.throughline.model.design.Transition;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.usdm.Traceable;

/** The trace links from and to an element. */
final class Links {
    private Links() {
    }

    static List<Link> of(LiveProject project, EObject element) {
        Set<Link> links = new LinkedHashSet<>();
        if (element instanceof Linkable linkable) {
            linkable.getSatisfies().stream().filter(Places::exists).forEach(spec -> links.add(to(Relation.SATISFIES, spec)));
        } else if (element instanceof CheckCase || element instanceof ExpectClause) {
            (element instanceof CheckCase check ? Checks.clauses(check, ExpectClause.class).stream()
                    : Stream.of((ExpectClause) element)).flatMap(clause -> clause.getVerifies().stream())
                    .filter(Places::exists).forEach(spec -> links.add(to(Relation.VERIFIES, spec)));
        } else if (element instanceof Traceable item) {
            for (FileView view : project.views()) {
                Occurrences.in(view).stream().filter(use -> !use.declares() && use.target() == item)
                        .forEach(use -> view.leafAt(use.span().offset()).map(NodeModelUtils::findActualSemanticObjectFor)
                                .ifPresent(source -> links.add(from(source, view, use.span()))));
            }
            Stream.concat(Stream.of(item), item.getRelations().stream()).flatMap(source -> source.eCrossReferences().stream())
                    .filter(target -> Places.exists(target) && target instanceof Traceable)
                    .forEach(target -> links.add(to(Relation.LINKS_TO, (Traceable) target)));
        }
        return links.stream().sorted(Comparator.comparing(Link::relation)).toList();
    }

    private static Link to(Relation relation, Traceable target) {
        return new Link(relation, target.getName(), Objects.toString(target.getText(), ""), Location.of(target));
    }

    private static Link from(EObject source, FileView view, Span use) {
        Named named = Places.enclosing(source, Named.class).orElseThrow();
        String name = named instanceof Traceable item ? Objects.toString(item.getName(), "")
                : NameConverter.format(QualifiedNames.of(named));
        if (source instanceof Transition transition) {
            name += " ->" + transition.getTargets().stream().filter(Places::exists).map(target -> " " + target.getName())
                    .collect(Collectors.joining(","));
        }
        return new Link(source instanceof Linkable ? Relation.SATISFIED_BY
                : source instanceof ExpectClause ? Relation.CHECKED_BY : Relation.LINKED_FROM, name,
                named instanceof Traceable item ? Objects.toString(item.getText(), "") : "",
                new Lines(view.text()).locate(view.file(), use.offset(), use.length()));
    }
}
