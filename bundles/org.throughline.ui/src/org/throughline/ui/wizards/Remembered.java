package org.throughline.ui.wizards;

import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.throughline.ui.folder.Folders;

/** A wizard's last entries, so that work which failed or is repeated need not be described again. */
record Remembered(String section) {
    static Remembered of(String wizard, IProject project) {
        return new Remembered(wizard + ":" + Folders.pathOf(project));
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(settings().get(key));
    }

    void put(String key, String value) {
        settings().put(key, value);
    }

    private IDialogSettings settings() {
        return DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Remembered.class)).getDialogSettings(), section);
    }
}
