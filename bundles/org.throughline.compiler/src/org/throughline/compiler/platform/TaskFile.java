package org.throughline.compiler.platform;

import java.util.List;
import java.util.stream.IntStream;

import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.print.SourceWriter;
import org.throughline.lang.hardware.Kernel;
import org.throughline.lang.hardware.Targets;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.EdgeClause;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.WireClause;

/** Writes app.c: the tasks, and the target's connections, values and events. */
final class TaskFile {
    private final Hardware target;
    private final ControllerCalls calls;
    private final Lines edgeCounts = new Lines();
    private final Lines readInputs = new Lines();
    private final Lines writeOutputs = new Lines();
    private final Lines postEvents = new Lines();
    private final Lines forgetEdges = new Lines();
    private final Lines settings = new Lines();
    private final Lines startEvents = new Lines();

    TaskFile(Hardware target, ControllerCalls calls) {
        this.target = target;
        this.calls = calls;
        List<EdgeClause> edges = Checks.clauses(target, EdgeClause.class);
        if (!edges.isEmpty()) {
            readInputs.add("const app_readings_t before = readings;");
        }
        readInputs.add("app_devices_read(&readings);");
        Checks.clauses(target, WireClause.class).forEach(this::wire);
        IntStream.range(0, edges.size()).forEach(i -> edge(edges.get(i), "presses_" + (i + 1)));
        Checks.clauses(target, SetClause.class).forEach(set -> calls.set(set).forEach(line -> settings.add(set, line)));
        Checks.clauses(target, SendClause.class).forEach(send -> startEvents.add(send, calls.post(send)));
    }

    private void wire(WireClause wire) {
        if (Targets.deviceOf(wire.getFrom()).isPresent()) {
            readInputs.add(wire, calls.set(wire.getTo(), "readings." + Fitted.memberOf(wire.getFrom())));
        } else {
            writeOutputs.add(wire, "commands." + Fitted.memberOf(wire.getTo()) + " = " + calls.get(wire.getFrom()) + ";");
        }
    }

    /** Presses are counted because an asynchronous controller takes events only while all its parts rest. */
    private void edge(EdgeClause edge, String count) {
        edgeCounts.add(edge, "static uint32_t " + count + ";" + SourceWriter.trailingComment(SourceText.of(edge)));
        readInputs.add(edge, "if (readings.%1$s && !before.%1$s) {\n    %2$s++;\n}".formatted(Fitted.memberOf(edge.getSignal()),
                count));
        postEvents.add(edge, "for (; %1$s > 0; %1$s--) {\n    %2$s\n}".formatted(count, calls.post(edge.getAction())));
        forgetEdges.add(edge, count + " = 0; // Held down since before the start, which is no press.");
    }

    GeneratedFile print(String init, boolean hasPartTasks) {
        Template scheduler = hasPartTasks
                ? calls.functions(new Template("many-tasks.c"), "latch", "run", "publish", "taskPeriodMicros", "taskPhaseMicros")
                        .with("TASK_COUNT", calls.constant("TASK_COUNT"))
                : calls.functions(new Template("one-task.c"), "tick");
        return wire(new Template("app.c"), init)
                .with("microsPerUnit", Targets.kernel(target).orElseThrow() == Kernel.HRP2 ? "1000" : "1")
                .with("PERIOD_MICROS", calls.constant("PERIOD_MICROS")).with("scheduler", scheduler.fill()).fill()
                        .toFile("app.c");
    }

    /** Fills the gaps that do not depend on what keeps the period. */
    Template wire(Template template, String init) {
        return calls.faults(calls.functions(template, "start", "getFault")).with("init", init).with("edgeCounts", edgeCounts)
                .with("readInputs", readInputs).with("writeOutputs", writeOutputs).with("postEvents", postEvents)
                .with("settings", settings).with("forgetEdges", forgetEdges).with("startEvents", startEvents);
    }
}
