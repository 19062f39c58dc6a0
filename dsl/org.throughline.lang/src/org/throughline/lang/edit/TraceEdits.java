package org.throughline.lang.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Places;
import org.throughline.lang.syntax.Literals;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Linkable;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.usdm.ChangeRequest;
import org.throughline.model.usdm.Group;
import org.throughline.model.usdm.Holder;
import org.throughline.model.usdm.Requirement;
import org.throughline.model.usdm.Risk;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.model.usdm.UsdmFactory;

/** The edits of the trace matrix and the requirements table. They load nothing anew, so they suit the largest projects. */
public final class TraceEdits {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]{1,9})");

    private TraceEdits() {
    }

    /** @param element a class, an op, a component, a state or a transition, for 'satisfies'; an 'expect', for 'verifies' */
    public static Edit addLink(Project project, EObject element, Traceable target) {
        EReference list = listOf(element);
        List<?> linked = (List<?>) element.eGet(list);
        if (linked.contains(target)) {
            return Edit.NONE;
        }
        if (!(target instanceof Spec || target instanceof Risk || target instanceof Requirement)) {
            throw new EditRefusedException("wrong-sort", "Link to a spec or a risk.", List.of(Location.of(target)));
        }
        Draft draft = new Draft(project);
        Source source = draft.source(element);
        String id = Literals.id(target.getName());
        if (linked.isEmpty()) {
            return draft.add(source.insertAfter(source.endOfHead(element), " " + list.getName() + " " + id)).untried();
        }
        int last = source.at(Location.of(element, list, linked.size() - 1).offset());
        return draft.add(source.insertAfter(last, ", " + id)).untried();
    }

    public static Edit removeLink(Project project, EObject element, Traceable target) {
        EReference list = listOf(element);
        List<?> linked = (List<?>) element.eGet(list);
        Set<Integer> indices = IntStream.range(0, linked.size()).filter(index -> linked.get(index) == target).boxed()
                .collect(Collectors.toSet());
        if (indices.isEmpty()) {
            return Edit.NONE;
        }
        Draft draft = new Draft(project);
        draft.eraser(element).values(element, list, indices);
        return draft.untried();
    }

    /** Removes every 'satisfies', for designs that leave their requirements behind. */
    public static Edit removeDesignLinks(Project project) {
        Draft draft = new Draft(project);
        project.designFiles().stream().flatMap(file -> Places.within(file, Linkable.class).stream())
                .filter(element -> !element.getSatisfies().isEmpty())
                .forEach(element -> draft.eraser(element).values(element, listOf(element),
                        IntStream.range(0, element.getSatisfies().size()).boxed().collect(Collectors.toSet())));
        return draft.untried();
    }

    /** What a click on a cell of the matrix does. */
    public static Edit toggleLink(Project project, EObject element, Traceable target) {
        return ((List<?>) element.eGet(listOf(element))).contains(target) ? removeLink(project, element, target)
                : addLink(project, element, target);
    }

    /** After the other specs of a requirement, a group or a change request, with the keyword in their language. */
    public static Edit addSpec(Project project, Holder holder, String id, String text) {
        if (!(holder instanceof Requirement || holder instanceof Group || holder instanceof ChangeRequest)
                || Places.enclosing(holder, Traceable.class).isEmpty()) {
            throw new EditRefusedException("misplaced-item", "A spec belongs in a requirement, or in one of its groups.");
        }
        String name = Spelling.checked(id);
        List<Location> rivals = traceables(project).filter(item -> name.equals(item.getName())).map(Location::of).toList();
        if (!rivals.isEmpty()) {
            throw new EditRefusedException("duplicate-id", "The ID '" + name + "' is taken, at " + rivals.get(0) + ".", rivals);
        }
        Draft draft = new Draft(project);
        Source source = draft.source(holder);
        List<Spec> siblings = Places.only(holder.getItems(), Spec.class);
        EObject model = siblings.isEmpty() ? holder : siblings.get(siblings.size() - 1);
        String keyword = source.text.charAt(source.start(source.first(model))) < 0x80 ? "spec " : "仕様 ";
        return draft.fill(Slot.in(source, holder, holder.getItems(), UsdmFactory.eINSTANCE.createSpec()),
                keyword + Literals.id(name) + " " + Literals.string(text)).untried();
    }

    /** A free ID to offer for a new spec: it continues the numbering in the holder's requirement. */
    public static String nextSpecId(Project project, Holder holder) {
        Optional<Traceable> parent = Places.enclosing(holder, Traceable.class);
        Matcher last = Places.within(parent.isPresent() ? parent.get() : holder, Spec.class).stream()
                .filter(spec -> Places.enclosing(spec.eContainer(), Traceable.class).equals(parent))
                .map(spec -> NUMBERED.matcher(spec.getName())).filter(Matcher::matches).reduce((earlier, later) -> later)
                .orElse(null);
        String stem = last == null ? parent.map(Traceable::getName).orElse("SPEC") + "-" : last.group(1);
        String digits = last == null ? "00" : last.group(2);
        Set<String> taken = traceables(project).map(Traceable::getName).collect(Collectors.toSet());
        return IntStream.iterate(Integer.parseInt(digits) + 1, number -> number + 1)
                .mapToObj(number -> stem + String.format(Locale.ROOT, "%0" + digits.length() + "d", number))
                .filter(id -> !taken.contains(id)).findFirst().orElseThrow();
    }

    /** For a row or a column that was clicked after it had left the text. */
    public static EditRefusedException gone(String name) {
        return new EditRefusedException("no-such-element", "'" + name + "' is no longer in the model.");
    }

    private static Stream<Traceable> traceables(Project project) {
        return project.requirementFiles().stream().flatMap(file -> Places.within(file, Traceable.class).stream());
    }

    private static EReference listOf(EObject element) {
        if (element instanceof Linkable) {
            return DesignPackage.Literals.LINKABLE__SATISFIES;
        }
        if (element instanceof ExpectClause) {
            return SimPackage.Literals.EXPECT_CLAUSE__VERIFIES;
        }
        throw new IllegalArgumentException("A " + element.eClass().getName() + " cannot be linked.");
    }
}
