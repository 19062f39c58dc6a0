package org.throughline.lang.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;

/** Puts tokens, and sets of expected symbols, into the user's words. */
final class Wording {
    private static final int LONGEST_QUOTE = 40;
    private static final Set<String> VALUE_STARTS = Set.of("-", "+", "!", "~", "(", "[", "true", "false", Recogniser.NAME,
            Recogniser.STRING, Recogniser.NUMBER);
    private static final Set<String> OPERATORS = Set.of("?", "||", "&&", "|", "^", "&", "==", "!=", "<", "<=", ">", ">=", "<<",
            ">>", "+", "-", "*", "/", "%", "(");
    private static final Set<String> STATEMENT_STARTS = Set.of("{", ";", "let", "if", "else", "for", "while", "return", "break",
            "continue", "raise", "send", "cancel", "abort", "log", Recogniser.NAME);
    private static final Set<String> ASSIGNMENTS =
            Set.of("+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "++", "--");
    private static final Map<String, String> LINKED = Map.of(
            "Classifier", "a type", "ClassType", "the name of a class or interface",
            "Vertex", "the name of a state", "Layer", "the name of a layer", "Component", "the name of a component",
            "Scenario", "the name of a scenario",
            "World", "the name of a world", "Robot", "the name of a robot", "Field", "the name of a param or ref");
    private static final Map<String, String> ASSIGNED = Map.of("segments", "the name of an event", "kind", "a kind such as Box",
            "property", "the name of a property", "stage", "a hook such as starting");

    private Wording() {
    }

    static String of(Token token) {
        String text = token.text();
        return switch (token.kind()) {
            case END -> "the end of the file";
            case STRING -> "a string";
            default -> "'" + (text.codePointCount(0, text.length()) <= LONGEST_QUOTE ? text
                    : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + "'";
        };
    }

    /** One expected symbol. */
    static String of(String symbol, Map<String, Assignment> expected) {
        if (symbol.equals(Recogniser.NUMBER) && asksForAStep(expected)) {
            return "the number of a step";
        }
        if (symbol.equals(Recogniser.NUMBER) || symbol.equals(Recogniser.NAME) && expected.containsKey(Recogniser.NUMBER)) {
            return "a value";
        }
        if (symbol.equals(Recogniser.NAME)) {
            Assignment into = expected.get(symbol);
            if (into != null && into.getTerminal() instanceof CrossReference link) {
                return LINKED.getOrDefault(link.getType().getClassifier().getName(), "a name");
            }
            return into == null ? "a name" : ASSIGNED.getOrDefault(into.getFeature(), "a name");
        }
        if (symbol.equals(Recogniser.STRING)) {
            return "a text in double quotes";
        }
        if (symbol.equals(Recogniser.ID)) {
            return isInto(expected.get(symbol), "allowed") ? "a lint's code such as vague-word" : "an ID such as R01-01";
        }
        return "'" + symbol + "'";
    }

    private static boolean asksForAStep(Map<String, Assignment> expected) {
        return isInto(expected.get(Recogniser.NUMBER), "from");
    }

    /** A check's clauses also have 'let' and 'for', so those do not tell. */
    static boolean asksForAStatement(Map<String, Assignment> expected) {
        return expected.containsKey("while");
    }

    private static boolean isInto(Assignment assignment, String feature) {
        return assignment != null && assignment.getFeature().equals(feature);
    }

    /** Such as "an operator, ',' or ')'". It leaves out what would only distract: aliases, a dot, an optional ';'. */
    static String of(Map<String, Assignment> expected) {
        Map<String, Assignment> left = new LinkedHashMap<>(expected);
        List<String> choices = new ArrayList<>();
        if (left.containsKey(Recogniser.NUMBER) && !asksForAStep(left)) {
            choices.add("a value");
            left.keySet().removeAll(VALUE_STARTS);
        } else if (left.containsKey("&&")) {
            choices.add("an operator");
            left.keySet().removeAll(OPERATORS);
            left.remove("[");
        }
        if (asksForAStatement(left)) {
            choices.add("a statement");
            left.keySet().removeAll(STATEMENT_STARTS);
        }
        if (left.containsKey("}") || left.containsKey(Recogniser.END)) {
            left.remove(";");
        }
        left.keySet().removeAll(ASSIGNMENTS);
        left.keySet().removeAll(List.of(".", Recogniser.END, Recogniser.symbolOf(Token.Kind.UNIT),
                Recogniser.symbolOf(Token.Kind.PACKAGE_LAYER)));
        left.keySet().stream().filter(symbol -> symbol.charAt(0) < 0x80).forEach(symbol -> choices.add(of(symbol, expected)));
        int last = choices.size() - 1;
        return last < 1 ? String.join("", choices) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }
}
