package org.throughline.lang.syntax;

import java.util.Set;

import org.throughline.lang.syntax.Token.Kind;

/** Follows the visible tokens of a text, to tell where an ID stands. There, any word is an ID, even a keyword or a number. */
final class IdContexts {
    private static final Set<String> BEFORE_ID = Set.of("spec", "仕様", "requirement", "要求", "goal", "目標", "usecase", "ユースケース",
            "risk", "リスク", "change", "変更要求");
    private static final Set<String> BEFORE_IDS = Set.of("realises", "affects", "allow");
    private static final Set<String> BEFORE_BY = Set.of("realised", "mitigated");
    private static final Set<String> BEFORE_TYPE = Set.of("relation", "関連");

    /** A clause can follow these. After any other symbol, 'keep' is a name. */
    private static final Set<String> BEFORE_CLAUSE = Set.of("{", ";", ")", "]");
    private static final Set<String> BEFORE_NAME = Set.of("scenario", "vary", "sweep", "in", "steps", "minimise", "maximise",
            "minimize", "maximize", "else", "repeat", "until", "pass", "or", "method", "trials", "seed");

    private final boolean declaresIds;
    private Token previous = new Token(Kind.END, 0, 0, "", true);
    private Token beforePrevious = previous;
    private boolean inStudy;
    private String previousKeyword = "";
    private boolean expectsId;
    private boolean inList;

    IdContexts(Vocabulary vocabulary) {
        declaresIds = vocabulary.keywords().contains("requirement");
    }

    void pass(Token token) {
        String keyword = declaresIds && token.kind() == Kind.KEYWORD ? token.text() : "";
        boolean opensList = Vocabulary.precedesIds(token) || beginsKeep(token) || BEFORE_IDS.contains(keyword)
                || keyword.equals("by") && BEFORE_BY.contains(previousKeyword);
        inList = opensList || inList && (token.kind() == Kind.REQUIREMENT_ID || token.is(","));
        expectsId = opensList || inList && token.is(",") || BEFORE_ID.contains(keyword)
                || token.kind() == Kind.STRING && BEFORE_TYPE.contains(previousKeyword);
        previousKeyword = keyword;
        if (token.is("{") || token.is("}")) {
            inStudy = token.is("{") && beforePrevious.is("study");
        }
        beforePrevious = previous;
        previous = token;
    }

    private boolean beginsKeep(Token token) {
        return inStudy && token.is("keep") && (previous.kind() == Kind.SYMBOL ? BEFORE_CLAUSE.contains(previous.text())
                : token.startsLine() || previous.kind() != Kind.KEYWORD || !BEFORE_NAME.contains(previous.text()));
    }

    boolean expectsId() {
        return expectsId;
    }

    boolean inList() {
        return inList;
    }
}
