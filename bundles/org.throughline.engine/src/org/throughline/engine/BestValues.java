package org.throughline.engine;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.throughline.lang.edit.Edit;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Decoded;
import org.throughline.lang.source.Severity;
import org.throughline.lang.study.Site;
import org.throughline.lang.study.Studies;
import org.throughline.model.sim.Study;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/** Writes a study's best values into the model. */
final class BestValues {
    private static final String CODE = "cannot-apply";

    private BestValues() {
    }

    static void requireSearch(Study study) {
        if (Studies.isSweep(study)) {
            throw new EngineException(EngineException.Blame.USAGE, CODE,
                    study.getName() + " is a sweep, so it has no best values to apply.");
        }
    }

    static Edit edit(Project project, StudyModel model, StudyResult result) {
        StudyPlan plan = result.plan();
        requireSearch(model.study());
        Trial best = result.best().orElseThrow(() -> refuse("No trial of " + plan.name() + " passed and kept its specs"));
        List<String> names = model.sites().stream().map(site -> site.axis().name()).toList();
        if (!best.params().keySet().equals(Set.copyOf(names))) {
            throw refuse(plan.name() + " varies other params now");
        }
        Edit edit = new Edit(Site.write(project, model.sites(), names.stream().map(best.params()::get).toList()));
        if (!edit.replacements().isEmpty()) {
            Project.load(project.folder(), edit.apply(project)).diagnostics().stream()
                    .filter(found -> found.severity() == Severity.ERROR).findFirst()
                    .ifPresent(error -> {
                        throw refuse("With the best values the model would have an error at " + error.location() + " ("
                                + error.message() + ")");
                    });
        }
        return edit;
    }

    /** Each file keeps its encoding. Should one fail to be written, those before it are put back. */
    static void write(Project project, Edit edit) {
        Map<Path, byte[]> before = new LinkedHashMap<>();
        Map<Path, byte[]> after = new LinkedHashMap<>();
        for (String file : edit.files()) {
            Path path = project.folder().resolve(file);
            before.put(path, read(path));
            Decoded old = Decoded.of(before.get(path));
            if (!old.text().equals(project.text(file))) {
                throw refuse(file + " has changed since the study began. Run the command again");
            }
            String text = (old.hasByteOrderMark() ? "\uFEFF" : "") + edit.apply(file, old.text());
            if (!old.charset().newEncoder().canEncode(text)) {
                throw refuse(file + " is in " + old.charset() + ", which cannot spell the new value");
            }
            after.put(path, text.getBytes(old.charset()));
        }
        List<Path> written = new ArrayList<>();
        try {
            after.forEach((path, bytes) -> {
                AtomicFiles.write(path, bytes);
                written.add(path);
            });
        } catch (EngineException e) {
            written.forEach(path -> AtomicFiles.write(path, before.get(path)));
            throw e;
        }
    }

    private static byte[] read(Path file) {
        try {
            // Replacing a file asks only its folder for permission.
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw EngineException.cannot("change " + file, e);
        }
    }

    private static EngineException refuse(String reason) {
        return new EngineException(EngineException.Blame.INPUT, CODE, reason + ". Nothing was applied.");
    }
}
