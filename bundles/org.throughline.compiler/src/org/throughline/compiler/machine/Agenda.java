package org.throughline.compiler.machine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.emit.Code;
import org.throughline.compiler.emit.FaultKind;
import org.throughline.compiler.ir.Expr;
import org.throughline.compiler.ir.FieldDef;
import org.throughline.compiler.ir.Function;
import org.throughline.compiler.ir.IrType;
import org.throughline.compiler.ir.IrType.Scalar;
import org.throughline.compiler.ir.Local;
import org.throughline.compiler.ir.Name;
import org.throughline.compiler.lower.Expressions;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.types.Constants;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Cancel;
import org.throughline.model.design.EventName;

/** The generated list of running timers and queued events, kept in the order they are due; ties keep the order they came in. */
final class Agenda {
    /** How many events may wait. Timers have room of their own. */
    static final int MOST_EVENTS = 32;

    private final MachineContext machine;
    private final int timers;
    private final FieldDef clock;
    private final FieldDef count;
    private final FieldDef dues;
    private final FieldDef events;
    private final FieldDef tags;
    private final Map<String, Expr> cancelledTags = new HashMap<>();

    Agenda(MachineContext machine) {
        this.machine = machine;
        timers = machine.chart().mostTimers(machine.chart().root());
        clock = machine.field("clock", Scalar.LONG);
        clock.notes().add("Microseconds since the start.");
        count = machine.field("pendingCount", Scalar.INT);
        dues = machine.field("pendingDue", new IrType.Array(Scalar.LONG, MOST_EVENTS + timers));
        dues.notes().add("Running timers and queued events, the next one due first.");
        events = machine.field("pendingEvent", new IrType.Array(Scalar.INT, MOST_EVENTS + timers));
        tags = machine.field("pendingTag", events.type());
        for (Cancel cancel : EventTable.within(machine.component(), Cancel.class)) {
            cancelledTags.computeIfAbsent(EventNames.text(cancel.getTag()), name -> machine.owner().addConstant(
                    Name.internal(Name.upper("TAG", name)), cancel,
                            Expr.of(machine.events().highest() + 1 + cancelledTags.size())));
        }
    }

    Expr clock() {
        return clock.own();
    }

    void clear(Code code) {
        code.assign(clock.own(), Expr.of(0L));
        code.assign(count.own(), Expr.of(0));
    }

    Expr hasDue() {
        return count.own().above(Expr.of(0)).and(dues.own().at(Expr.of(0)).atMost(clock.own()));
    }

    /** What {@code cancel} knows a send by; zero where nothing cancels it. */
    Expr tag(EventName name) {
        return cancelledTags.getOrDefault(EventNames.text(name), Expr.of(0));
    }

    /** Seconds in the model as microseconds in the program. */
    Expr delay(Code code, Expression seconds, Expressions expressions) {
        if (seconds == null) {
            return Expr.of(0L);
        }
        OptionalLong constant = Constants.micros(seconds);
        if (constant.isEmpty()) {
            return machine.lowering().maths().micros(expressions.lowerAs(code, seconds, Scalar.REAL));
        }
        machine.lowering().probes().hitClassesNamedIn(code, seconds);
        return Expr.of(Math.max(0, constant.getAsLong()));
    }

    void queue(Code code, Expr event, Expr delay, Expr tag, EObject where) {
        Expr settled = delay instanceof Expr.Literal ? delay : code.declare("delay", delay);
        code.when(isFull(), full -> full.fail(FaultKind.QUEUE_FULL, where, Expr.of(MOST_EVENTS)));
        schedule(code, event, settled, tag);
    }

    /** For code outside the object. A delay of one microsecond keeps the event for the next tick. */
    void queueIn(Code code, Expr object, Expr event, EObject where) {
        code.when(waitingIn(object).is(Expr.of(MOST_EVENTS)),
                full -> full.fail(FaultKind.QUEUE_FULL, where, Expr.of(MOST_EVENTS)));
        code.call(object, scheduler(), event, Expr.of(1L), Expr.of(0));
    }

    private Expr isFull() {
        return (timers == 0 ? count.own() : waitingIn(machine.self())).is(Expr.of(MOST_EVENTS));
    }

    /** How many events wait in the object, not counting its timers. */
    Expr waitingIn(Expr object) {
        return Expr.invoke(object, machine.once("waitingEvents", Scalar.INT, List.of(), code -> {
            if (timers == 0) {
                code.returns(count.own());
                return;
            }
            Local waiting = code.declare("waiting", Expr.of(0));
            code.count(Expr.of(0), count.own(),
                    (each, i) -> each.when(machine.events().isNoTimer(events.own().at(i)), yes -> yes.add(waiting, 1)));
            code.returns(waiting);
        }));
    }

    void schedule(Code caller, Expr what, Expr after, Expr cancelTag) {
        caller.call(machine.self(), scheduler(), what, after, cancelTag);
    }

    private Function scheduler() {
        Local event = Local.internal("event", Scalar.INT);
        Local delay = Local.internal("delayMicros", Scalar.LONG);
        Local tag = Local.internal("tag", Scalar.INT);
        return machine.once("schedule", Scalar.VOID, List.of(event, delay, tag), code -> {
            Local due = code.declare("due", clock.own().plus(delay));
            Local place = code.declare("place", count.own());
            Expr before = place.minus(Expr.of(1));
            code.loop(place.above(Expr.of(0)).and(dues.own().at(before).above(due)), later -> {
                move(later, place, before);
                later.add(place, -1);
            });
            code.assign(dues.own().at(place), due);
            code.assign(events.own().at(place), event);
            code.assign(tags.own().at(place), tag);
            code.add(count.own(), 1);
        });
    }

    void cancel(Code caller, Expr cancelTag) {
        Local tag = Local.internal("tag", Scalar.INT);
        caller.call(machine.self(), machine.once("cancel", Scalar.VOID, List.of(tag), code -> {
            Local kept = code.declare("kept", Expr.of(0));
            code.count(Expr.of(0), count.own(), (each, i) -> each.when(tags.own().at(i).isNot(tag), other -> {
                move(other, kept, i);
                other.add(kept, 1);
            }));
            code.assign(count.own(), kept);
        }), cancelTag);
    }

    /** Removes the first entry and gives its event. */
    Expr takeFirst() {
        return Expr.invoke(machine.self(), machine.once("takePending", Scalar.INT, List.of(), code -> {
            Local event = code.declare("event", events.own().at(Expr.of(0)));
            code.add(count.own(), -1);
            code.count(Expr.of(0), count.own(), (each, i) -> move(each, i, i.plus(Expr.of(1))));
            code.returns(event);
        }));
    }

    private void move(Code code, Expr to, Expr from) {
        for (FieldDef column : List.of(dues, events, tags)) {
            code.assign(column.own().at(to), column.own().at(from));
        }
    }
}
