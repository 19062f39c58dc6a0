package org.throughline.compiler.checks;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.Counter;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.ValueClause;
import org.throughline.sim.run.Observation;

/**
 * Something about a run that only the simulator knows, and that checks can name.
 *
 * @param name the library's name for it; null for a signal, and for a value that the check names itself
 * @param subjects the owner and its signal, the gates to be passed, or the name of a let, a measure or a loop counter
 */
record Fact(LibraryName name, List<String> subjects) {
    private static final Set<LibraryName> PLAIN = EnumSet.of(LibraryName.TIME, LibraryName.TRAVELLED, LibraryName.COLLIDED,
            LibraryName.X, LibraryName.Y, LibraryName.HEADING);

    /** Known by its name alone, since a scenario's let stands in for the inherited one that other clauses link to. */
    static Fact named(Named value) {
        return new Fact(null, List.of(value.getName()));
    }

    /** Whether the check itself gives the value, so that there is nothing to observe. */
    boolean isNamed() {
        return name == null && subjects.size() == 1;
    }

    static Optional<Fact> of(Expression expression) {
        if (Places.target(expression) instanceof ValueClause || Places.target(expression) instanceof Counter) {
            return Optional.of(named(Places.target(expression)));
        }
        if (expression instanceof Call call && LibraryName.PASSED.is(call.getCallee())) {
            return Optional.of(new Fact(LibraryName.PASSED,
                    call.getArguments().stream().map(gate -> Places.target(gate).getName()).toList()));
        }
        if (expression instanceof MemberAccess access && Places.target(access.getReceiver()) instanceof Element device) {
            return Optional.of(new Fact(null, List.of(device.getName(), access.getMember().getName())));
        }
        return Optional.ofNullable(Places.target(expression)).flatMap(LibraryName::of).filter(PLAIN::contains)
                .map(found -> new Fact(found, List.of()));
    }

    Observation writtenTo(int slot) {
        if (name == null) {
            return new Observation.DeviceSignal(slot, subjects.get(0), subjects.get(1));
        }
        return switch (name) {
            case TIME -> new Observation.Time(slot);
            case TRAVELLED -> new Observation.Travelled(slot);
            case COLLIDED -> new Observation.Collided(slot);
            case X -> new Observation.PoseX(slot);
            case Y -> new Observation.PoseY(slot);
            case HEADING -> new Observation.Heading(slot);
            default -> new Observation.Passed(slot, subjects);
        };
    }
}
