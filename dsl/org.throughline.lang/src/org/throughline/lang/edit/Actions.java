package org.throughline.lang.edit;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.model.base.Call;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.Block;
import org.throughline.model.design.CallStatement;

/** The statements of a block as the user types them into a diagram: without braces, and the last semicolon may be left out. */
record Actions(String statements) {
    static final Actions NONE = new Actions("");

    static Actions typed(String text) {
        String bare = text.replaceFirst("^\\s*\\R", "").stripTrailing().stripIndent();
        if (bare.isBlank()) {
            return NONE;
        }
        String ended = bare.lines().map(line -> line.matches("(?!.*//).*[^;{},\\s]") ? line + ";" : line)
                .collect(Collectors.joining("\n"));
        for (String reading : List.of(bare, bare + ";", ended)) {
            if (Snippets.tryStateMember("entry " + new Actions(reading).block()).isPresent()) {
                return new Actions(reading);
            }
        }
        // Throws the parser's own complaint.
        Snippets.stateMember("entry {\n" + ended + "\n}");
        return new Actions(ended);
    }

    /** What is between the braces, comments included. Empty for null. */
    static String shown(Source source, Block block) {
        if (block == null) {
            return "";
        }
        String inside = source.text.substring(source.end(source.first(block)), source.start(source.last(block)));
        List<String> lines = inside.stripTrailing().lines().toList();
        String rest = lines.stream().skip(1).collect(Collectors.joining("\n")).stripIndent();
        String all = lines.isEmpty() ? "" : (lines.get(0).strip() + "\n" + rest).strip();
        return all.endsWith(";") && all.indexOf(';') == all.length() - 1 ? all.substring(0, all.length() - 1) : all;
    }

    boolean isEmpty() {
        return statements.isEmpty();
    }

    /** On one line if it was typed on one; else its lines are indented by a tab. */
    String block() {
        return statements.contains("\n") || statements.contains("//")
                ? statements.lines().map(line -> "\t" + line).collect(Collectors.joining("\n", "{\n", "\n}"))
                : "{ " + statements + " }";
    }

    /** The block for a member that is already written. */
    String block(Source source, EObject member) {
        return new Slot(source, 0, 0, "", source.indent(source.first(member)), "", List.of()).indented(block());
    }

    /** False for such as the "b" of "a / b", which the grammar reads as a statement. */
    boolean doSomething() {
        Block block = ((Behaviour) Snippets.stateMember("entry " + block())).getBody();
        return block.getStatements().stream()
                .noneMatch(statement -> statement instanceof CallStatement call && !(call.getExpression() instanceof Call));
    }
}
