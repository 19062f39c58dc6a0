package org.throughline.compiler.machine;

import java.util.List;
import java.util.stream.Stream;

import org.throughline.compiler.emit.ArrayCode;
import org.throughline.compiler.emit.Code;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType.Scalar;
import org.throughline.compiler.ir.Local;
import org.throughline.compiler.ir.Name;
import org.throughline.compiler.lower.Expressions;
import org.throughline.compiler.lower.Lowering;
import org.throughline.compiler.lower.TraceNotes;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.lang.types.Constants;
import org.throughline.model.design.Cancel;
import org.throughline.model.design.Component;
import org.throughline.model.design.ConditionTrigger;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Phase;
import org.throughline.model.design.Raise;
import org.throughline.model.design.Send;
import org.throughline.model.design.State;
import org.throughline.model.design.Statement;
import org.throughline.model.design.TimerTrigger;

/** A component's state machine as code: the steps that its component's functions are made of. */
public final class MachineCode {
    private static final Expr NONE = Expr.of(0);

    private final MachineContext machine;
    private final Histories histories;
    private final Entries entries;
    private final Exits exits;
    private final Microstep microstep;
    private final boolean hasEventless;
    /** Whether handling an event can put another one on the agenda that is due at once. */
    private final boolean feedsItself;

    public MachineCode(Lowering lowering, Component component, Machine model, EventTable events) {
        machine = new MachineContext(lowering, component, model, events);
        histories = new Histories(machine);
        entries = new Entries(machine, histories);
        exits = new Exits(machine, histories);
        Firing firing = new Firing(machine, entries, exits);
        microstep = chart().root().width() == 1 ? new SequentialStep(machine, firing) : new ParallelStep(machine, firing);
        hasEventless = !Places.within(model, ConditionTrigger.class).isEmpty();
        feedsItself = Stream.concat(EventTable.ownSends(component).map(Send::getDelay),
                Places.within(model, TimerTrigger.class).stream().map(TimerTrigger::getDelay))
                .anyMatch(delay -> delay == null || Constants.micros(delay).orElse(0) <= 0);
    }

    public Chart chart() {
        return machine.chart();
    }

    public Configuration configuration() {
        return machine.configuration();
    }

    public List<State> initialLeaves() {
        return States.initialLeaves(chart().machine());
    }

    /** Lowers a raise, a send or a cancel. */
    public void signal(Code code, Statement statement, Expressions expressions) {
        Agenda agenda = machine.agenda();
        if (statement instanceof Raise raise) {
            machine.raised().orElseThrow().raise(code, machine.events().named(EventNames.text(raise.getEvent())), raise);
        } else if (statement instanceof Send send) {
            agenda.queue(code, machine.events().named(EventNames.text(send.getEvent())), agenda.delay(code, send.getDelay(),
                    expressions), agenda.tag(send.getTag() == null ? send.getEvent() : send.getTag()), send);
        } else {
            agenda.cancel(code, agenda.tag(((Cancel) statement).getTag()));
        }
    }

    /** Leaves the machine with no state, no history and nothing waiting, at time 0. */
    public void clear(Code code) {
        ArrayCode.each(code, configuration().slots(), (inner, slot) -> inner.assign(slot, configuration().none()));
        histories.forget(code);
        machine.agenda().clear(code);
        machine.raised().ifPresent(queue -> queue.clear(code));
    }

    public void start(Code code) {
        entries.enterInside(code, chart().root(), List.of());
        settle(code);
        if (feedsItself) {
            handleDue(code);
        }
    }

    public void leave(Code code) {
        exits.leaveInside(code, chart().root());
    }

    public void advanceClock(Code code, Expr micros) {
        code.assign(machine.agenda().clock(), machine.agenda().clock().plus(micros));
    }

    /** Steps 2 and 3 of a tick. */
    public void react(Code code) {
        settle(code);
        handleDue(code);
    }

    /** Step 4 of a tick. */
    public void runDoBlocks(Code code) {
        doInside(code, chart().root());
        machine.raised().ifPresent(queue -> code.when(queue.isEmpty().not(), this::settle));
    }

    /** Handles an event from outside, after those already due, and then any it queues without delay. */
    public void deliver(Code code, Expr event) {
        if (feedsItself) {
            handleDue(code);
        }
        code.call(machine.self(), handle(), event);
        if (feedsItself) {
            handleDue(code);
        }
    }

    /** Queues an event from outside. A delay of one microsecond keeps it for the next tick. */
    public void post(Code code, Expr event) {
        machine.agenda().queue(code, event, Expr.of(1L), NONE, machine.component());
    }

    /** In the owner's code: queues the event for the next tick of the part that runs this machine. */
    public void receive(Code code, Expr part, Send send) {
        machine.agenda().queueIn(code, part, machine.events().named(EventNames.text(send.getEvent())), send);
    }

    /** Whether the part that runs this machine is in its initial states, with no event waiting. */
    public Expr isIdle(Expr part) {
        return initialLeaves().stream().map(leaf -> configuration().isActive(part, leaf))
                .reduce(Expr.TRUE, Expr::and).and(machine.agenda().waitingIn(part).is(NONE));
    }

    private void doInside(Code code, Node node) {
        List<Node> busy = node.children().stream()
                .filter(child -> chart().subtree(child).stream().anyMatch(each -> !each.behaviours(Phase.DO).isEmpty())).toList();
        if (busy.isEmpty()) {
            return;
        }
        machine.callOnce(code, Name.camel("doInside", node.name()), node.holder(), inner -> {
            if (node.isParallel()) {
                busy.forEach(region -> doWhole(inner, region));
            } else {
                machine.finishWithActive(inner, configuration().slot(node), busy, this::doWhole);
            }
        });
    }

    private void doWhole(Code code, Node node) {
        if (!node.behaviours(Phase.DO).isEmpty()) {
            machine.callOnce(code, Name.camel("do", node.name()), node.holder(), inner -> {
                inner.function().notes().addAll(TraceNotes.of((State) node.holder()));
                machine.behaviours(inner, node, Phase.DO);
            });
        }
        doInside(code, node);
    }

    private void handleDue(Code caller) {
        machine.callOnce(caller, "handleDue", chart().machine(), code -> code.loop(machine.agenda().hasDue(),
                due -> due.call(machine.self(), handle(), machine.agenda().takeFirst())));
    }

    private Function handle() {
        Local event = Local.internal("event", Scalar.INT);
        return machine.once("handle", Scalar.VOID, List.of(event), code -> {
            if (feedsItself) {
                count(code, line(code, onEvent(), event), false);
            } else {
                code.call(machine.self(), onEvent(), event);
            }
            settle(code);
        });
    }

    /** Takes eventless transitions and raised events, the former first, until neither is left. */
    private void settle(Code caller) {
        if (!hasEventless && machine.raised().isEmpty()) {
            return;
        }
        machine.callOnce(caller, "settle", chart().machine(), code -> code.loop(Expr.TRUE, round -> {
            Local line = hasEventless ? line(round, microstep("takeEventless", List.of())) : round.declare("line", NONE);
            round.when(hasEventless ? line.is(NONE) : Expr.TRUE, stable -> {
                stable.when(machine.raised().map(RaisedQueue::isEmpty).orElse(Expr.TRUE), done -> done.returns(null));
                machine.raised().ifPresent(
                        queue -> stable.assign(line, stable.resultOf(machine.self(), onEvent(), queue.takeFirst())));
            });
            count(round, line, machine.raised().isEmpty());
        }));
    }

    private Local line(Code code, Function step, Expr... arguments) {
        Expr line = code.resultOf(machine.self(), step, arguments);
        return line instanceof Local local ? local : code.declare("line", line);
    }

    private void count(Code code, Local line, boolean surelyTaken) {
        machine.lowering().faults().countTransition(code, chart().machine(), surelyTaken ? Expr.TRUE : line.isNot(NONE), line);
    }

    private Function onEvent() {
        return microstep("react", List.of(Local.internal("event", Scalar.INT)));
    }

    private Function microstep(String name, List<Local> arguments) {
        return machine.once(name, Scalar.INT, arguments, code -> {
            code.function().notes().add("Returns the model line of the transition taken, or 0 if none was.");
            microstep.write(code, arguments);
        });
    }
}
