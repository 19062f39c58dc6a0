package org.throughline.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.model.base.Named;
import org.throughline.model.design.Component;
import org.throughline.model.design.State;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Transition;

/**
 * A state or a transition, free of the model so that any thread may hold it.
 *
 * @param component the one in whose text it stands
 * @param states the path to the state, or to the transition's source, outermost first
 * @param transition its trigger, guard and targets as written; empty for a state
 * @param twin how many earlier transitions of the same source read the same
 * @param location a state's name, or a transition's whole text
 * @param extent its whole text
 */
public record MachineElement(String component, List<String> states, String transition, int twin, Location location,
        Location extent) {
    public MachineElement {
        states = List.copyOf(states);
    }

    /** @param element a state or a transition */
    public static MachineElement of(EObject element) {
        EObject holder = element instanceof Transition ? element.eContainer() : element;
        List<String> states = holder instanceof State state ? States.path(state).stream().map(MachineElement::nameOf).toList()
                : List.of();
        String component = Places.enclosing(element, Component.class).map(MachineElement::nameOf).orElse("");
        String text = element instanceof Transition transition ? textOf(transition) : "";
        long twin = text.isEmpty() ? 0 : Places.only(((StateHolder) holder).getMembers(), Transition.class).stream()
                .takeWhile(other -> other != element).filter(other -> textOf(other).equals(text)).count();
        return new MachineElement(component, states, text, (int) twin, Location.of(element), Location.whole(element));
    }

    /** In document order. The model may have errors. */
    public static List<MachineElement> allOf(Project project) {
        return project.components().stream().flatMap(component -> Places.within(component, StateMember.class).stream())
                .filter(member -> member instanceof State || member instanceof Transition).map(MachineElement::of).toList();
    }

    /** What a click at this offset means: something that starts on the same line, else the innermost around it. */
    public static Optional<MachineElement> at(Project project, String file, int offset) {
        return project.files().contains(file) ? at(allOf(project), file, project.text(file), offset) : Optional.empty();
    }

    /** The same among these elements, given the file's text. */
    public static Optional<MachineElement> at(List<MachineElement> elements, String file, String text, int offset) {
        int from = text.lastIndexOf('\n', offset - 1) + 1;
        int to = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
        List<MachineElement> all = elements.stream().filter(one -> one.extent.file().equals(file)).toList();
        List<MachineElement> onLine = all.stream().filter(one -> from <= one.extent.offset() && one.extent.offset() <= to)
                .toList();
        return innermost(onLine, offset).or(() -> onLine.stream().findFirst()).or(() -> innermost(all, offset));
    }

    private static Optional<MachineElement> innermost(List<MachineElement> elements, int offset) {
        return elements.stream().filter(one -> one.extent.offset() <= offset && offset < one.extent.offset()
                + one.extent.length())
                .reduce((outer, inner) -> inner);
    }

    public boolean isState() {
        return transition.isEmpty();
    }

    /** Such as "Following.OnLine" or "Waiting: on start -> Following". */
    public String label() {
        return isState() ? String.join(".", states)
                : (states.isEmpty() ? component : states.get(states.size() - 1)) + ": " + transition;
    }

    /** Tells it from all others, and stays the same while the text around it changes. */
    public String key() {
        return String.join("\n", location.file(), component, String.join(".", states), transition, Integer.toString(twin));
    }

    private static String textOf(Transition transition) {
        String targets = transition.getTargets().stream().map(MachineElement::nameOf).collect(Collectors.joining(", "));
        return (transition.getTrigger() == null ? "?" : SourceText.of(transition.getTrigger()))
                + (transition.getGuard() == null ? "" : " [" + SourceText.of(transition.getGuard()) + "]")
                + (targets.isEmpty() ? "" : " -> " + targets);
    }

    private static String nameOf(Named named) {
        return Objects.requireNonNullElse(named.getName(), "?");
    }
}
