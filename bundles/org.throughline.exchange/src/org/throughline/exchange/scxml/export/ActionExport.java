package org.throughline.exchange.scxml.export;

import java.util.Optional;
import java.util.OptionalLong;

import org.eclipse.emf.ecore.EObject;
import org.throughline.exchange.text.Spelling;
import org.throughline.exchange.xml.XmlWriter;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Abort;
import org.throughline.model.design.Assignment;
import org.throughline.model.design.Block;
import org.throughline.model.design.CallStatement;
import org.throughline.model.design.Cancel;
import org.throughline.model.design.EventName;
import org.throughline.model.design.IfStatement;
import org.throughline.model.design.Let;
import org.throughline.model.design.Log;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Raise;
import org.throughline.model.design.ReturnStatement;
import org.throughline.model.design.Send;
import org.throughline.model.design.Statement;

/** Writes statements as executable content, and what SCXML cannot say as an extension element. */
record ActionExport(EcmaScript script, XmlWriter xml) {
    private static final int MOST_INLINED_DEPTH = 4;

    void block(Block block) {
        if (block == null) {
            return;
        }
        if (leavesEarly(block)) {
            extension(block, "statement", "a block that 'return' or 'abort' leaves");
        } else {
            statement(block, 0);
        }
    }

    /** Keeps the element's text in the chart, and says that it does nothing there. */
    void extension(EObject element, String name, String what) {
        script.findings().warning(Location.of(element), "not-scxml", "SCXML cannot express " + what + ". It is kept as text in"
                + " <tl:" + name + ">, which other tools do not run.");
        xml.text("tl:" + name, SourceText.of(element));
    }

    /** The delay may be null. */
    void send(String event, String id, Expression delay) {
        OptionalLong micros = delay == null ? OptionalLong.empty() : Constants.micros(delay);
        xml.empty("send", "event", event, "id", id,
                "delay", micros.isPresent() ? Spelling.duration(micros.getAsLong()).replace(" ", "") : "",
                "delayexpr", delay != null && micros.isEmpty() ? script.operand(delay) + " * 1000 + 'ms'" : "");
    }

    private void statement(Statement statement, int inlined) {
        Identifiers ids = script.ids();
        if (statement instanceof Block block) {
            block.getStatements().forEach(inner -> statement(inner, inlined));
        } else if (statement instanceof Assignment assignment) {
            assign(script.of(assignment.getTarget()), stored(assignment), Types.of(assignment.getTarget()));
        } else if (statement instanceof Let let) {
            assign(ids.variable(let), let.getValue() == null ? EcmaScript.zero(Types.declared(let)) : script.of(let.getValue()),
                    Types.declared(let));
        } else if (statement instanceof IfStatement branch) {
            xml.element("if", () -> branches(branch, inlined), "cond", script.of(branch.getCondition()));
        } else if (statement instanceof Raise raise) {
            xml.empty("raise", "event", ids.event(raise.getEvent()));
        } else if (statement instanceof Send send && send.getReceiver() != null) {
            extension(send, "statement", "a send to a part");
        } else if (statement instanceof Send send) {
            EventName tag = send.getTag() == null ? send.getEvent() : send.getTag();
            send(ids.event(send.getEvent()), isCancelled(tag) ? ids.sendId(tag) : "", send.getDelay());
        } else if (statement instanceof Cancel cancel) {
            xml.empty("cancel", "sendid", ids.sendId(cancel.getTag()));
        } else if (statement instanceof Log log) {
            xml.empty("log", "label", log.getLabel(), "expr", log.getValue() == null ? "" : script.of(log.getValue()));
        } else if (statement instanceof CallStatement call) {
            inlinable(call).filter(body -> inlined < MOST_INLINED_DEPTH).ifPresentOrElse(body -> {
                xml.comment(SourceText.of(call));
                statement(body, inlined + 1);
            }, () -> extension(call, "statement", "this call"));
        } else {
            extension(statement, "statement", "a loop");
        }
    }

    private void branches(IfStatement branch, int inlined) {
        statement(branch.getThen(), inlined);
        if (branch.getOtherwise() instanceof IfStatement next) {
            xml.empty("elseif", "cond", script.of(next.getCondition()));
            branches(next, inlined);
        } else if (branch.getOtherwise() != null) {
            xml.empty("else");
            statement(branch.getOtherwise(), inlined);
        }
    }

    private void assign(String location, String value, Type type) {
        xml.empty("assign", "location", location, "expr", EcmaScript.copied(value, type));
    }

    private String stored(Assignment assignment) {
        String operator = assignment.getOperator();
        if (operator.equals("=")) {
            return script.of(assignment.getValue());
        }
        return script.combine(script.of(assignment.getTarget()), operator.substring(0, operator.length() - 1),
                assignment.getValue() == null ? "1" : script.operand(assignment.getValue()),
                Types.of(assignment.getTarget()) == Type.Primitive.INT);
    }

    /** Whether the op takes nothing and runs to its end, so that its body can stand in for a call. */
    static boolean isPlain(Operation operation) {
        return operation.getArguments().isEmpty() && operation.getBody() != null && !leavesEarly(operation.getBody());
    }

    private Optional<Block> inlinable(CallStatement statement) {
        if (statement.getExpression() instanceof Call call && call.getArguments().isEmpty()
                && call.getCallee() instanceof Reference name && name.getTarget() instanceof Operation operation) {
            return Optional.of(Hierarchy.implementation(script.component(), operation)).filter(ActionExport::isPlain)
                    .map(Operation::getBody);
        }
        return Optional.empty();
    }

    private boolean isCancelled(EventName tag) {
        return Hierarchy.chain(script.component()).stream().flatMap(type -> Places.within(type, Cancel.class).stream())
                .anyMatch(cancel -> EventNames.text(cancel.getTag()).equals(EventNames.text(tag)));
    }

    private static boolean leavesEarly(Block block) {
        return !Places.within(block, ReturnStatement.class).isEmpty() || !Places.within(block, Abort.class).isEmpty();
    }
}
