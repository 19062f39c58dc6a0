package org.throughline.compiler.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Formula;
import org.throughline.lang.world.Lets;
import org.throughline.lang.world.Placement;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.Setting;
import org.throughline.sim.run.TimedAction;
import org.throughline.sim.run.Variation;

/** Sets a scenario up for any seed. It holds no model. */
final class Staging implements Variation {
    /** A write to one slot, or to each element of an array. */
    record Write(List<Integer> slots, Formula value) {
        static Write of(Setting setting) {
            return new Write(List.of(setting.slot()), draws -> setting.value());
        }

        List<Setting> settings(Draws draws) {
            List<Object> values = singles(value.valueIn(draws)).toList();
            return IntStream.range(0, slots.size()).mapToObj(i -> new Setting(slots.get(i), Formula.number(values.get(i))))
                    .toList();
        }

        private static Stream<Object> singles(Object whole) {
            return whole instanceof List<?> items ? items.stream().flatMap(Write::singles) : Stream.of(whole);
        }
    }

    private final String scenario;
    private final Lets lets;
    private final Optional<Placement> placement;
    private final List<Write> writes;
    private final List<Function<Draws, List<TimedAction>>> actions;
    private final List<DerivedRange> ranges;

    Staging(Scenario scenario, List<Write> writes, List<Function<Draws, List<TimedAction>>> actions, List<DerivedRange> ranges) {
        this.ranges = List.copyOf(ranges);
        this.scenario = scenario.getName();
        this.writes = List.copyOf(writes);
        this.actions = List.copyOf(actions);
        lets = new Lets(scenario);
        placement = Placement.of(scenario);
    }

    boolean placementVaries() {
        return placement.filter(Placement::varies).isPresent();
    }

    @Override
    public Stage stage(long seed, Map<String, Double> fixed) {
        Draws draws = Draws.of(scenario, seed);
        lets.workOut(draws, fixed);
        Placement.Placed placed = placement.map(each -> each.make(draws).orElseThrow())
                .orElseGet(() -> new Placement.Placed(Assembly.of("robot"), Assembly.of("world"), Pose.ORIGIN));
        List<Setting> settings = writes.stream().flatMap(write -> write.settings(draws).stream()).toList();
        List<TimedAction> timed = actions.stream().flatMap(action -> action.apply(draws).stream()).toList();
        return new Stage(placed.robot(), placed.world(), placed.start(), settings, timed, draws.listed());
    }

    @Override
    public void checkStarted(Controller controller, long seed, List<Quantity> drawn) {
        Draws draws = Draws.of(scenario, seed);
        drawn.forEach(draws::list);
        ranges.forEach(range -> range.check(controller, draws));
    }
}
