package org.throughline.compiler.platform;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.throughline.compiler.GeneratedCode;
import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.c.CPrinter;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.lower.Lowering;
import org.throughline.lang.structure.Components;
import org.throughline.lang.types.Constants;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Component;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.Hardware;
import org.throughline.sim.run.Format;

/**
 * A POSIX program that is the controller for a Hakoniwa world, wired as an EV3RT target says. Needs: a project without errors.
 */
public final class HakoniwaProgram {
    private static final String FOLDER = "hakoniwa/";
    private static final List<String> FIXED = List.of("app_link.c", "app_link.h", "app_main.c", "app_options.c", "app_params.c");

    private HakoniwaProgram() {
    }

    public static GeneratedCode of(Hardware target) {
        Component component = target.getComponent();
        Lowering lowering = new Lowering(List.of(component), false);
        ClassDef root = lowering.layout(component).def();
        CPrinter printer = new CPrinter(lowering.program(List.of()), root);
        ControllerCalls calls = new ControllerCalls(lowering, component, printer.names());
        Template application = calls.functions(withParams(new Template(FOLDER + "app.c"), calls.params()), "tick");
        List<GeneratedFile> files = new ArrayList<>();
        files.add(new TaskFile(target, calls).wire(application, printer.names().init()).fill().toFile("app.c"));
        files.add(new Template(FOLDER + "app.h").with("period", Long.toString(Components.periodMicros(component))).fill()
                .toFile("app.h"));
        FIXED.forEach(name -> files.add(new Template(FOLDER + name).fill().toFile(name)));
        files.add(new Template(FOLDER + "Makefile").with("stem", printer.stem()).fill()
                .toFile("Makefile", "# " + GeneratedFile.MARK));
        files.addAll(new DeviceFiles(target, new HakoniwaDriver()).print());
        return Application.complete(files, printer, root);
    }

    private static Template withParams(Template template, List<ControllerCalls.Param> params) {
        Lines table = new Lines();
        Lines setters = new Lines();
        for (int index = 0; index < params.size(); index++) {
            ControllerCalls.Param param = params.get(index);
            Parameter declared = param.declaration();
            Format format = param.format();
            double least = format.type() == Format.Type.REAL ? -Double.MAX_VALUE : format == Format.INT ? Integer.MIN_VALUE : 0;
            double most = switch (format.type()) {
                case REAL -> Double.MAX_VALUE;
                case INT -> Integer.MAX_VALUE;
                case BOOL -> 1;
                case ENUM -> format.literals().size() - 1;
            };
            table.add(declared, "{" + quoted(param.path()) + ", " + bound(declared.getLow(), least) + ", "
                    + bound(declared.getHigh(), most) + ", " + (format.type() != Format.Type.REAL) + "},");
            String value = format.type() == Format.Type.REAL ? "value" : "(int32_t) value";
            setters.add(declared, "case " + index + ":\n    " + param.setter().apply(value) + "\n    break;");
        }
        return template.with("paramTable", table).with("paramSetters", setters);
    }

    private static double bound(Expression stated, double otherwise) {
        return Optional.ofNullable(stated).flatMap(Constants::numberOf).orElse(otherwise);
    }

    private static String quoted(String path) {
        StringBuilder text = new StringBuilder("\"");
        for (byte each : path.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = each > 0 && (Character.isLetterOrDigit(each) || "._[]".indexOf(each) >= 0);
            text.append(plain ? Character.toString(each) : String.format(Locale.ROOT, "\\%03o", each));
        }
        return text.append('"').toString();
    }
}
