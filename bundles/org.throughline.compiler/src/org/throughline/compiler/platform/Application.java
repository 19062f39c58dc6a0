package org.throughline.compiler.platform;

import java.util.ArrayList;
import java.util.List;

import org.throughline.compiler.GeneratedCode;
import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.c.CPrinter;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.lower.Lowering;
import org.throughline.lang.hardware.Targets;
import org.throughline.lang.structure.Components;
import org.throughline.model.design.Component;
import org.throughline.model.design.Part;
import org.throughline.model.sim.Hardware;

/** The application folder for one target. Needs: a project without errors. */
public final class Application {
    public static final int STACK_BYTES = 8192;

    private Application() {
    }

    public static GeneratedCode of(Hardware target) {
        Component component = target.getComponent();
        Lowering lowering = new Lowering(List.of(component), false);
        ClassDef root = lowering.layout(component).def();
        CPrinter printer = new CPrinter(lowering.program(List.of()), root);
        List<Part> tasks = Components.isAsync(component) ? Components.parts(component) : List.of();
        List<GeneratedFile> files = new ArrayList<>();
        files.add(new TaskFile(target, new ControllerCalls(lowering, component, printer.names()))
                .print(printer.names().init(), !tasks.isEmpty()));
        files.addAll(new KernelFiles(target, tasks, printer.stem()).print());
        files.addAll(new DeviceFiles(target, Driver.of(Targets.platform(target).orElseThrow())).print());
        return complete(files, printer, root);
    }

    /** Adds the controller and the user's hooks. */
    static GeneratedCode complete(List<GeneratedFile> files, CPrinter printer, ClassDef root) {
        files.add(new Template("app_user.h").with("controllerHeader", printer.stem() + ".h")
                .with("Controller", printer.names().of(root)).fill().toFile("app_user.h"));
        files.addAll(printer.print());
        return new GeneratedCode(files, List.of(new GeneratedFile("app_user.c", Template.read("app_user.c"), List.of())));
    }
}
