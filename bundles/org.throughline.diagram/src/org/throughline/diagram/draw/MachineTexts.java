package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.scene.Role;
import org.throughline.lang.structure.EventNames;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.Block;
import org.throughline.model.design.EventTrigger;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Targeting;
import org.throughline.model.design.Transition;

/** What is written in states and on transitions, in UML's form: {@code trigger [guard] / actions}. */
final class MachineTexts {
    private static final double LABEL_WIDTH = 170;
    private static final double BODY_WIDTH = 340;
    private static final int MOST_STATEMENTS = 8;
    private static final double INDENT = 10;

    private final Wording wording;

    MachineTexts(Wording wording) {
        this.wording = wording;
    }

    /** Of a transition, or of an initial or history arrow. */
    Lines label(Targeting arrow) {
        Lines lines = new Lines(LABEL_WIDTH);
        if (arrow instanceof Transition transition) {
            lines.add(transition.isInternal() ? "«internal»" : "", Role.REMARK, arrow).add(cause(transition), Role.BODY, arrow);
        }
        List<String> statements = statements(arrow.getActions());
        for (int i = 0; i < statements.size(); i++) {
            lines.add((i == 0 ? "/ " : "") + statements.get(i), Role.BODY, arrow, i == 0 ? 0 : 6, i == 0 ? INDENT : 4);
        }
        return arrow instanceof Transition transition ? lines.add(Words.links(transition), Role.LINK, arrow) : lines;
    }

    Lines body(StateHolder holder) {
        return addBody(holder, new Lines(BODY_WIDTH));
    }

    /** Entry, do and exit, then the transitions that have no target. */
    Lines addBody(StateHolder holder, Lines lines) {
        holder.getMembers().stream().filter(Behaviour.class::isInstance).map(Behaviour.class::cast)
                .sorted(Comparator.comparing(Behaviour::getPhase))
                .forEach(one -> reaction(one.getPhase().name().toLowerCase(Locale.ROOT), one.getBody(), one, lines));
        for (StateMember member : holder.getMembers()) {
            if (member instanceof Transition transition && transition.getTargets().isEmpty()) {
                reaction(cause(transition), transition.getActions(), transition, lines);
                lines.add(Words.links(transition), Role.LINK, transition, INDENT, 0);
            }
        }
        return lines;
    }

    private void reaction(String cause, Block actions, EObject element, Lines lines) {
        List<String> statements = statements(actions);
        if (statements.size() == 1) {
            lines.add(cause + " / " + statements.get(0), Role.BODY, element, 0, INDENT);
        } else {
            lines.add(cause + " /", Role.BODY, element, 0, INDENT);
            statements.forEach(statement -> lines.add(statement, Role.BODY, element, INDENT, INDENT));
        }
    }

    private static String cause(Transition transition) {
        String trigger = transition.getTrigger() instanceof EventTrigger events
                ? events.getEvents().stream().map(EventNames::text).map(name -> name.isEmpty() ? "*" : name)
                        .collect(Collectors.joining(", "))
                : Words.source(transition.getTrigger());
        return trigger + Words.between(" [", Words.source(transition.getGuard()), "]");
    }

    private List<String> statements(Block block) {
        if (block == null) {
            return List.of();
        }
        int count = block.getStatements().size();
        List<String> texts = new ArrayList<>();
        block.getStatements().stream().limit(count > MOST_STATEMENTS ? MOST_STATEMENTS - 1 : count).map(Words::source)
                .forEach(text -> texts.add(text.endsWith(";") ? text.substring(0, text.length() - 1) : text));
        if (texts.size() < count) {
            texts.add(wording.say(Phrase.MORE_STATEMENTS, count - texts.size()));
        }
        return texts;
    }
}
