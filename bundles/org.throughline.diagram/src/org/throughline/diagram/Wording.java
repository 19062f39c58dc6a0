package org.throughline.diagram;

import java.text.MessageFormat;
import java.util.Locale;

/** The language of the words that a diagram adds to the model's own. Keywords and stereotypes stay as the text has them. */
public enum Wording {
    ENGLISH, JAPANESE;

    /** In {@link MessageFormat}'s syntax. */
    public enum Phrase {
        REQUIREMENTS("Requirements", "要求ツリー"),
        USE_CASES("Use cases", "ユースケース図"),
        PACKAGES("Packages", "パッケージ図"),
        CLASSES("Classes", "クラス図"),
        WIRING("Wiring", "配線図"),
        MACHINE("State machine", "ステートマシン図"),
        SEQUENCE("Sequence", "シーケンス図"),
        NO_PACKAGE("no package", "パッケージなし"),
        REASON("Reason: {0}", "理由: {0}"),
        REALISES("realises {0}", "{0} を実現"),
        MORE_STATEMENTS("({0} more statements)", "(ほか {0} 文)"),
        MORE_CLASSES("({0} more)", "(ほか {0} 個)"),
        ASYNCHRONOUS("Asynchronous: each part is a task of its own", "非同期: 各パートは独立したタスクです"),
        SYNCHRONOUS("Synchronous: the parts run in order every {0}", "同期: 各パートを {0} ごとに順に実行します"),
        RUNS("runs {0} of {1}", "実行順 {0}/{1}"),
        EVERY("every {0}", "周期 {0}"),
        EVERY_WITH_PHASE("every {0}, phase {1}", "周期 {0}、位相 {1}"),
        LATE("a tick late", "1 周期遅れ"),
        PASSED_AFTER("Passed after {0}", "{0} で成功"),
        FAILED_AFTER("Failed after {0}", "{0} で失敗"),
        ROW_LEFT_OUT("1 row left out", "1 行を省略"),
        ROWS_LEFT_OUT("{0} rows left out", "{0} 行を省略"),
        LIFECYCLE("lifecycle: {0}", "ライフサイクル: {0}"),
        PASSES("passes {0}", "{0} を通過"),
        HITS("hits {0}", "{0} に衝突"),
        HELD("held: {0}", "成立: {0}"),
        NOT_HELD("FAILED: {0}", "不成立: {0}"),
        ENDED_FAILED("failed: {0}", "失敗: {0}"),
        ENDED_TIMEOUT("timeout: {0}", "タイムアウト: {0}"),
        ENDED_FAULT("fault: {0}", "実行時エラー: {0}");

        private final String english;
        private final String japanese;

        Phrase(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }
    }

    public static Wording of(Locale locale) {
        return locale.getLanguage().equals("ja") ? JAPANESE : ENGLISH;
    }

    public String say(Phrase phrase, Object... values) {
        return new MessageFormat(this == JAPANESE ? phrase.japanese : phrase.english, Locale.ROOT).format(values);
    }
}
