package org.throughline.compiler.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.compiler.Insight;
import org.throughline.compiler.Tunable;
import org.throughline.compiler.emit.Branch;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.lower.Lowering;
import org.throughline.compiler.machine.MachineCode;
import org.throughline.compiler.machine.Node;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Components;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Component;
import org.throughline.model.design.InputPort;
import org.throughline.model.design.LifecycleBlock;
import org.throughline.model.design.Log;
import org.throughline.model.design.OutputPort;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Port;
import org.throughline.model.design.State;
import org.throughline.model.design.Variable;
import org.throughline.sim.run.Channel;
import org.throughline.sim.run.ControllerInfo;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.LogSite;
import org.throughline.sim.run.StateInfo;

/** What every check of a controller can see of it: its states, ports and vars for the recording, and its params. */
public final class ControllerView {
    /** Each recorded value is read at every tick, so large arrays and very many vars stay out. */
    private static final int MOST_RECORDED_PER_PORT = 64;
    private static final int MOST_RECORDED_VARS = 64;
    private static final int MOST_PARAMETERS = 4096;

    private static final int MOST_INSPECTED = 1024;

    private final Harness harness;
    private final List<State> declaredStates = new ArrayList<>();
    private final List<StateInfo> states = new ArrayList<>();
    private final List<Branch> stateTests = new ArrayList<>();
    private final Map<String, Tunable> parameters = new LinkedHashMap<>();
    private final ControllerInfo info;

    ControllerView(Harness harness, Lowering lowering, Component controller, Cell root) {
        this.harness = harness;
        root.objects().forEach(object -> {
            if (((Type.ObjectOf) object.type()).declaration() instanceof Component component) {
                lowering.component(component).machine().ifPresent(machine -> addStates(object, machine));
            }
        });
        info = new ControllerInfo(controller.getName(), Components.periodMicros(controller), states,
                ports(root, InputPort.class), ports(root, OutputPort.class),
                Stream.concat(lifecycles(lowering, root), variables(root)).toList(),
                lowering.log().map(log -> harness.logChannel(log, root.units().toList(),
                        log.sites().stream().map(ControllerView::site).toList())));
        root.objects().flatMap(object -> object.members(Parameter.class)).flatMap(Cell::elements).limit(MOST_PARAMETERS)
                .forEach(cell -> parameters.put(cell.name(), tunable(cell)));
    }

    ControllerInfo info() {
        return info;
    }

    public Map<String, Tunable> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Adds slots, so it must come before the harness is finished. */
    Insight inspect(Cell root, Map<String, Integer> events) {
        Set<String> recorded = info.channels().stream().map(Channel::name).collect(Collectors.toSet());
        // Single values first, so that one large array does not crowd them out.
        List<Cell> cells = root.objects()
                .flatMap(object -> Stream.concat(object.members(Port.class), object.members(Variable.class)))
                .sorted(Comparator.comparingInt(cell -> cell.type() instanceof Type.ArrayOf array ? array.length() : 0))
                .flatMap(Cell::elements).filter(cell -> !recorded.contains(cell.name())).limit(MOST_INSPECTED + 1).toList();
        return new Insight(List.copyOf(declaredStates), cells.stream().limit(MOST_INSPECTED).map(this::channel).toList(),
                cells.size() <= MOST_INSPECTED, events);
    }

    /** By the state's index in {@link #info}. */
    List<Branch> stateTests() {
        return stateTests;
    }

    private void addStates(Cell object, MachineCode machine) {
        int first = states.size();
        List<State> initial = machine.initialLeaves();
        for (Node node : machine.chart().states()) {
            declaredStates.add((State) node.holder());
            stateTests.add(Branch.of(Expr.of(states.size()),
                    code -> code.returns(machine.configuration().isActive(object.place(), (State) node.holder()))));
            states.add(new StateInfo(object.name().isEmpty() ? node.name() : object.name() + "." + node.name(),
                    node.parent().parent() == null ? StateInfo.TOP : first + node.parent().number() - 1, node.isLeaf(),
                    object.name(), initial.contains(node.holder())));
        }
    }

    /** Shown only where the model makes use of the lifecycle. */
    private Stream<Channel> lifecycles(Lowering lowering, Cell root) {
        boolean matters = lowering.mayAbort() || root.hasTasks() || root.objects().anyMatch(
                object -> !Hierarchy.members(((Type.ObjectOf) object.type()).declaration(), LifecycleBlock.class).isEmpty());
        return root.units().filter(unit -> matters && !unit.hasTasks()).map(unit -> new Channel(
                unit == root ? "lifecycle" : unit.name() + ".lifecycle", harness.slotOfLifecycle(unit),
                formatOf(new Type.EnumOf(StandardLibrary.lifecycle()))));
    }

    private Stream<Channel> variables(Cell root) {
        return root.objects().flatMap(object -> Stream.concat(object == root ? Stream.empty() : object.members(OutputPort.class),
                object.members(Variable.class))).filter(cell -> !(cell.type() instanceof Type.ArrayOf))
                .limit(MOST_RECORDED_VARS).map(this::channel);
    }

    private static LogSite site(Log log) {
        Location location = Location.of(log);
        return new LogSite(log.getLabel(), Optional.ofNullable(log.getValue()).map(value -> formatOf(Types.of(value))),
                location.file(), location.line());
    }

    private List<Channel> ports(Cell root, Class<? extends Port> direction) {
        return root.members(direction).flatMap(port -> port.elements().limit(MOST_RECORDED_PER_PORT)).map(this::channel).toList();
    }

    private Tunable tunable(Cell cell) {
        Parameter parameter = (Parameter) cell.field();
        return new Tunable(channel(cell), parameter, bound(parameter.getLow(), Double.NEGATIVE_INFINITY),
                bound(parameter.getHigh(), Double.POSITIVE_INFINITY));
    }

    private static double bound(Expression stated, double otherwise) {
        return Optional.ofNullable(stated).flatMap(Constants::numberOf).orElse(otherwise);
    }

    private Channel channel(Cell cell) {
        return new Channel(cell.name(), harness.slotOf(cell), formatOf(cell.type()));
    }

    static Format formatOf(Type type) {
        return RunValues.formatOf(type);
    }
}
