package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.xtext.nodemodel.ILeafNode;
import org.throughline.lang.Language;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.index.Words;
import org.throughline.lang.ide.names.Occurrence;
import org.throughline.lang.ide.names.Occurrences;
import org.throughline.lang.ide.names.Sort;
import org.throughline.lang.syntax.Token;
import org.throughline.lang.syntax.Tokens;

/** Classifies tokens by what they mean, so that a keyword that serves as a name is coloured as that name. */
public final class Colouring {
    public record Colour(Span span, Sort sort, boolean declares) {
    }

    private Colouring() {
    }

    /** In the order of the text, without overlaps. A comment or a string may span lines. */
    public static List<Colour> of(FileView view) {
        TreeMap<Integer, Occurrence> names = new TreeMap<>();
        Occurrences.in(view).forEach(name -> names.put(name.span().offset(), name));
        List<Colour> colours = new ArrayList<>();
        for (Token token : Tokens.of(view.language(), view.text())) {
            Span span = new Span(view.file(), token.offset(), token.length());
            Map.Entry<Integer, Occurrence> name = names.floorEntry(token.offset());
            if (Words.isWord(token) && name != null && token.end() <= name.getValue().span().end()) {
                colours.add(new Colour(span, Sort.of(name.getValue().target()), name.getValue().declares()));
            } else {
                sort(view, token).ifPresent(sort -> colours.add(new Colour(span, sort, false)));
            }
        }
        return colours;
    }

    private static Optional<Sort> sort(FileView view, Token token) {
        if (Words.isWord(token) && view.language() == Language.SIM) {
            Optional<ILeafNode> leaf = view.leafAt(token.offset());
            String feature = leaf.map(CatalogueWords::featureOf).orElse("");
            if (feature.equals("kind") || feature.equals("property")) {
                return Optional.of(feature.equals("kind") ? Sort.CLASS : Sort.PROPERTY);
            }
        }
        return lexical(token);
    }

    static Optional<Sort> lexical(Token token) {
        return Optional.ofNullable(switch (token.kind()) {
            case KEYWORD, PACKAGE_LAYER -> Sort.KEYWORD;
            case COMMENT -> Sort.COMMENT;
            case STRING -> Sort.STRING;
            case NUMBER -> Sort.NUMBER;
            case UNIT -> Sort.UNIT;
            case REQUIREMENT_ID -> Sort.REQUIREMENT;
            default -> null;
        });
    }
}
