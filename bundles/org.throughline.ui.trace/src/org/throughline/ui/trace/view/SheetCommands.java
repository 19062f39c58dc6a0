package org.throughline.ui.trace.view;

import java.util.function.BiConsumer;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.throughline.trace.table.Nested;
import org.throughline.ui.link.Edits;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Sheet;

/** What every view with a sheet offers: Copy, Undo and Redo, folding, and a context menu. */
public final class SheetCommands {
    private SheetCommands() {
    }

    public static <R extends Nested> void install(IViewSite site, Sheet<R> sheet, BiConsumer<IMenuManager, R> filler) {
        IAction copy = Actions.of(Messages.copy, () -> {
            if (sheet.getDisplay().getFocusControl() instanceof Text field) {
                field.copy();
            } else {
                sheet.selection().map(sheet::describe).filter(line -> !line.isEmpty()).ifPresent(line -> copy(sheet, line));
            }
        });
        site.getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        Edits.installUndo(site);
        IMenuManager viewMenu = site.getActionBars().getMenuManager();
        viewMenu.add(Actions.of(Messages.expandAll, () -> sheet.setAllFolded(false)));
        viewMenu.add(Actions.of(Messages.collapseAll, () -> sheet.setAllFolded(true)));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> sheet.selection().ifPresent(row -> {
            shown.add(Actions.of(Messages.openText, () -> sheet.notifyListeners(SWT.DefaultSelection, new Event())));
            filler.accept(shown, row);
            shown.add(new Separator());
            shown.add(copy);
        }));
        sheet.setMenu(menu.createContextMenu(sheet));
    }

    private static void copy(Control owner, String line) {
        Clipboard clipboard = new Clipboard(owner.getDisplay());
        clipboard.setContents(new Object[] {line}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
