package org.throughline.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.throughline.compiler.Backend;
import org.throughline.lang.project.Project;

/** Verifies a folder and replaces the results in its {@link BuildFolder}. */
public final class Verifying {
    private Verifying() {
    }

    /**
     * A run may start while a cancelled one is still ending: that one writes nothing more.
     *
     * @param opener is called once the earlier results are gone, since opening may fail or be cancelled
     * @param verdict hears the result before the reports, which take longer, are written
     */
    public static Verification verify(Path folder, Supplier<Project> opener, VerifyRequest request, Progress progress,
            Consumer<Verification> verdict) {
        BuildFolder build = BuildFolder.in(folder);
        build.discardResults();
        Verification verification = Verifier.evaluate(opener.get(), request, progress);
        verdict.accept(verification);
        Engine.step(progress, "Writing the report");
        build.write(verification, progress);
        return verification;
    }

    /** Verifies a small project in memory, so that the first real run finds the compiler and the simulator loaded. */
    public static Verification warmUp() {
        Map<String, String> texts = new HashMap<>();
        NewProjects.starterFiles().forEach((name, bytes) -> texts.put(name, new String(bytes, StandardCharsets.UTF_8)));
        return Verifier.evaluate(Project.of(texts), new VerifyRequest(Backend.JAVA, 1), Progress.NONE);
    }
}
