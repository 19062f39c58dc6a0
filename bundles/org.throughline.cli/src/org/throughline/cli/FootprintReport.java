package org.throughline.cli;

import java.util.List;
import java.util.Locale;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.throughline.compiler.Footprint;
import org.throughline.compiler.Target;
import org.throughline.compiler.ToolchainException;
import org.throughline.engine.Engine;
import org.throughline.engine.StackAdvice;
import org.throughline.lang.project.Project;

/** Says how much of a robot's memory the generated controllers take. Not being able to tell is no failure. */
final class FootprintReport {
    private FootprintReport() {
    }

    static void print(Output output, Project project, List<String> components, Target target) {
        JsonArray sizes = output.json().getAsJsonArray("sizes");
        for (String component : components) {
            Footprint size;
            try {
                size = Engine.measure(project, component, target, output.progress());
            } catch (ToolchainException e) {
                skip(output, e.getMessage());
                return;
            }
            sizes.add(json(component, size));
            output.line(String.format(Locale.ROOT,
                    "%s on %s (-Os): flash %,d bytes (%,d without library routines), RAM %,d bytes, %s.",
                    Text.plain(component), size.cpu(), size.flash(), size.ownFlash(), size.ram(), size.stack().isEmpty()
                            ? "stack not known" : String.format(Locale.ROOT, "stack %,d bytes", size.stack().getAsLong())));
            output.report(StackAdvice.of(component, size, target));
        }
    }

    static void skip(Output output, String reason) {
        output.json().addProperty("sizesSkipped", reason);
        output.line("Flash and RAM were not measured: " + Text.plain(reason));
    }

    private static JsonObject json(String component, Footprint size) {
        JsonObject json = new JsonObject();
        json.addProperty("component", component);
        json.addProperty("cpu", size.cpu());
        json.addProperty("flash", size.flash());
        json.addProperty("ownFlash", size.ownFlash());
        json.addProperty("ram", size.ram());
        json.addProperty("stack", size.stack().isPresent() ? Long.valueOf(size.stack().getAsLong()) : null);
        return json;
    }
}
