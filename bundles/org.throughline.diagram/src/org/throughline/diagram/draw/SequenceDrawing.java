package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.RunStates;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.draw.RunStory.Happening;
import org.throughline.diagram.draw.RunStory.Kind;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.structure.Checks;
import org.throughline.model.design.Component;
import org.throughline.sim.run.Recording;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Seconds;

/** A run as a sequence diagram. Each happening has a row of its own, so there is nothing for ELK to decide. */
public final class SequenceDrawing {
    public static final int MOST_ROWS = 60;
    private static final int LAST_ROWS = 20;
    private static final double TEXT_WIDTH = 220;
    private static final double COLUMN = TEXT_WIDTH + 36;
    private static final double TIMES = 72;

    /** The middle of a lifeline, and how far down it has been drawn. It is drawn in stretches, between the boxes on it. */
    private static final class Lifeline {
        private double x;
        private double drawn;
        private EObject element;
    }

    private final Sheet sheet;
    private final CheckResult run;
    private final List<Lifeline> lifelines = new ArrayList<>();
    private final Map<String, Lifeline> parts = new HashMap<>();
    private Lifeline check;
    private Lifeline world;
    private double y;

    private SequenceDrawing(Heading title, CheckResult run) {
        this.run = run;
        sheet = new Sheet(title, run.check());
    }

    public static Scene of(Heading title, CheckResult run) {
        return new SequenceDrawing(title, run).draw();
    }

    private Scene draw() {
        Component controller = Checks.controller(run.check()).orElse(null);
        List<Happening> story = controller == null ? List.of() : RunStory.of(run, controller, sheet.wording());
        sheet.heading().add(sheet.say(run.passed() ? Phrase.PASSED_AFTER : Phrase.FAILED_AFTER,
                Seconds.text(run.record().timeMicros())), Role.REMARK, run.check())
                .add(run.record().recording().flatMap(Recording::notice).orElse(""), Role.REMARK, run.check());
        addLifelines(controller, story);
        double width = Math.max(sheet.heading().width() + Sheet.MARGIN, TIMES + lifelines.size() * COLUMN) + Sheet.MARGIN;
        long shownTime = -1;
        int skipped = 0;
        for (int i = 0; i < story.size(); i++) {
            Happening next = story.get(i);
            if (i >= MOST_ROWS - LAST_ROWS && i < story.size() - LAST_ROWS && next.kind() != Kind.FAILED) {
                skipped++;
                continue;
            }
            if (skipped > 0) {
                drawGap(skipped, width);
                skipped = 0;
            }
            if (next.micros() != shownTime) {
                shownTime = next.micros();
                sheet.line(Role.FRAME, run.check(), new Point(Sheet.MARGIN, y), new Point(width - Sheet.MARGIN, y));
                y += 7;
                new Lines(Double.MAX_VALUE).add(Seconds.text(shownTime), Role.REMARK, run.check()).draw(sheet, Sheet.MARGIN, y);
            }
            draw(next);
        }
        lifelines.forEach(lifeline -> interrupt(lifeline, y + 6, y + 6));
        return sheet.finish(new Rect(0, 0, width, y + 6 + Sheet.MARGIN));
    }

    private void addLifelines(Component controller, List<Happening> story) {
        check = addLifeline("«" + run.kind() + "»", run.name(), Role.LAYER, run.check());
        if (controller != null) {
            RunStates.components(controller).forEach((path, type) -> {
                if (path.isEmpty() || story.stream().anyMatch(one -> one.path().equals(path))) {
                    parts.put(path, addLifeline(path.isEmpty() ? "«controller»" : "«part»",
                            Words.between("", path, ": ") + Words.name(type), Role.COMPONENT, type));
                }
            });
        }
        if (story.stream().anyMatch(one -> one.kind() == Kind.WORLD)) {
            world = addLifeline("«world»", Checks.world(run.check()).map(Words::name).orElse(""), Role.LAYER, run.check());
        }
    }

    private Lifeline addLifeline(String stereotype, String name, Role role, EObject element) {
        Lifeline lifeline = new Lifeline();
        lifeline.x = Sheet.MARGIN + TIMES + (lifelines.size() + 0.5) * COLUMN;
        lifeline.element = element;
        Lines lines = new Lines(TEXT_WIDTH).add(stereotype, Role.REMARK, element).add(name, Role.NAME, element);
        double width = Math.max(110, lines.width() + 20);
        Rect box = new Rect(lifeline.x - width / 2, sheet.headingHeight() + 12, width, lines.height() + 12);
        sheet.box(role, element, box, 3);
        lines.drawCentred(sheet, box);
        lifeline.drawn = box.bottom();
        y = Math.max(y, box.bottom() + 12);
        lifelines.add(lifeline);
        return lifeline;
    }

    private void draw(Happening happening) {
        EObject element = happening.element();
        Lines lines = new Lines(TEXT_WIDTH).add(happening.text(), Role.BODY, element).add(happening.links(), Role.LINK, element);
        Lifeline part = parts.get(happening.path());
        switch (happening.kind()) {
            case STIMULUS -> {
                lines.drawCentred(sheet, (check.x + part.x) / 2, y);
                y += lines.height() + 3;
                sheet.edge(Role.EDGE, element, List.of(new Point(check.x, y), new Point(part.x, y)), Sheet.Tip.NONE,
                        Sheet.Tip.OPEN_ARROW);
                y += 10;
            }
            case STATE -> drawBox(part, lines, Role.STATE, element);
            case LOG -> drawBox(part, lines, Role.NOTE, element);
            case WORLD -> drawBox(world, lines, Role.SPEC, element);
            default -> drawBox(check, lines, happening.kind() == Kind.HELD ? Role.PASS : Role.FAIL, element);
        }
    }

    private void drawBox(Lifeline lifeline, Lines lines, Role role, EObject element) {
        Rect box = new Rect(lifeline.x - lines.width() / 2 - 10, y, lines.width() + 20, lines.height() + 8);
        interrupt(lifeline, box.y(), box.bottom());
        sheet.box(role, element, box, role == Role.STATE ? 9 : 2);
        lines.drawCentred(sheet, box);
        y = box.bottom() + 7;
    }

    private void drawGap(int skipped, double width) {
        Rect band = new Rect(Sheet.MARGIN, y, width - 2 * Sheet.MARGIN, 26);
        lifelines.forEach(lifeline -> interrupt(lifeline, band.y(), band.bottom()));
        sheet.box(Role.LAYER, run.check(), band, 2);
        new Lines(TEXT_WIDTH).add(sheet.say(skipped == 1 ? Phrase.ROW_LEFT_OUT : Phrase.ROWS_LEFT_OUT, skipped), Role.REMARK,
                run.check()).drawCentred(sheet, band);
        y = band.bottom() + 7;
    }

    private void interrupt(Lifeline lifeline, double from, double to) {
        sheet.line(Role.LIFELINE, lifeline.element, new Point(lifeline.x, lifeline.drawn), new Point(lifeline.x, from));
        lifeline.drawn = to;
    }
}
