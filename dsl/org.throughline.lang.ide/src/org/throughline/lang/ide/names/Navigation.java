package org.throughline.lang.ide.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.structure.Bindings;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Operation;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Scenario;

/** From a name to its declaration, and from a declaration to its uses. */
public final class Navigation {
    private Navigation() {
    }

    /** Empty for what is built in. */
    public static List<Span> definitions(FileView view, int offset) {
        return Occurrences.at(view, offset).stream().flatMap(found -> found.targets().stream()).filter(Navigation::isWritten)
                .map(target -> target.eResource() == view.resource() ? view.name(target) : Span.of(Location.of(target))).toList();
    }

    /** Uses and declarations, in the order of files and text. An op or a let counts as one with its replacements. */
    public static List<Occurrence> references(LiveProject project, FileView view, int offset) {
        Optional<Occurrence> start = Occurrences.at(view, offset);
        if (start.isEmpty()) {
            return List.of();
        }
        List<Occurrence> all = project.views().stream().flatMap(each -> Occurrences.in(each).stream()).toList();
        Set<EObject> family = new HashSet<>(start.get().targets());
        List<Collection<EObject>> ties = new ArrayList<>();
        all.stream().filter(each -> each.targets().size() > 1).forEach(each -> ties.add(each.targets()));
        if (start.get().target() instanceof Operation operation) {
            project.views().stream().flatMap(each -> each.all(ClassType.class).stream())
                    .forEach(type -> ties.add(namesakes(type, operation)));
        }
        if (start.get().target() instanceof LetClause let) {
            project.views().stream().flatMap(each -> each.all(Scenario.class).stream())
                    .forEach(scenario -> ties.add(namesakes(scenario, let)));
        }
        boolean growing = true;
        while (growing) {
            growing = ties.stream().anyMatch(tie -> !Collections.disjoint(tie, family) && family.addAll(tie));
        }
        return project.views().stream().flatMap(each -> Stream.concat(Occurrences.in(each).stream(), boundFields(each))
                .filter(use -> family.contains(use.target())).distinct()
                .sorted(Comparator.comparingInt(use -> use.span().offset()))).toList();
    }

    /** The only name of a binding is an occurrence of its value, but uses its field as well. */
    private static Stream<Occurrence> boundFields(FileView view) {
        return view.all(Binding.class).stream()
                .filter(binding -> Bindings.sharedName(binding).isPresent() && Places.exists(binding.getField()))
                .map(binding -> new Occurrence(view.whole(binding), List.of(binding.getField()), false));
    }

    static boolean isWritten(EObject target) {
        return ParsedSource.of(target.eResource()).isPresent();
    }

    private static List<EObject> namesakes(Scenario scenario, LetClause let) {
        return Inheritance.lineage(scenario).stream().flatMap(each -> each.getClauses().stream())
                .filter(clause -> clause instanceof LetClause other && let.getName().equals(other.getName()))
                .map(EObject.class::cast).toList();
    }

    /** A class can tie an inherited op to an interface's without declaring either. */
    private static List<EObject> namesakes(ClassType type, Operation operation) {
        return Stream.concat(Stream.of(type), Hierarchy.supertypes(type).stream()).flatMap(each -> each.getMembers().stream())
                .filter(member -> member instanceof Operation other && other.getName().equals(operation.getName()))
                .map(EObject.class::cast).toList();
    }
}
