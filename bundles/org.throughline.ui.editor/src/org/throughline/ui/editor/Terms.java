package org.throughline.ui.editor;

import java.util.Locale;
import java.util.ResourceBundle;

import org.eclipse.core.runtime.Platform;

/** The user's words for what the editor services name by constants and English nouns. */
final class Terms {
    private static final ResourceBundle TERMS = ResourceBundle.getBundle(Terms.class.getPackageName() + ".terms",
            Locale.forLanguageTag(Platform.getNL().replace('_', '-')),
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));

    private Terms() {
    }

    static String of(Enum<?> constant) {
        return TERMS.getString(constant.getDeclaringClass().getSimpleName() + "." + constant.name());
    }

    /** Any other text, such as a noun that is a keyword of the language, stays as it is. */
    static String kind(String noun) {
        String key = "kind." + noun.replace(' ', '-');
        return TERMS.containsKey(key) ? TERMS.getString(key) : noun;
    }
}
