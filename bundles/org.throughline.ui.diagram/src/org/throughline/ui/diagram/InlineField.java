package org.throughline.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.ui.Ui;

/** A text field on the canvas. Enter or leaving it confirms, and Escape cancels. */
final class InlineField {
    /**
     * @param place in the scene
     * @param lines whether Shift+Enter starts a new line
     */
    record Question(Rect place, String text, String hint, boolean lines, Feedback feedback) {
        Question(Rect place, String text, String hint, boolean lines) {
            this(place, text, hint, lines, Feedback.NONE);
        }

        Question with(String typed) {
            return new Question(place, typed, hint, lines, feedback);
        }

        Question showing(List<Point> line, Thing target) {
            return new Question(place, text, hint, lines, new Feedback(line, Optional.empty(), Optional.of(target)));
        }
    }

    private static final int NARROWEST = 130;
    private static final int FRAME = Overlay.FRAME;

    private final DiagramCanvas canvas;
    private final Notice notice;
    private Text field;
    private Question question;
    private Consumer<String> answer;
    private boolean refused;

    InlineField(DiagramCanvas canvas, Notice notice) {
        this.canvas = canvas;
        this.notice = notice;
        canvas.onViewChange(this::place);
        // Not every platform gives a field of several lines a border that can be seen.
        canvas.addPaintListener(event -> {
            if (isOpen() && question.lines()) {
                new Overlay(event.gc, canvas.viewport(), canvas.theme()).frame(field.getBounds());
            }
        });
    }

    boolean isOpen() {
        return field != null;
    }

    /** @param refusal why its text was not taken a moment ago */
    void open(Question asked, Optional<Notice.Message> refusal, Consumer<String> receiver) {
        cancel();
        question = asked;
        answer = receiver;
        refused = refusal.isPresent();
        notice.say(refusal.orElse(Notice.Message.hint(asked.hint())));
        Text text = new Text(canvas, asked.lines() ? SWT.MULTI : SWT.SINGLE | SWT.BORDER);
        field = text;
        text.setText(asked.text());
        text.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = asked.hint()));
        text.addModifyListener(event -> place());
        text.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_ESCAPE
                && event.detail != SWT.TRAVERSE_RETURN);
        text.addListener(SWT.KeyDown, this::pressed);
        // Not when another window comes to the front, such as an input method's.
        text.addListener(SWT.FocusOut, event -> Ui.later(() -> {
            if (field == text && !text.isDisposed() && !text.isFocusControl()
                    && text.getDisplay().getActiveShell() == text.getShell()) {
                leave();
            }
        }));
        // The workbench's keys would act on the model: Ctrl+Z, for one, would undo the edit before this one.
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        text.addListener(SWT.FocusIn, event -> bindings.setKeyFilterEnabled(false));
        text.addListener(SWT.FocusOut, event -> bindings.setKeyFilterEnabled(true));
        text.addDisposeListener(event -> bindings.setKeyFilterEnabled(field == null || field == text || !field.isFocusControl()));
        text.moveAbove(null);
        place();
        text.setFocus();
        text.setSelection(refused ? text.getCharCount() : 0, text.getCharCount());
        canvas.feedback(asked.feedback());
    }

    /** Confirms, unless that very text was refused. */
    void leave() {
        if (isOpen() && refused && typed().equals(question.text())) {
            cancel();
        } else if (isOpen()) {
            confirm();
        }
    }

    void cancel() {
        if (isOpen()) {
            Text closing = field;
            field = null;
            if (closing.isFocusControl()) {
                canvas.forceFocus();
            }
            closing.setVisible(false);
            // Its own key event may still be on its way through the toolkit.
            Ui.later(closing::dispose);
            notice.clear();
            canvas.feedback(Feedback.NONE);
            canvas.redraw();
        }
    }

    private void pressed(Event event) {
        boolean enter = event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR;
        if (event.keyCode == SWT.ESC) {
            event.doit = false;
            cancel();
        } else if (isOpen() && enter && !(question.lines() && (event.stateMask & SWT.SHIFT) != 0)) {
            event.doit = false;
            confirm();
        }
    }

    private void confirm() {
        String typed = typed();
        cancel();
        answer.accept(typed);
    }

    private String typed() {
        return field.getText().replace("\r\n", "\n");
    }

    /** It grows with its text, and stays in sight. */
    private void place() {
        if (isOpen()) {
            Rectangle area = canvas.getClientArea();
            Rectangle wanted = Overlay.pixels(canvas.viewport().toWindow(question.place()));
            GC gc = new GC(field);
            int needed = gc.textExtent(field.getText()).x + 36;
            gc.dispose();
            int width = Math.min(area.width - 2 * FRAME, Math.max(NARROWEST, needed));
            int room = Math.max(40, area.height - notice.height());
            int height = Math.min(room, field.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
            field.setBounds(Math.max(FRAME, Math.min(wanted.x - 6, area.width - width - FRAME)),
                    Math.max(FRAME, Math.min(wanted.y - 6, room - height - FRAME)), width, height);
            canvas.redraw();
        }
    }
}
