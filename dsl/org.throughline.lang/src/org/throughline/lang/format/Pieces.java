package org.throughline.lang.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.Language;
import org.throughline.lang.format.Piece.Role;
import org.throughline.lang.source.ParsedSource;
import org.throughline.model.design.Block;
import org.throughline.model.design.Statement;

/** Asks the parse tree what each token is for, since most keywords may also be names. */
final class Pieces {
    private static final Set<String> MEMBER_LISTS = Set.of("declarations", "members", "statements", "hooks", "elements",
            "clauses", "devices", "parameters", "constants");
    private static final Set<String> INSIDE_A_CLAUSE = Set.of("by", "review", "from", ",", "{", "}");

    private Pieces() {
    }

    static List<Piece> of(Language language, ParsedSource source) {
        Map<Integer, Role> starts = language == Language.USDM ? Map.of() : starts(source.getRootASTElement());
        List<Piece> pieces = new ArrayList<>();
        String gap = "";
        for (ILeafNode leaf : source.getRootNode().getLeafNodes()) {
            String text = leaf.getText();
            if (text.isEmpty() || leaf.isHidden() && !text.startsWith("/") && !text.equals(",")) {
                gap += text;
                continue;
            }
            if (leaf.isHidden()) {
                pieces.add(new Piece(gap, text, text.equals(",") ? Role.CONTINUATION : Role.COMMENT, "", null));
            } else {
                String rule = GrammarUtil.containingRule(leaf.getGrammarElement()).getName();
                Role role = startsClause(language, leaf, rule) ? Role.MEMBER
                        : starts.getOrDefault(leaf.getTotalOffset(), Role.CONTINUATION);
                EObject choice = rule.equals("IfStatement") ? NodeModelUtils.findActualSemanticObjectFor(leaf) : null;
                pieces.add(new Piece(gap, text, role, rule, choice));
            }
            gap = "";
        }
        return pieces;
    }

    /** Clauses that are not objects of the model: most of a requirements file, and the package. */
    private static boolean startsClause(Language language, ILeafNode leaf, String rule) {
        if (language != Language.USDM) {
            return rule.equals("DesignFile") && leaf.getText().equals("package");
        }
        return leaf.getGrammarElement() instanceof Keyword && !INSIDE_A_CLAUSE.contains(leaf.getText())
                && !(rule.equals("Step") && leaf.getText().equals("realises"));
    }

    private static Map<Integer, Role> starts(EObject root) {
        Map<Integer, Role> starts = new HashMap<>();
        root.eAllContents().forEachRemaining(element -> {
            boolean member = MEMBER_LISTS.contains(element.eContainingFeature().getName());
            if (member || element instanceof Statement && !(element instanceof Block)) {
                starts.put(NodeModelUtils.findActualNodeFor(element).getOffset(), member ? Role.MEMBER : Role.BODY);
            }
        });
        return starts;
    }
}
