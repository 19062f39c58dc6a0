package org.throughline.ui.sim;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.throughline.engine.replay.Replay;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.sim.run.Fault;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.Failure;
import org.throughline.trace.Seconds;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Sources;
import org.throughline.ui.sim.chart.Palette;
import org.throughline.ui.sim.session.Run;
import org.throughline.ui.sim.session.Session;

/** How a run ended, or why there was none, with links to the source and the moment of each failure. */
final class OutcomeText {
    private static final int MOST_LISTED = 50;
    private static final int MOST_LINES = 7;

    private final StyledText text;
    private final Consumer<Location> opener;

    OutcomeText(Composite parent, Consumer<Location> opener) {
        this.opener = opener;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(6, 2, 6, 4);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).applyTo(text);
        text.addListener(SWT.MouseMove,
                event -> text.setCursor(linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(SWT.MouseUp, event -> linkAt(event).filter(link -> event.button == 1).ifPresent(Runnable::run));
        parent.addListener(SWT.Resize, event -> fit());
    }

    void showErrors(List<Diagnostic> errors) {
        text.setText("");
        list(errors, error -> {
            addLink(Sources.describe(error.location()), () -> opener.accept(error.location()));
            text.append(error.message());
        });
        fit();
    }

    void show(Run run, boolean outOfDate) {
        Replay replay = run.replay();
        RunRecord record = replay.record();
        text.setText(replay.isSteered() ? Messages.steered
                : NLS.bind(record.passed() ? Messages.passed : Messages.failed, record.name()));
        text.setStyleRange(new StyleRange(0, text.getCharCount(),
                replay.isSteered() ? Palette.steered() : Ui.colour(record.passed() ? "passed" : "failed"), null, SWT.BOLD));
        text.append(" " + NLS.bind(switch (record.outcome()) {
            case GOAL -> record.passed() ? Messages.reachedGoal : Messages.reachedGoalBut;
            case COMPLETED -> Messages.completed;
            case FAILED -> Messages.metFailCondition;
            case TIMEOUT -> Messages.reachedLimit;
            case FAULT -> Messages.faulted;
        }, Seconds.text(record.timeMicros())));
        if (outOfDate) {
            text.append("\n" + Messages.outOfDate);
        }
        list(replay.skipped(), reason -> text.append(NLS.bind(Messages.skipped, reason)));
        list(replay.failures(), failure -> addFailure(run, failure));
        addQuantities(record);
        if (replay.recording().stride() > 1) {
            text.append("\n" + NLS.bind(Messages.thinned, replay.recording().stride()));
        }
        if (!replay.complete() || replay.recording().omitted() > 0) {
            text.append("\n" + Messages.incomplete);
        }
        fit();
    }

    private void addQuantities(RunRecord record) {
        if (!record.measures().isEmpty()) {
            text.append("\n" + NLS.bind(Messages.measures, record.measures().stream()
                    .map(each -> each.name() + " = " + (each.reached() ? each.text() : Messages.notReached))
                    .collect(Collectors.joining(", "))));
        }
        if (!record.drawn().isEmpty()) {
            text.append("\n" + NLS.bind(Messages.drawn, Long.toString(record.seed()), Quantity.list(record.drawn())));
        }
    }

    private void addFailure(Run run, Failure failure) {
        addLink(Sources.describe(failure.location()), () -> opener.accept(failure.location()));
        addLink(NLS.bind(Messages.atTime, Seconds.text(failure.timeMicros())),
                () -> Session.shared().playback().seek(failure.timeMicros()));
        text.append(run.replay().record().fault().filter(fault -> failure.code().equals("fault")).map(Fault::message)
                .orElseGet(() -> Texts.source(run.texts(), failure.location())));
        if (!failure.values().isEmpty()) {
            text.append(" — " + failure.values());
        }
        if (!failure.activeStates().isEmpty()) {
            text.append(" — " + NLS.bind(Messages.activeStates, failure.activeStates()));
        }
    }

    private <T> void list(List<T> items, Consumer<T> writer) {
        for (T item : items.subList(0, Math.min(MOST_LISTED, items.size()))) {
            text.append(text.getCharCount() == 0 ? "" : "\n");
            writer.accept(item);
        }
        if (items.size() > MOST_LISTED) {
            text.append("\n" + NLS.bind(Messages.more, items.size() - MOST_LISTED));
        }
    }

    private void addLink(String label, Runnable action) {
        if (!label.isEmpty()) {
            StyleRange link = new StyleRange(text.getCharCount(), label.length(), Palette.series(0), null);
            link.underline = true;
            link.data = action;
            text.append(label + "  ");
            text.setStyleRange(link);
        }
    }

    private Optional<Runnable> linkAt(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof Runnable action ? Optional.of(action) : Optional.empty();
    }

    /** As tall as its text, up to a limit that leaves the course its room. */
    private void fit() {
        Rectangle view = text.getParent().getClientArea();
        int lines = Math.max(2, Math.min(MOST_LINES, view.height / 5 / text.getLineHeight()));
        GridData room = (GridData) text.getLayoutData();
        room.heightHint = Math.min(text.computeSize(Math.max(100, view.width - 30), SWT.DEFAULT).y - 6,
                lines * text.getLineHeight());
        room.exclude = text.getCharCount() == 0;
        text.setVisible(!room.exclude);
        text.requestLayout();
    }
}
