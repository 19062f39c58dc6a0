package org.throughline.ui.diagram;

import java.util.Optional;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.live.Viewport;

/** The keyboard on the canvas. */
record Keys(DiagramView view, DiagramCanvas canvas, Palette palette, Gestures gestures, Editing editing) {
    void install() {
        canvas.addListener(SWT.KeyDown, event -> canvas.picture().ifPresent(picture -> pressed(event, picture)));
        canvas.addListener(SWT.Traverse, event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS || event.detail == SWT.TRAVERSE_MNEMONIC);
    }

    private void pressed(Event event, Picture picture) {
        event.doit = false;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> arrow(event, picture, -1, 0);
            case SWT.ARROW_RIGHT -> arrow(event, picture, 1, 0);
            case SWT.ARROW_UP -> arrow(event, picture, 0, -1);
            case SWT.ARROW_DOWN -> arrow(event, picture, 0, 1);
            case SWT.PAGE_DOWN -> go(picture.next(canvas.selection(), 1));
            case SWT.PAGE_UP -> go(picture.next(canvas.selection(), -1));
            case SWT.ESC -> escape();
            case SWT.CR, SWT.KEYPAD_CR -> enter(picture);
            case SWT.F2 -> canvas.selection().ifPresent(editing::renameOrEdit);
            case SWT.DEL -> canvas.selection().ifPresent(editing::delete);
            case SWT.BS -> canvas.selection().filter(thing -> Util.isMac()).ifPresent(editing::delete);
            default -> typed(event);
        }
    }

    private void typed(Event event) {
        switch (event.character) {
            case '+', '=' -> canvas.zoom(true);
            case '-' -> canvas.zoom(false);
            case '0' -> canvas.changeView(Viewport::fit);
            case '1' -> canvas.actualSize();
            case 'b', 'B' -> canvas.selection().ifPresent(view::toggleBreakpoint);
            default -> event.doit = true;
        }
    }

    private void arrow(Event event, Picture picture, int dx, int dy) {
        if ((event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0) {
            canvas.scroll(dx, dy);
        } else {
            go(canvas.selection().isEmpty() ? picture.next(Optional.empty(), 1)
                    : picture.neighbour(canvas.selection().get(), dx, dy));
        }
    }

    private void go(Optional<Thing> thing) {
        thing.ifPresent(next -> {
            view.select(thing);
            canvas.reveal(next);
        });
    }

    private void escape() {
        if (!gestures.cancel() && palette.tool() == Tool.SELECT) {
            view.select(Optional.empty());
        }
        palette.choose(Tool.SELECT);
    }

    private void enter(Picture picture) {
        Thing thing = canvas.selection().orElse(picture.background());
        if (gestures.finishAt(thing)) {
            return;
        }
        if (palette.tool() == Tool.SELECT) {
            view.open(thing.place());
        } else {
            gestures.use(thing, thing.face().centre());
        }
    }
}
