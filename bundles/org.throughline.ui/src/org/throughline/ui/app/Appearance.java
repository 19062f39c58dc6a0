package org.throughline.ui.app;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.FrameworkUtil;
import org.throughline.engine.EngineException;
import org.throughline.engine.UserSettings;
import org.throughline.ui.Messages;
import org.throughline.ui.Ui;

/** The language and the theme. They are the user's, not a workspace's, since each project has a workspace of its own. */
@SuppressWarnings("restriction")
final class Appearance {
    private static final String THEME_NODE = "org.eclipse.e4.ui.css.swt.theme";
    private static final String THEME_KEY = "themeid";
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
    private static final String SYSTEM = "system";

    private static volatile boolean languageChosen;

    private Appearance() {
    }

    /** Comes before the workbench reads its theme. A theme chosen in the Preferences dialog counts as well. */
    static void followUsersTheme() {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode(THEME_NODE);
        settings().get(UserSettings.THEME).ifPresent(theme -> node.put(THEME_KEY, theme));
        node.addPreferenceChangeListener(event -> {
            if (event.getKey().equals(THEME_KEY) && event.getNewValue() instanceof String theme) {
                store(UserSettings.THEME, theme);
            }
        });
    }

    /** Whether a restart is to take the language from the settings, and not from the command line. */
    static boolean languageChosen() {
        return languageChosen;
    }

    static MenuManager themeMenu(IWorkbenchWindow window) {
        return menu(Messages.menuTheme, "theme", menu -> {
            IThemeEngine engine = window.getService(IThemeEngine.class);
            boolean dark = engine.getActiveTheme() != null && engine.getActiveTheme().getId().startsWith(DARK);
            menu.add(radio(Messages.themeLight, !dark, () -> chooseTheme(window, engine, LIGHT)));
            menu.add(radio(Messages.themeDark, dark, () -> chooseTheme(window, engine, DARK)));
        });
    }

    /** Each language is named in itself, so that it can be found from the other. */
    static MenuManager languageMenu(IWorkbenchWindow window) {
        return menu(Messages.menuLanguage, "language", menu -> {
            String chosen = settings().get(UserSettings.LANGUAGE).orElse(SYSTEM);
            String spoken = Locale.getDefault().getLanguage().equals("ja") ? "ja" : "en";
            menu.add(radio("&English", spoken.equals("en"), () -> chooseLanguage(window, "en")));
            menu.add(radio("日本語(&J)", spoken.equals("ja"), () -> chooseLanguage(window, "ja")));
            menu.add(new Separator());
            IAction system = action(Messages.languageOfSystem, IAction.AS_PUSH_BUTTON, () -> chooseLanguage(window, SYSTEM));
            system.setEnabled(!chosen.equals(SYSTEM));
            menu.add(system);
        });
    }

    private static void chooseTheme(IWorkbenchWindow window, IThemeEngine engine, String theme) {
        engine.setTheme(theme, true);
        offerRestart(window, Messages.restartForTheme);
    }

    private static void chooseLanguage(IWorkbenchWindow window, String language) {
        if (store(UserSettings.LANGUAGE, language)) {
            languageChosen = true;
            offerRestart(window, Messages.restartForLanguage);
        }
    }

    private static void offerRestart(IWorkbenchWindow window, String reason) {
        if (MessageDialog.open(MessageDialog.QUESTION, window.getShell(), Messages.title, reason, SWT.SHEET, Messages.restartNow,
                Messages.restartLater) == 0) {
            window.getWorkbench().restart(false);
        }
    }

    private static boolean store(String key, String value) {
        try {
            settings().set(key, value);
            return true;
        } catch (EngineException e) {
            Ui.later(() -> Ui.refuse(e));
            return false;
        }
    }

    private static UserSettings settings() {
        return new UserSettings(Optional.ofNullable(System.getProperty(UserSettings.PROPERTY)).map(Path::of)
                .orElseGet(() -> Platform.getStateLocation(FrameworkUtil.getBundle(Ui.class)).append("settings.properties")
                        .toPath()));
    }

    private static MenuManager menu(String label, String id, IMenuListener fill) {
        MenuManager menu = new MenuManager(label, id);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        return menu;
    }

    private static IAction radio(String label, boolean checked, Runnable work) {
        IAction action = action(label, IAction.AS_RADIO_BUTTON, checked ? () -> { } : work);
        action.setChecked(checked);
        return action;
    }

    private static IAction action(String label, int style, Runnable work) {
        return new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
