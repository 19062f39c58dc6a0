package org.throughline.ui.output;

import java.util.stream.Stream;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.throughline.ui.Ui;

/** Colours generated Java and C for reading: comments, texts and the keywords that the generators use. */
public final class CodeColouring extends PresentationReconciler {
    private static final String KEYWORDS =
            "abstract bool boolean break case char class const continue default do double else enum"
            + " extends extern false final float for if implements import inline int interface long new null package private"
            + " protected public record return sizeof static struct super switch this throw true typedef union unsigned void"
            + " volatile while #include #define #if #ifdef #ifndef #else #endif";

    public CodeColouring() {
        IToken comment = token("comment");
        IToken string = token("string");
        WordRule words = new WordRule(new Words(), new Token(null));
        Stream.of(KEYWORDS.split(" ")).forEach(word -> words.addWord(word, token("keyword")));
        RuleBasedScanner scanner = new RuleBasedScanner();
        scanner.setRules(new EndOfLineRule("//", comment), new MultiLineRule("/*", "*/", comment, (char) 0, true),
                new SingleLineRule("\"", "\"", string, '\\'), new SingleLineRule("'", "'", string, '\\'), words);
        DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner) {
            /** One keystroke can open or close a comment of many lines. */
            @Override
            public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
                return partition;
            }
        };
        setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    }

    private static IToken token(String colour) {
        return new Token(new TextAttribute(Ui.colour(colour)));
    }

    private static final class Words implements IWordDetector {
        @Override
        public boolean isWordStart(char character) {
            return character == '#' || Character.isJavaIdentifierStart(character);
        }

        @Override
        public boolean isWordPart(char character) {
            return Character.isJavaIdentifierPart(character);
        }
    }
}
