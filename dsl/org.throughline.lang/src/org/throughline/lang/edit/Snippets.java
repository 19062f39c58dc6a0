package org.throughline.lang.edit;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;

import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParser;
import org.throughline.lang.Language;
import org.throughline.lang.source.ParsedSource;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Declaration;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Member;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Transition;

/** Reads what the user typed into a palette's field, so that it cannot spill into the text around it. */
final class Snippets {
    private Snippets() {
    }

    static Member member(String text) {
        List<Member> members = parse("component C {\n" + text + "\n}").getMembers();
        if (members.size() != 1) {
            throw new EditRefusedException("bad-text", "Write one member, such as 'var count: int = 0'.");
        }
        return members.get(0);
    }

    static StateMember stateMember(String text) {
        List<Member> members = parse("component C { machine {\n" + text + "\n} }").getMembers();
        if (members.size() != 1 || ((Machine) members.get(0)).getMembers().size() != 1) {
            throw new EditRefusedException("bad-text", "Write one member, such as 'entry { count = 0; }'.");
        }
        return ((Machine) members.get(0)).getMembers().get(0);
    }

    static Transition transition(String trigger) {
        // A comment at the end of the trigger would swallow the target.
        if (stateMember(trigger + " -> Target") instanceof Transition transition
                && NodeModelUtils.findActualNodeFor(transition).getText().endsWith(" -> Target")) {
            return transition;
        }
        throw new EditRefusedException("bad-text", "Write a trigger, such as 'on start', 'when x > 0' or 'after 1 s'.");
    }

    /** Empty if the text is not one member of a state. */
    static Optional<StateMember> tryStateMember(String text) {
        try {
            return Optional.of(stateMember(text));
        } catch (EditRefusedException unreadable) {
            return Optional.empty();
        }
    }

    private static ClassType parse(String text) {
        ParsedSource source = (ParsedSource) Language.DESIGN.service(IParser.class).parse(new StringReader(text));
        if (!source.errors().isEmpty()) {
            throw new EditRefusedException("bad-text", source.errors().get(0).message());
        }
        List<Declaration> declarations = ((DesignFile) source.getRootASTElement()).getDeclarations();
        if (declarations.size() != 1) {
            throw new EditRefusedException("bad-text", "This text closes a brace that it did not open.");
        }
        return (ClassType) declarations.get(0);
    }
}
