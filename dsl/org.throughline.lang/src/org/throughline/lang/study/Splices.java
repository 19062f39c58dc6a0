package org.throughline.lang.study;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.edit.Replacement;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Bindings;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Part;
import org.throughline.model.sim.Scenario;

/** The changes of text that put a value into a model. */
final class Splices {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private Splices() {
    }

    /** Comments inside the old expression move in front of the new one. */
    static Replacement replace(Expression old, String literal) {
        Location place = Location.whole(old);
        StringBuilder text = new StringBuilder();
        if (Bindings.sharedName(old.eContainer()).isPresent()) {
            text.append(SourceText.of(old)).append(" = ");
        }
        boolean afterComment = false;
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(old).getLeafNodes()) {
            boolean hidden = leaf.isHidden() && leaf.getTotalOffset() > place.offset();
            boolean comment = hidden && leaf.getText().startsWith("/");
            if (comment || hidden && afterComment) {
                text.append(leaf.getText());
            }
            afterComment = comment;
        }
        return new Replacement(place.file(), place.offset(), place.length(), text + literal);
    }

    static Replacement bind(Part part, List<String> bindings) {
        String added = String.join(", ", bindings);
        if (!part.getBindings().isEmpty()) {
            return after(Location.whole(part.getBindings().get(part.getBindings().size() - 1)), ", " + added);
        }
        Location type = Location.whole(part.getType());
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(part).getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getOffset() >= type.offset() + type.length()) {
                return leaf.getText().equals("(") ? new Replacement(type.file(), leaf.getEndOffset(), 0, added)
                        : after(type, "(" + added + ")");
            }
        }
        return after(type, "(" + added + ")");
    }

    /** Adds clauses before the scenario's closing brace, on lines of their own if the brace has one. */
    static Replacement append(Project project, Scenario scenario, List<String> clauses) {
        Location whole = Location.whole(scenario);
        String text = project.text(whole.file());
        int brace = whole.offset() + whole.length() - 1;
        int line = Math.max(text.lastIndexOf('\n', brace), text.lastIndexOf('\r', brace)) + 1;
        String margin = text.substring(line, brace);
        if (!margin.isBlank()) {
            return new Replacement(whole.file(), brace, 0, (margin.endsWith(" ") ? "" : " ") + String.join(" ", clauses) + " ");
        }
        String lineEnd = LINE_END.matcher(text).results().findFirst().orElseThrow().group();
        String indent = scenario.getClauses().stream().findFirst().map(Location::whole)
                .map(first -> text.substring(first.offset() - first.column() + 1, first.offset())).filter(String::isBlank)
                .orElse(margin + "  ");
        return new Replacement(whole.file(), line, 0,
                clauses.stream().map(clause -> indent + clause + lineEnd).collect(Collectors.joining()));
    }

    private static Replacement after(Location place, String text) {
        return new Replacement(place.file(), place.offset() + place.length(), 0, text);
    }
}
