package org.throughline.compiler.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.Name;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Component;
import org.throughline.model.design.EventName;
import org.throughline.model.design.EventTrigger;
import org.throughline.model.design.Raise;
import org.throughline.model.design.Send;
import org.throughline.model.design.State;
import org.throughline.model.design.TimerTrigger;
import org.throughline.model.design.Transition;

/**
 * Numbers a component's events. Number 0 is any event the component knows nothing of; named events follow, sorted so that
 * those with one prefix lie together; timers come last.
 */
public final class EventTable {
    /** Runs shorter than this read better as a list of comparisons than as a range. */
    private static final int SHORTEST_RANGE = 3;

    /** @param finished the state whose done event it is, or null */
    private record Entry(String name, State finished) {
    }

    private final List<Entry> entries;
    private final List<Expr> constants = new ArrayList<>();
    private final Map<String, List<Integer>> byPrefix = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<EObject, Expr> ofElements = new HashMap<>();
    private int timers;

    /**
     * @param passedOn the names of events that the component hands to its parts
     * @param declared the names whose constants are part of the generated API
     */
    public EventTable(Component component, ClassDef owner, Collection<String> passedOn, Collection<String> declared) {
        entries = entriesOf(component, passedOn);
        constants.add(Expr.of(0));
        for (Entry entry : entries) {
            int number = constants.size();
            String name = Name.upper("EVENT", entry.name());
            constants.add(owner.addConstant(declared.contains(entry.name()) ? Name.api(name, entry) : Name.internal(name),
                    component, Expr.of(number)));
            byName.putIfAbsent(entry.name(), number);
            EventNames.prefixes(entry.name())
                    .forEach(prefix -> byPrefix.computeIfAbsent(prefix, key -> new ArrayList<>()).add(number));
            if (entry.finished() != null) {
                ofElements.put(entry.finished(), constants.get(number));
            }
        }
        for (TimerTrigger timer : within(component, TimerTrigger.class)) {
            String state = Places.enclosing(timer, State.class).orElseThrow().getName();
            ofElements.put(timer.eContainer(), owner.addConstant(Name.internal(Name.upper("TIMER", state)), timer.eContainer(),
                    Expr.of(constants.size() + timers++)));
        }
    }

    private static List<Entry> entriesOf(Component component, Collection<String> passedOn) {
        Set<String> names = new HashSet<>(passedOn);
        names.addAll(Components.eventNames(component));
        within(component, Raise.class).forEach(raise -> names.add(EventNames.text(raise.getEvent())));
        ownSends(component).forEach(send -> names.add(EventNames.text(send.getEvent())));
        Set<String> descriptors = within(component, EventTrigger.class).stream().flatMap(trigger -> trigger.getEvents().stream())
                .map(EventNames::descriptor).collect(Collectors.toSet());
        descriptors.stream().filter(name -> !name.isEmpty() && !EventNames.isReserved(name)).forEach(names::add);
        // A done event that nothing can take is not raised at all.
        Stream<Entry> done = within(component, State.class).stream().filter(States::canFinish)
                .map(state -> new Entry(EventNames.done(state), state))
                .filter(entry -> EventNames.prefixes(entry.name()).stream().anyMatch(descriptors::contains));
        return Stream.concat(done, names.stream().sorted().map(name -> new Entry(name, null)))
                .sorted(Comparator.comparing(entry -> entry.name().replace('.', '\0'))).toList();
    }

    /** Everything of a kind in the component and in what it inherits. */
    static <T> List<T> within(Component component, Class<T> kind) {
        return Hierarchy.chain(component).stream().flatMap(type -> Places.within(type, kind).stream()).toList();
    }

    static Stream<Send> ownSends(Component component) {
        return Hierarchy.chain(component).stream().flatMap(type -> EventNames.ownSends(type).stream());
    }

    /** The names that can come from outside, in the order of their numbers. */
    public List<String> names() {
        return entries.stream().filter(entry -> entry.finished() == null).map(Entry::name).toList();
    }

    /** An unknown name counts as its longest known prefix, which exactly the same transitions take. */
    public int numberOf(String name) {
        return EventNames.prefixes(name).stream().filter(byName::containsKey).reduce((shorter, longer) -> longer)
                .map(byName::get).orElse(0);
    }

    public Expr named(String name) {
        return constants.get(numberOf(name));
    }

    Optional<Expr> doneOf(Node node) {
        return Optional.ofNullable(ofElements.get(node.holder()));
    }

    Expr timerOf(Transition transition) {
        return ofElements.get(transition);
    }

    /** The highest number that a named event or a timer has. */
    int highest() {
        return entries.size() + timers;
    }

    /** Needs: a number that is not negative. */
    public Expr isNoTimer(Expr event) {
        return event.atMost(constants.get(constants.size() - 1));
    }

    Expr matches(Expr event, EventTrigger trigger) {
        Set<Integer> numbers = new TreeSet<>();
        for (EventName name : trigger.getEvents()) {
            if (EventNames.text(name).isEmpty()) {
                return timers == 0 ? Expr.TRUE : isNoTimer(event);
            }
            State own = EventNames.text(name).equals("done") ? Places.enclosing(name, State.class).orElseThrow() : null;
            byPrefix.getOrDefault(EventNames.descriptor(name), List.of()).stream()
                    .filter(number -> own == null || entries.get(number - 1).finished() == own).forEach(numbers::add);
            if (own != null) {
                // A model may have an event of its own called done.
                byPrefix.getOrDefault("done", List.of()).stream().filter(number -> entries.get(number - 1).finished() == null)
                        .forEach(numbers::add);
            }
        }
        return isAnyOf(event, List.copyOf(numbers));
    }

    private Expr isAnyOf(Expr event, List<Integer> numbers) {
        Expr any = Expr.FALSE;
        int from = 0;
        while (from < numbers.size()) {
            int to = from + 1;
            while (to < numbers.size() && numbers.get(to) == numbers.get(to - 1) + 1) {
                to++;
            }
            Expr first = constants.get(numbers.get(from));
            boolean range = to - from >= SHORTEST_RANGE;
            any = any.or(range ? event.atLeast(first).and(event.atMost(constants.get(numbers.get(to - 1)))) : event.is(first));
            from = range ? to : from + 1;
        }
        return any;
    }
}
