package org.throughline.lang.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.Language;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.Block;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignFactory;
import org.throughline.model.design.EventDeclaration;
import org.throughline.model.design.EventTrigger;
import org.throughline.model.design.Phase;
import org.throughline.model.design.Raise;
import org.throughline.model.design.State;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.Transition;
import org.throughline.model.design.Vertex;

/**
 * Edits made by typing what a state machine diagram shows: {@code trigger [guard] / actions} on a transition, and the statements
 * of entry, do and exit. An event that a trigger newly names is declared in the same edit.
 */
public final class LabelEdits {
    private LabelEdits() {
    }

    /** After the source's other transitions, so they keep their priority. */
    public static Edit connect(Project project, StateHolder source, String label, Vertex target) {
        StateEdits.requireOneMachine(source, target);
        return firstThatFits(label, false, reading -> {
            Draft draft = new Draft(project);
            Actions actions = Actions.typed(reading.actions());
            declareEvents(draft, source, reading.parsed());
            return draft.fill(StateEdits.slot(draft, source, reading.parsed()), reading.head() + " -> ", target,
                    actions.isEmpty() ? "" : " " + actions.block()).tried();
        });
    }

    /** In the form that {@link #relabel} reads. */
    public static String label(Project project, Transition transition) {
        Source source = new Draft(project).source(transition);
        String head = source.text.substring(source.start(source.first(transition)), endOfCause(source, transition));
        String actions = Actions.shown(source, transition.getActions());
        return head.replaceFirst("^on\\s+(?!(on|when|after|internal)\\b)", "") + (actions.isEmpty() ? "" : " / " + actions);
    }

    /** Its targets and links stay, and so does the text of whichever half was not changed. */
    public static Edit relabel(Project project, Transition transition, String label) {
        if (label.strip().equals(label(project, transition))) {
            return Edit.NONE;
        }
        return firstThatFits(label, transition.getActions() != null, reading -> {
            Draft draft = new Draft(project);
            Source source = draft.source(transition);
            Replacement head = source.replace(source.start(source.first(transition)), endOfCause(source, transition),
                    reading.head()).narrowed(source);
            if (head.length() > 0 || !head.text().isEmpty()) {
                draft.add(head);
            }
            declareEvents(draft, transition, reading.parsed());
            setActions(draft, transition, transition.getActions(), reading.actions());
            return draft.tried();
        });
    }

    /** The statements of an entry, do or exit block, in the form that {@link #rewrite} reads. */
    public static String statements(Project project, Behaviour behaviour) {
        return Actions.shown(new Draft(project).source(behaviour), behaviour.getBody());
    }

    /** With no statements, the block is removed. */
    public static Edit rewrite(Project project, Behaviour behaviour, String statements) {
        if (statements.isBlank()) {
            return Deletion.of(project, behaviour);
        }
        Draft draft = new Draft(project);
        setActions(draft, behaviour, behaviour.getBody(), statements);
        return draft.tried();
    }

    /** Adds the block, or rewrites the one that the state has. */
    public static Edit setBehaviour(Project project, State state, Phase phase, String statements) {
        Optional<Behaviour> written = Places.only(state.getMembers(), Behaviour.class).stream()
                .filter(one -> one.getPhase() == phase).findFirst();
        if (written.isPresent()) {
            return rewrite(project, written.get(), statements);
        }
        return statements.isBlank() ? Edit.NONE : StateEdits.addMember(project, state,
                phase.name().toLowerCase(Locale.ROOT) + " " + Actions.typed(statements).block());
    }

    private static void setActions(Draft draft, EObject member, Block old, String typed) {
        Source source = draft.source(member);
        if (typed.strip().equals(Actions.shown(source, old))) {
            return;
        }
        Actions actions = Actions.typed(typed);
        if (old == null) {
            draft.add(source.insertAfter(source.last(member), " " + actions.block(source, member)));
        } else if (actions.isEmpty()) {
            draft.eraser(member).member(old, source.first(old), source.last(old));
        } else {
            draft.add(source.replace(source.start(source.first(old)), source.end(source.last(old)),
                    actions.block(source, member)).narrowed(source));
        }
    }

    private static int endOfCause(Source source, Transition transition) {
        return source.end(transition.getGuard() == null ? source.last(transition.getTrigger())
                : source.next(source.last(transition.getGuard())));
    }

    /** Where "when a > b / f()" reads both ways, the types decide. The refusal is that of the reading with actions. */
    private static Edit firstThatFits(String label, boolean actionsFirst, Function<Label, Edit> attempt) {
        List<Label> readings = Label.readings(label);
        List<Label> order = new ArrayList<>(readings);
        if (!actionsFirst) {
            Collections.reverse(order);
        }
        Map<Label, EditRefusedException> refusals = new HashMap<>();
        for (Label reading : order) {
            try {
                return attempt.apply(reading);
            } catch (EditRefusedException refusal) {
                refusals.put(reading, refusal);
            }
        }
        throw refusals.get(readings.get(0));
    }

    private static void declareEvents(Draft draft, EObject place, Transition typed) {
        Optional<Component> owner = Places.enclosing(place, Component.class);
        if (owner.isEmpty() || !(typed.getTrigger() instanceof EventTrigger trigger)) {
            return;
        }
        Component component = owner.get();
        Set<String> known = knownEvents(component);
        String names = trigger.getEvents().stream()
                .filter(name -> !EventNames.isReserved(EventNames.text(name)) && known.add(EventNames.text(name)))
                .map(name -> name.getSegments().stream().map(segment -> Spelling.name(Language.DESIGN, segment))
                        .collect(Collectors.joining("."))).collect(Collectors.joining(", "));
        if (names.isEmpty()) {
            return;
        }
        Source source = draft.source(component);
        List<EventDeclaration> declarations = Places.only(component.getMembers(), EventDeclaration.class);
        if (declarations.isEmpty()) {
            draft.fill(Slot.in(source, component, component.getMembers(), DesignFactory.eINSTANCE.createEventDeclaration()),
                    "event " + names);
        } else {
            draft.add(source.insertAfter(source.last(declarations.get(declarations.size() - 1)), ", " + names));
        }
    }

    private static Set<String> knownEvents(Component component) {
        List<String> events = new ArrayList<>(Components.eventNames(component));
        for (ClassType type : Hierarchy.chain(component)) {
            Places.within(type, Raise.class).forEach(raise -> events.add(EventNames.text(raise.getEvent())));
            EventNames.ownSends(type).forEach(send -> events.add(EventNames.text(send.getEvent())));
        }
        Set<String> known = new HashSet<>(Set.of(""));
        events.forEach(event -> known.addAll(EventNames.prefixes(event)));
        return known;
    }
}
