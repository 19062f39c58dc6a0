package org.throughline.ui.editor;

import java.util.Map;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.HandlerUtil;
import org.throughline.lang.ide.Change;
import org.throughline.lang.ide.assist.LineComments;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.Span;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Edits;

/** The commands that work on the caret of the editor in front. */
public abstract class SourceHandler extends AbstractHandler {
    abstract void run(Session session, Source source, Point selection);

    @Override
    public final Object execute(ExecutionEvent event) {
        Session.of(HandlerUtil.getActiveEditor(event)).ifPresent(session -> session.source().ifPresentOrElse(
                source -> run(session, source, session.viewer().getSelectedRange()), () -> session.tell(Messages.notInProject)));
        return null;
    }

    /** Open Declaration. */
    public static final class Declaration extends SourceHandler {
        @Override
        void run(Session session, Source source, Point selection) {
            Definitions.open(session, selection.x);
        }
    }

    /** Find References. */
    public static final class References extends SourceHandler {
        @Override
        void run(Session session, Source source, Point selection) {
            session.paints().nameAt(selection.x).ifPresentOrElse(
                    word -> NewSearchUI.runQueryInBackground(new ReferenceQuery(source, word.start(),
                            session.document().get().substring(word.start(), word.end()))),
                    () -> session.tell(Messages.noName));
        }
    }

    /** Format. */
    public static final class Format extends SourceHandler {
        @Override
        void run(Session session, Source source, Point selection) {
            Edits.plan(source.project(), Messages.format, live -> {
                if (live.view(source.file()).flatMap(FileView::draft).isPresent()) {
                    Ui.later(() -> session.tell(Messages.notFormatted));
                }
                return Edits.Plan.of(Change.in(live, Source.services(live).format(source.file())));
            }, edit -> { });
        }
    }

    /** Toggle Comment. It needs no model, so it acts at once. */
    public static final class Comment extends SourceHandler {
        @Override
        void run(Session session, Source source, Point selection) {
            String text = session.document().get();
            Edits.applyNow(source.project(), Messages.toggleComment, Edits.Plan.of(new Change(
                    LineComments.toggle(text, new Span(source.file(), selection.x, selection.y)), Map.of(source.file(), text))));
        }
    }
}
