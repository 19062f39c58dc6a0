package org.throughline.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.Assignment;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.source.SyntaxError;
import org.throughline.lang.syntax.Recogniser.Position;
import org.throughline.lang.syntax.Token.Kind;

/** The small edits that might mend a text at its first bad token, likeliest first, each with the error that it implies. */
final class Repairs {
    /**
     * Replaces the {@code removed} tokens at {@code index}.
     *
     * @param telling whether the error is the right one to report even if the text does not parse on afterwards
     */
    record Repair(int index, int removed, List<Token> added, SyntaxError error, boolean telling) {
        boolean endsLine() {
            return telling && removed == 0 && added.get(0).is(";");
        }
    }

    private static final int LOOK_BACK = 30;
    private static final List<String> INSERTED = List.of(";", ")", "]", "->", ",", ":", "=", "{", "}", "(", "..", "in", "when",
            "for", "history", Recogniser.NUMBER, Recogniser.NAME, Recogniser.ID, Recogniser.STRING);
    private static final Set<String> DECLARERS = Set.of("var", "const", "int", "real", "bool");
    private static final Set<String> CONFUSED = Set.of("=", "==", ":", ",", ";", ")", "]", "->");

    private final List<Token> tokens;
    private final List<Position> positions;
    private final Vocabulary vocabulary;
    private final int bad;
    private final List<Repair> repairs = new ArrayList<>();

    private Repairs(List<Token> tokens, List<Position> positions, Vocabulary vocabulary) {
        this.tokens = tokens;
        this.positions = positions;
        this.vocabulary = vocabulary;
        bad = positions.size() - 1;
    }

    /**
     * @param positions the one before each token, up to the bad one
     * @param floor the first token that may be edited
     */
    static List<Repair> of(List<Token> tokens, List<Position> positions, int floor, Vocabulary vocabulary) {
        Repairs found = new Repairs(tokens, positions, vocabulary);
        found.collect(floor);
        return found.repairs;
    }

    static SyntaxError unexpected(Token token, Position position) {
        String expected = Wording.of(position.expected());
        boolean untyped = expected.equals("':'") && token.is("=");
        return error(token, "unexpected-token",
                "Expected " + expected + (untyped ? " and a type" : "") + ", but found " + Wording.of(token) + ".");
    }

    private void collect(int floor) {
        if (bad > floor && tokens.get(bad).startsLine()) {
            insert(bad, ";");
        }
        // A mistyped keyword reads as a name, so the parse may fail only further along its line.
        for (int i = bad; i >= Math.max(floor, bad - LOOK_BACK); i--) {
            rewordAt(i);
            if (tokens.get(i).startsLine()) {
                insert(i, "}");
                break;
            }
        }
        if (tokens.get(bad).is("=") && expected(bad).containsKey("==")) {
            replace(bad, "==", "assignment-as-value", "'=' assigns. To compare, write '=='.", false);
        }
        if (tokens.get(bad).is("=") && tokens.get(bad + 1).is(">") && expected(bad).containsKey("->")) {
            int offset = tokens.get(bad).offset();
            repairs.add(new Repair(bad, 2, List.of(new Token(Kind.SYMBOL, offset, 2, "->", false)),
                    new SyntaxError(offset, 2, "unknown-operator", "An arrow is written '->'."), true));
        }
        // Likewise the keyword that opens a line may have been taken for a name that the line before lacks.
        for (int i = bad - 1; i > floor && i >= bad - 2; i--) {
            if (tokens.get(i).startsLine() && tokens.get(i).kind() == Kind.KEYWORD) {
                insert(i, Recogniser.NAME);
            }
        }
        INSERTED.forEach(symbol -> insert(bad, symbol));
        Token token = tokens.get(bad);
        if (token.kind() == Kind.SYMBOL && CONFUSED.contains(token.text())) {
            expected(bad).keySet().stream().filter(CONFUSED::contains).forEach(symbol -> replace(bad, symbol, "unexpected-token",
                    "Expected '" + symbol + "', but found " + Wording.of(token) + ".", false));
        }
        if (token.kind() != Kind.END && !token.is("{") && !token.is("}")) {
            repairs.add(new Repair(bad, 1, List.of(), unexpected(token, positions.get(bad)), false));
        }
    }

    private void rewordAt(int index) {
        Token token = tokens.get(index);
        Map<String, Assignment> expected = expected(index);
        String word = token.text();
        if (!token.isWord()) {
            return;
        }
        if (vocabulary.isReserved(word) && expected.containsKey(Recogniser.NAME)) {
            repairs.add(new Repair(index, 1, List.of(token.as(Kind.NAME)), error(token, "reserved-word",
                    "'" + word + "' is a reserved word. To use it as a name, put it in backquotes: `" + word + "`."), false));
        }
        if (declares(word) && Wording.asksForAStatement(expected) && index == bad - 1 && tokens.get(bad).isWord()) {
            replace(index, "let", "local-without-let", "A local variable is declared with 'let', as in 'let "
                    + tokens.get(bad).text() + " = 0;'.", true);
        }
        if (token.is("for") && expected.containsKey("for") && tokens.get(index + 1).is("(")) {
            repairs.add(new Repair(index, 0, List.of(token.as(Kind.FAULTY)),
                    error(token, "for-syntax", "A loop is written 'for i in 0 .. n { ... }', without parentheses."), true));
        }
        String operator = ForeignWords.OPERATORS.get(word);
        if (operator != null && expected.containsKey(operator)) {
            // Such words seldom come alone, so the text need not parse on. A 'not' reads as a name, and fails one token later.
            replace(index, operator, "unknown-operator", "'" + word + "' is not an operator. Write '" + operator + "'.",
                    operator.equals("!") ? index == bad - 1 && tokens.get(bad).kind() != Kind.SYMBOL : index == bad);
        }
        if (!expected.containsKey(word)) {
            List<String> keywords = expected.keySet().stream().filter(vocabulary.keywords()::contains).toList();
            NearNames.nearest(word, keywords).ifPresent(near -> replace(index, near, "unknown-keyword",
                    "'" + word + "' is not a keyword here. Did you mean '" + near + "'?",
                    index == bad && token.kind() == Kind.NAME && word.length() >= 4 && !Wording.asksForAStatement(expected)));
        }
    }

    private static boolean declares(String word) {
        return DECLARERS.contains(word) || ForeignWords.type(word).isPresent();
    }

    private void replace(int index, String spelling, String code, String message, boolean telling) {
        Token old = tokens.get(index);
        Token added = new Token(kindOf(spelling), old.offset(), old.length(), spelling, old.startsLine());
        repairs.add(new Repair(index, 1, List.of(added), error(old, code, message), telling));
    }

    private void insert(int index, String symbol) {
        if (index > 0 && expected(index).containsKey(symbol)) {
            Token added = new Token(kindOf(symbol), tokens.get(index - 1).end(), 0, symbol, false);
            boolean endsLine = symbol.equals(";") && tokens.get(index).startsLine();
            missing(index, symbol).ifPresent(error -> repairs.add(new Repair(index, 0, List.of(added), error, endsLine)));
        }
    }

    private Optional<SyntaxError> missing(int index, String symbol) {
        Token before = tokens.get(index - 1);
        Token next = tokens.get(index);
        Map<String, Assignment> expected = expected(index);
        if (symbol.equals("}")) {
            return Braces.balance(tokens) > 0 ? Optional.of(Braces.unclosed(tokens.get(Braces.enclosing(tokens, index))))
                    : Optional.empty();
        }
        boolean optional = symbol.equals(";") && (expected.containsKey("}") || expected.containsKey(Recogniser.END));
        if (optional || symbol.equals("{") && Braces.balance(tokens) >= 0) {
            return Optional.empty();
        }
        if (expected.containsKey("&&") && !next.startsLine() && next.kind() != Kind.SYMBOL && next.kind() != Kind.KEYWORD) {
            return Optional.of(new SyntaxError(before.end(), 0, "missing-token",
                    "Expected an operator or " + Wording.of(symbol, expected) + " before " + Wording.of(next) + "."));
        }
        if (symbol.equals(":") && declares(before.text()) && before.kind() == Kind.NAME && next.isWord()) {
            return Optional.of(error(before, "type-before-name",
                    "The name comes first, then the type: '" + next.text() + ": "
                            + ForeignWords.type(before.text()).orElse(before.text()) + "'."));
        }
        if (symbol.equals(";")) {
            return Optional.of(new SyntaxError(before.end(), 0, "missing-semicolon", "Expected ';' after this statement."));
        }
        return Optional.of(new SyntaxError(before.end(), 0, "missing-token",
                "Expected " + Wording.of(symbol, expected) + " after " + Wording.of(before) + "."));
    }

    private Kind kindOf(String symbol) {
        for (Kind kind : Kind.values()) {
            if (Recogniser.symbolOf(kind).equals(symbol)) {
                return kind;
            }
        }
        return vocabulary.keywords().contains(symbol) ? Kind.KEYWORD : Kind.SYMBOL;
    }

    private Map<String, Assignment> expected(int index) {
        return positions.get(index).expected();
    }

    private static SyntaxError error(Token token, String code, String message) {
        return new SyntaxError(token.offset(), token.length(), code, message);
    }
}
