package org.throughline.ui.app;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.ide.IDEActionFactory;
import org.throughline.ui.Messages;

/** The menu bar and the toolbar. Our own commands join them through plugin.xml. */
final class Menus extends ActionBarAdvisor {
    private IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager create = new MenuManager(Messages.menuNew, "new");
        create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window));
        MenuManager file = new MenuManager(Messages.menuFile, IWorkbenchActionConstants.M_FILE);
        file.add(create);
        group(file, "open");
        group(file, "closing", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(file, "saving", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        group(file, "resource", ActionFactory.RENAME, ActionFactory.REFRESH);
        group(file, "exchange", ActionFactory.IMPORT, ActionFactory.EXPORT);
        group(file, IWorkbenchActionConstants.MB_ADDITIONS);
        group(file, "leaving", ActionFactory.QUIT);
        bar.add(file);

        MenuManager edit = new MenuManager(Messages.menuEdit, IWorkbenchActionConstants.M_EDIT);
        group(edit, "undoing", ActionFactory.UNDO, ActionFactory.REDO);
        group(edit, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(edit, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(edit, "finding", ActionFactory.FIND);
        edit.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        group(edit, IWorkbenchActionConstants.MB_ADDITIONS);
        bar.add(edit);

        MenuManager navigate = new MenuManager(Messages.menuNavigate, IWorkbenchActionConstants.M_NAVIGATE);
        group(navigate, IWorkbenchActionConstants.OPEN_EXT + "2");
        group(navigate, "problems", ActionFactory.NEXT, ActionFactory.PREVIOUS);
        group(navigate, IWorkbenchActionConstants.MB_ADDITIONS);
        group(navigate, "history", ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
        bar.add(navigate);

        MenuManager project = new MenuManager(Messages.menuProject, IWorkbenchActionConstants.M_PROJECT);
        group(project, "building", IDEActionFactory.BUILD_CLEAN, IDEActionFactory.BUILD_AUTOMATICALLY);
        group(project, IWorkbenchActionConstants.MB_ADDITIONS);
        bar.add(project);

        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

        MenuManager views = new MenuManager(Messages.menuShowView, "showView");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        MenuManager windows = new MenuManager(Messages.menuWindow, IWorkbenchActionConstants.M_WINDOW);
        // The platform puts its Editor and Appearance menus after this name.
        windows.add(new GroupMarker(ActionFactory.OPEN_NEW_WINDOW.getId()));
        windows.add(views);
        group(windows, "layout", ActionFactory.RESET_PERSPECTIVE);
        group(windows, "appearance");
        windows.add(Appearance.themeMenu(window));
        windows.add(Appearance.languageMenu(window));
        group(windows, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.PREFERENCES);
        bar.add(windows);

        MenuManager help = new MenuManager(Messages.menuHelp, IWorkbenchActionConstants.M_HELP);
        group(help, "start", ActionFactory.INTRO);
        help.add(new GroupMarker("guide"));
        group(help, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.ABOUT);
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        IToolBarManager file = new ToolBarManager();
        file.add(new GroupMarker("open"));
        file.add(action(ActionFactory.SAVE));
        file.add(action(ActionFactory.SAVE_ALL));
        file.add(new GroupMarker("undoing"));
        bar.add(new ToolBarContributionItem(file, "org.throughline.ui.fileToolbar"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private void group(IMenuManager menu, String name, ActionFactory... factories) {
        menu.add(new Separator(name));
        for (ActionFactory factory : factories) {
            menu.add(action(factory));
        }
    }

    private IAction action(ActionFactory factory) {
        if (getAction(factory.getId()) == null) {
            register(factory.create(window));
        }
        return getAction(factory.getId());
    }
}
