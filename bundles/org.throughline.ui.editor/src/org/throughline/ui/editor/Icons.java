package org.throughline.ui.editor;

import java.util.Locale;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextStyle;
import org.throughline.lang.ide.names.Sort;
import org.throughline.ui.Ui;

/** How the sorts of names look in lists. */
final class Icons {
    static final StyledString.Styler QUIET = new StyledString.Styler() {
        @Override
        public void applyStyles(TextStyle style) {
            style.foreground = Ui.colour("editor.detail");
        }
    };
    private static final int LONGEST_DETAIL = 100;

    private Icons() {
    }

    static Image of(Sort sort) {
        return named(switch (sort) {
            case CLASS, INTERFACE, ENUM -> "type";
            case FIELD, VARIABLE, ARGUMENT, PROPERTY -> "field";
            case CONSTANT, LITERAL, UNIT, NUMBER -> "constant";
            case OPERATION, FUNCTION -> "operation";
            case PACKAGE, GROUP -> "group";
            case KEYWORD, COMMENT, STRING -> "keyword";
            case EVENT, STATE, REQUIREMENT, DEVICE, CHECK -> sort.name().toLowerCase(Locale.ROOT);
        });
    }

    static Image named(String name) {
        String key = Icons.class.getName() + name;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, Ui.icon(Icons.class, name));
        }
        return JFaceResources.getImage(key);
    }

    /** The label, then the detail in a quieter colour, on one line. */
    static StyledString labelled(Sort sort, String label, String detail) {
        // An item's detail is the user's text; any other begins with a noun, as in "in port: real".
        String[] parts = detail.split("(?=: )", 2);
        String worded = sort == Sort.REQUIREMENT ? detail : Terms.kind(parts[0]) + detail.substring(parts[0].length());
        String line = worded.replaceAll("\\s+", " ").strip();
        if (line.codePointCount(0, line.length()) > LONGEST_DETAIL) {
            line = line.substring(0, line.offsetByCodePoints(0, LONGEST_DETAIL)) + "…";
        }
        StyledString text = new StyledString(label.replaceAll("\\s+", " "));
        return line.isEmpty() || line.equals(label) ? text : text.append("  " + line, QUIET);
    }
}
