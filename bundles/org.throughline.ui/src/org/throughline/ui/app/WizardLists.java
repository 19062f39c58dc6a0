package org.throughline.ui.app;

import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The platform's New, Import and Export dialogs begin with every category folded, unless their settings say otherwise. */
final class WizardLists {
    private static final String CATEGORY = "org.throughline.ui.wizards";

    private WizardLists() {
    }

    static void unfold() {
        unfold("NewWizardAction", "NewWizardSelectionPage.STORE_EXPANDED_CATEGORIES_ID");
        unfold("ImportExportAction", "ImportExportPage.STORE_EXPANDED_IMPORT_CATEGORIES");
        unfold("ImportExportAction", "ImportExportPage.STORE_EXPANDED_EXPORT_CATEGORIES");
    }

    private static void unfold(String section, String key) {
        IDialogSettings all = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(PlatformUI.class)).getDialogSettings();
        DialogSettings.getOrCreateSection(all, section).put(key, new String[] {CATEGORY});
    }
}
