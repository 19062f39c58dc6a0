package org.throughline.ui.editor;

import java.util.List;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.lang.syntax.Names;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Refusals;

/** Renames what is at the caret, or at the place that the command's parameters give, in every file. */
public final class RenameHandler extends AbstractHandler {
    private static final Latest PREPARING = new Latest();

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        String file = event.getParameter("file");
        if (file != null) {
            prepare(shell, Source.of(ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(file))),
                    Integer.parseInt(event.getParameter("offset")));
        } else {
            Session.of(HandlerUtil.getActiveEditor(event)).ifPresent(session -> session.source().ifPresentOrElse(
                    source -> prepare(shell, source, session.viewer().getSelectedRange().x),
                    () -> session.tell(Messages.notInProject)));
        }
        return null;
    }

    private static void prepare(Shell shell, Source source, int offset) {
        PREPARING.<Runnable>ask(source.project(), live -> {
            try {
                Span name = Source.services(live).prepareRename(source.file(), offset);
                String text = live.text(source.file());
                return () -> ask(shell, source, name, text);
            } catch (RenameRefused refused) {
                return () -> Refusals.show(source.project(), Messages.rename, refused.getMessage(), List.of());
            }
        }, Runnable::run);
    }

    private static void ask(Shell shell, Source source, Span place, String text) {
        String old = Names.unquote(text.substring(place.offset(), place.end()));
        InputDialog dialog = new InputDialog(shell, Messages.rename, NLS.bind(Messages.newName, Ui.literal(old)), old,
                typed -> typed.isBlank() || typed.strip().equals(old) ? "" : null) {
            @Override
            protected void okPressed() {
                super.okPressed();
                rename(source, place, text, getValue());
            }
        };
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    /** @param text of the file, to which the place refers */
    static void rename(Source source, Span place, String text, String name) {
        String old = Names.unquote(text.substring(place.offset(), place.end()));
        Edits.plan(source.project(), NLS.bind(Messages.renaming, old, name.strip()), live -> {
            if (!live.text(source.file()).equals(text)) {
                throw new Edits.Refusal(Messages.textChanged);
            }
            try {
                return Edits.Plan.of(Source.services(live).rename(source.file(), place.offset(), name));
            } catch (RenameRefused refused) {
                throw new Edits.Refusal(refused.getMessage());
            }
        }, edit -> { });
    }
}
