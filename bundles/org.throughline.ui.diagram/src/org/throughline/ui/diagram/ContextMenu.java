package org.throughline.ui.diagram;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.throughline.diagram.live.Changes;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.model.design.Phase;
import org.throughline.ui.Ui;

/** Offers every edit for the selection, so that none needs the mouse. */
record ContextMenu(DiagramView view, DiagramCanvas canvas, Editing editing, List<IAction> common) {
    void install() {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> canvas.picture().ifPresent(picture -> fill(menu, picture)));
        canvas.setMenu(manager.createContextMenu(canvas));
        canvas.addDisposeListener(event -> manager.dispose());
    }

    static Action action(String text, ImageDescriptor icon, Runnable work) {
        return new Action(text, icon) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    private void fill(IMenuManager menu, Picture picture) {
        Thing thing = canvas.selection().orElse(picture.background());
        menu.add(action(Messages.open, null, () -> view.open(thing.place())));
        menu.add(new Separator());
        addTools(menu, picture, thing);
        menu.add(new Separator());
        if (Editing.canRename(thing)) {
            menu.add(action(Messages.rename, null, () -> editing.renameOrEdit(thing)));
        }
        if (thing.hasText()) {
            menu.add(action(Messages.editText, null, () -> editing.edit(thing)));
        }
        if (thing.sort() == Sort.STATE || thing.sort() == Sort.FINAL) {
            menu.add(action(Messages.entry, null, () -> editing.editBehaviour(thing, Phase.ENTRY)));
            if (thing.sort() == Sort.STATE) {
                menu.add(action(Messages.during, null, () -> editing.editBehaviour(thing, Phase.DO)));
            }
            menu.add(action(Messages.exit, null, () -> editing.editBehaviour(thing, Phase.EXIT)));
        }
        addEnds(menu, picture, thing);
        menu.add(choice(Messages.moveInto, null, picture, to -> Changes.canMove(thing, to), to -> editing.move(thing, to)));
        if (thing.sort().canBeDeleted() && !thing.isBackground()) {
            menu.add(action(Messages.delete, PlatformUI.getWorkbench().getSharedImages()
                    .getImageDescriptor(ISharedImages.IMG_TOOL_DELETE), () -> editing.delete(thing)));
        }
        menu.add(new Separator());
        if (view.canBreakAt(thing)) {
            Action breakpoint = action(Messages.breakpoint, null, () -> view.toggleBreakpoint(thing));
            breakpoint.setChecked(canvas.marks().breakpoints().containsKey(thing));
            menu.add(breakpoint);
        }
        menu.add(new Separator());
        common.forEach(menu::add);
    }

    private void addTools(IMenuManager menu, Picture picture, Thing thing) {
        MenuManager add = new MenuManager(Messages.add);
        menu.add(add);
        for (Tool tool : Tool.of(picture.kind())) {
            String label = ToolTexts.of(tool).label();
            if (tool.startsAt(thing.sort()) && tool.connects()) {
                add.add(choice(label, ToolTexts.icon(tool), picture, to -> tool.endsAt(thing, to),
                        to -> editing.connect(tool, thing, to)));
            } else if (tool.startsAt(thing.sort())) {
                boolean initial = tool == Tool.INITIAL;
                (initial ? menu : add).add(action(initial ? Messages.makeInitial : label, ToolTexts.icon(tool),
                        () -> editing.add(tool, thing, thing.face().centre())));
            }
        }
    }

    private void addEnds(IMenuManager menu, Picture picture, Thing line) {
        for (Thing.End end : line.ends()) {
            menu.add(choice(end.head() ? Messages.target : Messages.source, null, picture,
                    to -> Changes.canRetarget(line, end, to), to -> editing.retarget(line, end, to)));
        }
        if (line.ends().isEmpty()) {
            Thing.End head = new Thing.End(line.face().centre(), true, 0);
            menu.add(choice(Messages.target, null, picture, to -> Changes.canRetarget(line, head, to),
                    to -> editing.setTarget(line, to)));
        }
    }

    /** A submenu of things, which does not show if there are none. */
    private static MenuManager choice(String text, ImageDescriptor icon, Picture picture, Predicate<Thing> fits,
            Consumer<Thing> chosen) {
        MenuManager menu = new MenuManager(text, icon, null);
        // The tab keeps an at sign in a name from being read as an accelerator.
        picture.things().stream().filter(fits).forEach(thing -> menu.add(action(Ui.literal(pathOf(thing))
                + (pathOf(thing).contains("@") ? "\t" : ""), null, () -> chosen.accept(thing))));
        return menu;
    }

    private static String pathOf(Thing thing) {
        return switch (thing.sort()) {
            case MACHINE -> Messages.topLevel;
            case FILE -> thing.place().file();
            default -> thing.parent().filter(parent -> parent.sort() == Sort.STATE).map(parent -> pathOf(parent) + ".").orElse("")
                    + thing.name();
        };
    }
}
