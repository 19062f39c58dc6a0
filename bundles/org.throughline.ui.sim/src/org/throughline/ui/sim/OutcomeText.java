package org.throughline.ui.sim;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.Failure;
import org.throughline.trace.Seconds;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Sources;

/** How a run ended, or why there was none, with a link to the source of each failure. */
final class OutcomeText {
    private static final int MOST_LISTED = 50;
    private static final int MOST_LINES = 7;

    private final StyledText text;

    OutcomeText(Composite parent, Consumer<Location> opener) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(6, 2, 6, 4);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).applyTo(text);
        text.addListener(SWT.MouseMove,
                event -> text.setCursor(linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(SWT.MouseUp, event -> linkAt(event).filter(link -> event.button == 1).ifPresent(opener));
        parent.addListener(SWT.Resize, event -> fit());
    }

    void showErrors(List<Diagnostic> errors) {
        text.setText("");
        list(errors);
        fit();
    }

    void show(Replay replay, boolean outOfDate) {
        RunRecord record = replay.record();
        text.setText(NLS.bind(record.passed() ? Messages.passed : Messages.failed, record.name()));
        text.setStyleRange(new StyleRange(0, text.getCharCount(), Ui.colour(record.passed() ? "passed" : "failed"), null,
                SWT.BOLD));
        text.append(" " + NLS.bind(switch (record.outcome()) {
            case GOAL, COMPLETED -> record.passed() ? Messages.reachedGoal : Messages.reachedGoalBut;
            case FAILED -> Messages.metFailCondition;
            case TIMEOUT -> Messages.reachedLimit;
            case FAULT -> Messages.faulted;
        }, Seconds.text(record.timeMicros())));
        if (outOfDate) {
            addLine(Messages.outOfDate);
        }
        list(replay.failures().stream().map(Failure::diagnostic).toList());
        replay.recording().notice().ifPresent(this::addLine);
        fit();
    }

    private void list(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics.subList(0, Math.min(MOST_LISTED, diagnostics.size()))) {
            String place = Sources.describe(diagnostic.location());
            String line = (place + " " + diagnostic.message()).strip();
            addLine(line);
            StyleRange link = new StyleRange(text.getCharCount() - line.length(), place.length(), Ui.colour("string"), null);
            link.underline = true;
            link.data = diagnostic.location();
            text.setStyleRange(link);
        }
        if (diagnostics.size() > MOST_LISTED) {
            addLine(NLS.bind(Messages.more, diagnostics.size() - MOST_LISTED));
        }
    }

    private void addLine(String line) {
        text.append(text.getCharCount() == 0 ? line : "\n" + line);
    }

    private Optional<Location> linkAt(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof Location location ? Optional.of(location) : Optional.empty();
    }

    /** As tall as its text, up to a limit that leaves the course its room. */
    private void fit() {
        int width = Math.max(100, text.getParent().getClientArea().width - 30);
        GridData room = (GridData) text.getLayoutData();
        room.heightHint = Math.min(text.computeSize(width, SWT.DEFAULT).y, MOST_LINES * text.getLineHeight());
        room.exclude = text.getCharCount() == 0;
        text.setVisible(!room.exclude);
        text.requestLayout();
    }
}
