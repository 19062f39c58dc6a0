package org.throughline.lang.edit;

import java.util.ArrayList;
import java.util.List;

import org.throughline.model.design.Transition;

/**
 * One reading of a transition's label, {@code trigger [guard] / actions}.
 *
 * @param head the trigger and guard, as a file writes them
 */
record Label(String head, Transition parsed, String actions) {
    /** A slash may divide or begin the actions, so there can be several. Those with actions come first. Never empty. */
    static List<Label> readings(String typed) {
        String text = typed.strip();
        List<Label> found = new ArrayList<>();
        EditRefusedException complaint = null;
        for (int slash = 0; slash <= text.length(); slash++) {
            if (slash < text.length() && text.charAt(slash) != '/' && text.charAt(slash) != '／') {
                continue;
            }
            try {
                String head = head(text.substring(0, slash).strip());
                Label label = new Label(head, Snippets.transition(head),
                        slash == text.length() ? "" : text.substring(slash + 1).strip());
                if (!head.contains("->") && Actions.typed(label.actions).doSomething()) {
                    found.add(label);
                }
            } catch (EditRefusedException unreadable) {
                complaint = complaint == null ? unreadable : complaint;
            }
        }
        if (found.isEmpty()) {
            throw complaint != null ? complaint
                    : new EditRefusedException("bad-text", "Write 'trigger [guard] / action', such as 'start / count = 0'.");
        }
        return found;
    }

    /** As in UML, an event needs no keyword, and a guard alone is a condition to wait for. */
    private static String head(String text) {
        if (text.isEmpty()) {
            throw new EditRefusedException("bad-text", "Write a trigger, such as 'start', 'when x > 0' or 'after 1 s'.");
        }
        if (text.startsWith("[") && text.endsWith("]")) {
            return "when " + text.substring(1, text.length() - 1).strip();
        }
        return text.matches("(?s)(on|when|after|internal)[\\s\\u3000(].*") ? text : "on " + text;
    }
}
