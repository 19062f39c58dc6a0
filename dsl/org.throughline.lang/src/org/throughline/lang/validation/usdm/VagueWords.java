package org.throughline.lang.validation.usdm;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the English and Japanese words that leave a statement open to more than one reading. */
final class VagueWords {
    /** @param objection completes a sentence that starts with the words */
    record Use(int start, int end, String words, String objection) {
    }

    /** Alternatives of regular expressions, in lower case. A space stands for any white space. */
    private record Kind(String objection, String english, String japanese) {
        String pattern() {
            // Only Latin letters continue an English word, since Japanese puts no space around one.
            return "((?<![\\p{IsLatin}0-9_/]|\\p{IsLatin}-)(?:" + english.replace(" ", "\\s++") + ")(?![\\p{IsLatin}0-9_/])|"
                    + japanese + ")";
        }
    }

    /** As a suffix only: 同等 and 冪等 end with it, and 等しい, 等速 and 等ピッチ start with it. */
    private static final String TOU =
            "(?<=\\S)(?<![同平均対不劣恒冪何彼我親0-9]|べき|[こそあ]れ)等々?(?![\\p{IsHan}\\p{IsKatakana}し])";

    /** Where two start at one place, the earlier kind wins. */
    private static final List<Kind> KINDS = List.of(
            new Kind("leaves the list open. Name every case.",
                    "etc\\.?|et cetera|and so (?:on|forth)|and the like|but not limited to",
                    TOU + "|(?<!必要)など(?!う|ん|ころ)"),
            new Kind("leaves it open whether this must be done. State the condition.",
                    "(?:as|if|when|where) (?:needed|necessary|required|appropriate|applicable)(?! (?:by|in|to|for)\\b)"
                            + "|(?:if|when|where|wherever|whenever) (?:possible|practical|practicable|feasible)"
                            + "|as [a-z]++ as (?:possible|practical)|in principle|normally(?! (?:open|closed))|usually",
                    "適宜|なるべく|(?:でき|出来)る(?:だけ|限り|かぎり)|可能な(?:限り|かぎり)|可能(?:であれば|ならば?)|(?<![電磁])極力"
                            + "|必要に応じて?|場合によって|基本的に|原則(?:として|的に)"),
            new Kind("cannot be checked. Say what must hold, with a figure if there is one.",
                    "(?:in)?(?:appropriate|adequate|sufficient)(?:ly)?|suitabl[ey]|reasonabl[ey]|proper(?:ly)?|efficient(?:ly)?"
                            + "|user(?:-| )friendly|easy to use|easily|intuitive(?:ly)?|seamless(?:ly)?|smoothly",
                    "(?<![最快])不?適(?:切|当|度)|不?[十充]分(?=[にな])(?<![一二三四五六七八九][十]分)|(?:使い|[分わ]かり|見)やす[いく]"
                            + "|柔軟[にな]|スムーズ|効率(?:的|よく|良く)|うまく|きちんと"),
            new Kind("does not say how soon or how long. Give a time.",
                    "quickly|promptly|rapidly|timely|asap|soon(?! as\\b)|for a while"
                            + "|immediately(?! (?:after|before|above|below|behind|following|preceding|in front)\\b)",
                    "速やか|すみやか|迅速|(?:素早|すばや)[いく]|(?<!っ)すぐに|直ちに|ただちに|しばらく|(?<![最快])適時"),
            new Kind("does not say how much. Give a figure and its tolerance.",
                    "several|a few|a lot of|approximately|roughly|(?<!\\w{3}ation\\s)about(?= [0-9])",
                    "いくつかの|多少|若干|ある程度|お?およそ|(?<!\\p{IsHan})約(?=\\s?[0-9])"),
            new Kind("marks something that is not decided. Decide it before it is built.",
                    "tb[cd]|t\\.b\\.d\\.?|to be (?:decided|determined|confirmed)",
                    "未定(?!義)|(?<!\\p{IsHan})要検討|別途(?:検討|協議|定める)"));
    private static final Pattern ANY = Pattern.compile(KINDS.stream().map(Kind::pattern).collect(Collectors.joining("|")));
    private static final TextCache<List<Use>> FOUND = new TextCache<>(VagueWords::find);

    private VagueWords() {
    }

    static List<Use> in(String text) {
        return FOUND.get(text);
    }

    private static List<Use> find(String text) {
        List<Use> uses = new ArrayList<>();
        Matcher found = ANY.matcher(Quotations.masked(folded(text)));
        while (found.find()) {
            int kind = 0;
            while (found.start(kind + 1) < 0) {
                kind++;
            }
            String words = text.substring(found.start(), found.end()).replaceAll("\\s+", " ");
            uses.add(new Use(found.start(), found.end(), words, KINDS.get(kind).objection()));
        }
        return List.copyOf(uses);
    }

    /** Narrow and in lower case, character by character so that offsets hold. */
    private static String folded(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char each = characters[i];
            boolean wide = each >= '！' && each <= '～';
            characters[i] = Character.isSpaceChar(each) ? ' ' : Character.toLowerCase(wide ? (char) (each - '！' + '!') : each);
        }
        return new String(characters);
    }
}
