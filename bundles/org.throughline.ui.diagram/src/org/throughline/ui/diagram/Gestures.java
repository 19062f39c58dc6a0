package org.throughline.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.live.Viewport;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.ui.Ui;
import org.throughline.ui.diagram.Notice.Message;

/** The mouse on the canvas. A line is drawn by dragging, or by a click at each end. */
final class Gestures {
    private static final double SLOP = 4;

    private final DiagramView view;
    private final DiagramCanvas canvas;
    private final Palette palette;
    private final Editing editing;
    private final Notice notice;
    private Drag drag;
    /** In the window, while a button is down. */
    private Point pressed;
    private Point panStart;
    private boolean moved;
    private boolean awaitsSecondClick;

    Gestures(DiagramView view, DiagramCanvas canvas, Palette palette, Editing editing, Notice notice) {
        this.view = view;
        this.canvas = canvas;
        this.palette = palette;
        this.editing = editing;
        this.notice = notice;
        listen(SWT.MouseDown, this::down);
        listen(SWT.MouseMove, this::move);
        listen(SWT.MouseUp, this::up);
        listen(SWT.MouseDoubleClick, this::doubleClick);
        listen(SWT.MouseVerticalWheel, this::wheel);
        palette.onDrop(this::dropped);
    }

    /** Whether there was anything to cancel. */
    boolean cancel() {
        boolean busy = drag != null || panStart != null;
        drag = null;
        pressed = null;
        panStart = null;
        awaitsSecondClick = false;
        canvas.feedback(Feedback.NONE);
        canvas.setCursor(null);
        tip("");
        return busy;
    }

    /** Uses the palette's tool on a thing, as a click on it does. */
    void use(Thing clicked, Point at) {
        Tool tool = palette.tool();
        Optional<Thing> subject = tool.subject(picture(), clicked);
        if (subject.isEmpty()) {
            notice.say(Message.warning(ToolTexts.of(tool).hint(), Optional.empty()));
        } else if (tool.connects()) {
            drag = Drag.connecting(editing, tool, subject.get(), at);
            awaitSecondClick();
        } else {
            palette.choose(Tool.SELECT);
            editing.add(tool, subject.get(), at);
        }
    }

    /** Ends a line that awaits its other end, if there is one. */
    boolean finishAt(Thing thing) {
        Drag ending = drag;
        if (ending != null) {
            palette.choose(Tool.SELECT);
            cancel();
            if (ending.accepts().test(thing)) {
                ending.drop().accept(thing);
            } else {
                notice.say(Message.warning(ending.complaint(), Optional.empty()));
            }
        }
        return ending != null;
    }

    private void listen(int type, BiConsumer<Event, Point> listener) {
        canvas.addListener(type, event -> {
            if (canvas.picture().isPresent()) {
                listener.accept(event, new Point(event.x, event.y));
            }
        });
    }

    private void down(Event event, Point mouse) {
        if (editing.field().isOpen()) {
            editing.field().leave();
            return;
        }
        canvas.forceFocus();
        Point at = canvas.viewport().toScene(mouse);
        if (event.button == 1 && awaitsSecondClick) {
            finishAt(picture().boxAt(at));
            return;
        }
        cancel();
        pressed = mouse;
        moved = false;
        Tool tool = palette.tool();
        if (event.button == 2) {
            panStart = canvas.viewport().scrolled();
        } else if (event.button != 1) {
            pressed = null;
            palette.choose(Tool.SELECT);
            view.select(Optional.of(thingAt(at)));
        } else if (tool.connects()) {
            drag = tool.subject(picture(), picture().boxAt(at)).map(from -> Drag.connecting(editing, tool, from, at))
                    .orElse(null);
        } else if (tool == Tool.SELECT) {
            notice.clear();
            drag = canvas.selection().flatMap(selected -> grip(selected, mouse)).orElseGet(() -> select(at, mouse));
        }
    }

    /** Returns what dragging from here would do; null for a pan. */
    private Drag select(Point at, Point mouse) {
        Thing thing = thingAt(at);
        view.select(Optional.of(thing));
        // The lines of text in a state are part of it to the hand.
        Thing held = thing.sort() == Sort.BEHAVIOUR ? thing.parent().orElse(thing) : thing;
        Optional<Drag> end = thing.ends().isEmpty() ? Optional.empty() : grip(thing, mouse);
        if (end.isPresent() || !held.sort().canBeMoved()) {
            panStart = end.isPresent() ? null : canvas.viewport().scrolled();
            return end.orElse(null);
        }
        return Drag.moving(editing, held, at);
    }

    private Optional<Drag> grip(Thing thing, Point mouse) {
        Viewport viewport = canvas.viewport();
        return Overlay.connector(thing, viewport).filter(place -> place.distance(mouse) <= Overlay.GRIP + 1)
                .map(place -> Drag.connecting(editing, Tool.TRANSITION, thing, viewport.toScene(place)))
                .or(() -> thing.ends().stream().filter(end -> viewport.toWindow(end.place()).distance(mouse) <= Overlay.GRIP + 1)
                        .min(Comparator.comparingDouble(end -> viewport.toWindow(end.place()).distance(mouse)))
                        .map(end -> Drag.retargeting(editing, thing, end)));
    }

    private void move(Event event, Point mouse) {
        moved |= pressed != null && pressed.distance(mouse) > SLOP;
        Point at = canvas.viewport().toScene(mouse);
        if (panStart != null && moved) {
            cursor(SWT.CURSOR_SIZEALL);
            canvas.changeView(viewport -> viewport.scrollTo(panStart.x() + pressed.x() - mouse.x(),
                    panStart.y() + pressed.y() - mouse.y()));
        } else if (drag != null && (moved || awaitsSecondClick)) {
            Optional<Thing> target = Optional.of(picture().boxAt(at)).filter(drag.accepts());
            cursor(target.isPresent() ? SWT.CURSOR_CROSS : SWT.CURSOR_NO);
            canvas.feedback(drag.feedback().apply(at, target));
            canvas.changeView(viewport -> viewport.reveal(Rect.around(at, 0)));
            tip("");
        } else if (pressed == null && !editing.field().isOpen()) {
            hover(at, mouse);
        }
    }

    private void hover(Point at, Point mouse) {
        if (palette.tool() == Tool.SELECT) {
            boolean gripped = canvas.selection().flatMap(selected -> grip(selected, mouse)).isPresent();
            cursor(gripped ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW);
            tip(!gripped ? thingAt(at).tip() : canvas.selection().get().sort() == Sort.STATE ? Messages.hintTransition : "");
        } else {
            Optional<Thing> subject = palette.tool().subject(picture(), picture().boxAt(at));
            cursor(subject.isPresent() ? SWT.CURSOR_CROSS : SWT.CURSOR_NO);
            canvas.feedback(new Feedback(List.of(), Optional.empty(), subject));
            tip("");
        }
    }

    private void up(Event event, Point mouse) {
        if (pressed == null) {
            return;
        }
        pressed = null;
        Point at = canvas.viewport().toScene(mouse);
        if (drag != null && moved) {
            finishAt(picture().boxAt(at));
        } else if (event.button == 1 && palette.tool() != Tool.SELECT) {
            use(picture().boxAt(at), at);
        } else {
            cancel();
        }
    }

    private void dropped(int screenX, int screenY) {
        org.eclipse.swt.graphics.Point mouse = canvas.toControl(screenX, screenY);
        if (canvas.getClientArea().contains(mouse)) {
            Point at = canvas.viewport().toScene(new Point(mouse.x, mouse.y));
            use(picture().boxAt(at), at);
        }
    }

    private void awaitSecondClick() {
        awaitsSecondClick = true;
        notice.say(Message.hint(Messages.pickTarget));
    }

    private void doubleClick(Event event, Point mouse) {
        if (event.button == 1 && !editing.field().isOpen() && palette.tool() == Tool.SELECT) {
            cancel();
            canvas.selection().ifPresent(thing -> {
                if (thing.hasText() && thing.sort() != Sort.FIELD_LINE) {
                    editing.edit(thing);
                } else if (thing.sort() != Sort.OTHER && Editing.canRename(thing)) {
                    editing.renameOrEdit(thing);
                } else {
                    view.open(thing.place());
                }
            });
        }
    }

    private void wheel(Event event, Point mouse) {
        if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            canvas.changeView(viewport -> viewport.step(event.count > 0, mouse));
        }
    }

    private Thing thingAt(Point at) {
        return picture().at(at, SLOP / canvas.viewport().zoom());
    }

    private Picture picture() {
        return canvas.picture().orElseThrow();
    }

    private void cursor(int style) {
        canvas.setCursor(canvas.getDisplay().getSystemCursor(style));
    }

    private void tip(String text) {
        String wanted = text.isEmpty() ? null : Ui.literal(text);
        if (!Objects.equals(wanted, canvas.getToolTipText())) {
            canvas.setToolTipText(wanted);
        }
    }
}
