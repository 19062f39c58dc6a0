package org.throughline.compiler;

import java.util.ArrayList;
import java.util.List;

import org.throughline.compiler.c.CPrinter;
import org.throughline.compiler.c.PosixThreads;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.java.JavaPrinter;
import org.throughline.compiler.lower.Lowering;
import org.throughline.compiler.platform.Application;
import org.throughline.compiler.platform.HakoniwaProgram;
import org.throughline.lang.structure.Components;
import org.throughline.model.design.Component;
import org.throughline.model.sim.Hardware;

/** Generates controller code for a robot: the code that checks run, without its coverage probes and logs. */
public final class CodeGenerator {
    private CodeGenerator() {
    }

    /**
     * The portable code, which for a platform is its C.
     * Needs: a project without errors. Guarantees: unchanged input gives identical bytes.
     */
    public static GeneratedCode generate(List<Component> controllers, Target target) {
        return new GeneratedCode(switch (target) {
            case JAVA -> java(controllers);
            case C, SPIKE, EV3RT, HAKONIWA -> portableC(controllers);
        }, List.of());
    }

    /** A folder that the platform's own build takes as it is: the controller, and all that runs it on the robot. */
    public static GeneratedCode application(Hardware target) {
        return Application.of(target);
    }

    /** A program with its Makefile that runs the controller of an EV3RT target against a Hakoniwa world. */
    public static GeneratedCode hakoniwaProgram(Hardware target) {
        return HakoniwaProgram.of(target);
    }

    /** The controllers share the classes they have in common. */
    private static List<GeneratedFile> java(List<Component> controllers) {
        Lowering lowering = new Lowering(controllers, false);
        JavaPrinter printer = new JavaPrinter(lowering.program(List.of()));
        List<GeneratedFile> files = new ArrayList<>(printer.print());
        controllers.stream().filter(Components::isAsync)
                .forEach(each -> files.add(printer.printThreads(lowering.layout(each).def())));
        return files;
    }

    /** Each controller stands alone, so that its two files can be copied into any application. */
    private static List<GeneratedFile> portableC(List<Component> controllers) {
        CPrinter.Batch batch = new CPrinter.Batch();
        List<GeneratedFile> files = new ArrayList<>();
        for (Component controller : controllers) {
            Lowering lowering = new Lowering(List.of(controller), false);
            ClassDef root = lowering.layout(controller).def();
            CPrinter printer = batch.printerOf(lowering.program(List.of()), root);
            files.addAll(printer.print());
            if (Components.isAsync(controller)) {
                files.addAll(PosixThreads.print(printer, root));
            }
        }
        return files;
    }
}
