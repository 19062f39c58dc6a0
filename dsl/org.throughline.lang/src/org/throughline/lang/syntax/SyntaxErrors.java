package org.throughline.lang.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.xtext.Grammar;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.SyntaxError;
import org.throughline.lang.syntax.Recogniser.Position;
import org.throughline.lang.syntax.Repairs.Repair;

/**
 * Explains why a text does not parse. At each bad token it takes the repair after which the most tokens fit, or else skips to
 * the next member or statement, and goes on. A line gets at most one error from the grammar.
 */
final class SyntaxErrors {
    private static final int MOST_ERRORS = 50;
    /** How far a repair is tried, and how many tokens must fit for it to be believed. */
    private static final int TRIAL = 12;
    private static final int CONVINCING = 3;
    /** Beyond what a text within the limits can reach, and well short of what exhausts a thread's stack. */
    private static final int DEEPEST = Limits.DEPTH + 2 * Limits.BRACKETS + 10;

    private final Vocabulary vocabulary;
    private final Recogniser recogniser;
    private final Lines lines;
    private final Scanner.Scan scan;
    private final List<Token> tokens;
    /** The position before each token that has been reached. */
    private final List<Position> positions = new ArrayList<>();
    private final List<SyntaxError> errors = new ArrayList<>();
    private final Map<Integer, Integer> firstErrorByLine = new HashMap<>();
    private int floor;

    private SyntaxErrors(String text, Grammar grammar, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        recogniser = new Recogniser(grammar, vocabulary);
        lines = new Lines(text);
        scan = Scanner.scan(text, vocabulary);
        List<Token> visible = new ArrayList<>(scan.tokens().stream().filter(token -> !token.isHidden()).toList());
        visible.add(new Token(Token.Kind.END, visible.isEmpty() ? 0 : visible.get(visible.size() - 1).end(), 0, "", true));
        tokens = scan.readable() < text.length() ? visible : Braces.close(visible, lines, errors);
    }

    static List<SyntaxError> find(String text, Grammar grammar, Vocabulary vocabulary) {
        return new SyntaxErrors(text, grammar, vocabulary).find();
    }

    private List<SyntaxError> find() {
        Optional<SyntaxError> tooDeep = scan.errors().stream().filter(error -> error.code().equals(Limits.CODE)).findFirst();
        if (tooDeep.isPresent()) {
            return List.of(tooDeep.get());
        }
        List<SyntaxError> lexical = scan.errors().stream().filter(error -> error.offset() <= scan.readable())
                .limit(MOST_ERRORS + 1).toList();
        lexical.forEach(error -> firstErrorByLine.putIfAbsent(lineOf(error.offset()), error.offset()));
        recognise();
        // After an earlier mistake on its line, a word that follows a number may not have been meant as a unit.
        lexical.stream().filter(error -> !error.code().equals("unknown-unit") || errors.stream()
                .noneMatch(other -> other.offset() < error.offset() && lineOf(other.offset()) == lineOf(error.offset())))
                .toList().forEach(errors::add);
        errors.sort(Comparator.comparingInt(SyntaxError::offset));
        if (errors.size() > MOST_ERRORS) {
            int offset = errors.get(MOST_ERRORS).offset();
            errors.subList(MOST_ERRORS, errors.size()).clear();
            errors.add(new SyntaxError(offset, 0, "too-many-errors", "More errors follow. Correct those above to see them."));
        }
        return errors;
    }

    private void recognise() {
        positions.add(recogniser.start());
        boolean going = true;
        while (going && positions.size() <= tokens.size() && errors.size() <= MOST_ERRORS) {
            int index = positions.size() - 1;
            Token token = tokens.get(index);
            Position next = recogniser.after(positions.get(index), token);
            if (token.end() > scan.readable() || token.kind() == Token.Kind.END && scan.readable() < Integer.MAX_VALUE) {
                going = false;
            } else if (next.depth() > DEEPEST) {
                errors.add(Limits.tooDeep(token.offset(), token.length()));
                going = false;
            } else if (next.isStuck()) {
                going = recover(index);
            } else {
                positions.add(next);
            }
        }
    }

    /** Returns whether it is safe to go on. */
    private boolean recover(int bad) {
        Token token = tokens.get(bad);
        int brace = Braces.enclosing(tokens, bad);
        if (brace < 0 && token.is("}")) {
            report(new SyntaxError(token.offset(), token.length(), "unopened-brace", "This '}' has no '{' to close."), token);
            tokens.remove(bad);
            return true;
        }
        Optional<SyntaxError> repeated = RepeatedClauses.explain(tokens, brace, bad);
        if (repeated.isPresent()) {
            report(repeated.get(), token);
            return skip(bad, brace);
        }
        if (token.is("satisfies") && bad > 0 && tokens.get(bad - 1).is("}") && fitsBeforeBlock(bad)) {
            report(new SyntaxError(token.offset(), token.length(), "misplaced-satisfies",
                    "'satisfies' goes before the block. Move it and its ids in front of the '{'."), token);
            return skip(bad, brace);
        }
        List<Repair> repairs = Repairs.of(tokens, positions, floor, vocabulary);
        Optional<Repair> best = repairs.stream().reduce((first, other) -> reach(other, bad) > reach(first, bad) ? other : first)
                .filter(repair -> reach(repair, bad) >= (repair.endsLine() ? 1 : CONVINCING));
        Optional<Repair> telling = repairs.stream().filter(Repair::telling).findFirst();
        if (best.isPresent() && (telling.isEmpty() || reach(best.get(), bad) == TRIAL || best.get().telling())) {
            report(best.get().error(), token);
            apply(best.get());
            return true;
        }
        if (telling.isEmpty() && token.kind() == Token.Kind.END && brace >= 0) {
            errors.add(Braces.unclosed(tokens.get(brace)));
            return false;
        }
        SyntaxError error = telling.map(Repair::error).orElseGet(() -> Repairs.unexpected(token, positions.get(bad)));
        if (brace < 0 && telling.isEmpty() && Braces.balance(tokens) < 0) {
            report(new SyntaxError(error.offset(), error.length(), error.code(),
                    error.message() + " The file has more '}' than '{', so a block above may end too early."), token);
            return false;
        }
        report(error, token);
        return skip(bad, brace);
    }

    /** Whether the token, which follows a block, would have fitted in front of that block. */
    private boolean fitsBeforeBlock(int index) {
        int opening = Braces.enclosing(tokens, index - 1);
        return opening >= 0 && !recogniser.after(positions.get(opening), tokens.get(index)).isStuck();
    }

    private void report(SyntaxError error, Token bad) {
        int line = lineOf(error.offset());
        if (firstErrorByLine.getOrDefault(line, Integer.MAX_VALUE) > Math.max(error.offset(), bad.end() - 1)) {
            errors.add(error);
            firstErrorByLine.put(line, error.offset());
        }
    }

    /** How many tokens fit after the repair, counted from the bad one. */
    private int reach(Repair repair, int bad) {
        Position position = positions.get(repair.index());
        for (Token added : repair.added()) {
            position = recogniser.after(position, added);
        }
        return position.isStuck() ? 0 : reach(position, repair.index() + repair.removed(), bad);
    }

    private int reach(Position start, int from, int origin) {
        Position position = start;
        for (int i = from; i < Math.min(tokens.size(), origin + TRIAL); i++) {
            position = recogniser.after(position, tokens.get(i));
            if (position.isStuck()) {
                return i - origin;
            }
        }
        return TRIAL;
    }

    private void apply(Repair repair) {
        tokens.subList(repair.index(), repair.index() + repair.removed()).clear();
        tokens.addAll(repair.index(), repair.added());
        positions.subList(repair.index() + 1, positions.size()).clear();
        floor = repair.index() + repair.added().size();
    }

    /** Resumes at the next member or statement of the enclosing block, or at the block's end. */
    private boolean skip(int bad, int brace) {
        Position inBlock = positions.get(brace + 1);
        int depth = 0;
        for (int i = bad; tokens.get(i).kind() != Token.Kind.END; i++) {
            Token token = tokens.get(i);
            boolean begins = i > floor && token.startsLine() && !token.is("{");
            int needed = token.kind() == Token.Kind.KEYWORD ? CONVINCING - 1 : CONVINCING;
            if (depth == 0 && (token.is("}") ? brace >= 0 : begins && reach(inBlock, i, i) >= needed)) {
                positions.remove(bad);
                while (positions.size() <= i) {
                    positions.add(inBlock);
                }
                floor = i;
                return true;
            }
            depth += Braces.change(token);
        }
        return false;
    }

    private int lineOf(int offset) {
        return lines.locate("", offset, 0).line();
    }
}
