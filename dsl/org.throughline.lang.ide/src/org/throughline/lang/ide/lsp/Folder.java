package org.throughline.lang.ide.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.throughline.lang.ide.Change;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.ide.Records;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;

/**
 * One project as the client sees it: converts between its paths and offsets and the protocol's URIs and positions.
 * A document outside all workspace folders is a project of its own.
 */
final class Folder {
    private final EditorServices services;
    private final Function<String, String> uris;
    private final Map<String, Map.Entry<String, TextPositions>> positions = new HashMap<>();

    Folder(LiveProject project, Records records, Function<String, String> uris) {
        services = new EditorServices(project, records);
        this.uris = uris;
    }

    EditorServices services() {
        return services;
    }

    LiveProject project() {
        return services.project();
    }

    String uri(String file) {
        return uris.apply(file);
    }

    TextPositions positions(String file) {
        String text = project().text(file);
        return positions.compute(file, (key, known) -> known != null && known.getKey().equals(text) ? known
                : Map.entry(text, new TextPositions(text))).getValue();
    }

    Range range(Span span) {
        return positions(span.file()).range(span);
    }

    Location location(Span span) {
        return new Location(uri(span.file()), range(span));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(positions(edit.file()).range(edit.offset(), edit.length()), edit.text());
    }

    WorkspaceEdit edits(List<Edit> edits) {
        return edits(Change.in(project(), edits));
    }

    WorkspaceEdit edits(Change change) {
        Map<String, List<TextEdit>> byUri = new HashMap<>();
        change.edits().stream().collect(Collectors.groupingBy(Edit::file)).forEach((file, own) -> {
            TextPositions places = new TextPositions(change.texts().get(file));
            byUri.put(uri(file), own.stream().map(edit -> new TextEdit(places.range(edit.offset(), edit.length()), edit.text()))
                    .toList());
        });
        return new WorkspaceEdit(byUri);
    }

    Diagnostic diagnostic(org.throughline.lang.source.Diagnostic problem) {
        DiagnosticSeverity severity = switch (problem.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        };
        return new Diagnostic(range(Span.of(problem.location())), problem.message(), severity, "throughline", problem.code());
    }
}
