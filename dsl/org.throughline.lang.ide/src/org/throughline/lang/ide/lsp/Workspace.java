package org.throughline.lang.ide.lsp;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.throughline.lang.Language;
import org.throughline.lang.ide.Records;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.project.ProjectFolder;

/** The client's folders and open documents. Each folder is one project, and a document belongs to the innermost that has it. */
final class Workspace {
    /** @param file relative to the folder */
    record Document(Folder folder, String file) {
        int offset(Position position) {
            return folder.positions(file).offset(position);
        }
    }

    private final Records records;
    private final Map<Path, Folder> folders = new LinkedHashMap<>();
    private final Map<String, String> open = new HashMap<>();
    /** Clients spell one path in different ways, and know their open documents only by their own spelling. */
    private final Map<Path, String> spellings = new HashMap<>();
    private final Map<String, Document> loners = new HashMap<>();
    private Map<String, List<Diagnostic>> published = Map.of();

    Workspace(Records records) {
        this.records = records;
    }

    void addFolder(String uri) {
        pathOf(uri).ifPresent(root -> folders.put(root, new Folder(LiveProject.open(root), records, file -> {
            Path path = root.resolve(file).normalize();
            return spellings.getOrDefault(path, path.toUri().toString());
        })));
        Map.copyOf(open).forEach(this::setText);
    }

    void removeFolder(String uri) {
        pathOf(uri).ifPresent(folders::remove);
        Map.copyOf(open).forEach(this::setText);
    }

    void refresh() {
        folders.values().forEach(folder -> folder.project().refresh());
    }

    void setText(String uri, String text) {
        open.put(uri, text);
        pathOf(uri).ifPresent(path -> spellings.put(path, uri));
        List<Document> homes = homes(uri);
        homes.forEach(home -> home.folder.project().edit(home.file, text));
        if (homes.stream().anyMatch(home -> ProjectFolder.includes(home.file))) {
            loners.remove(uri);
            return;
        }
        Language.ofFile(uri).ifPresent(language -> {
            String name = pathOf(uri).map(path -> path.getFileName().toString()).filter(ProjectFolder::includes)
                    .orElse("untitled." + language.extension());
            loners.computeIfAbsent(uri,
                    key -> new Document(new Folder(LiveProject.of(Map.of()), Records.NONE, file -> uri), name))
                    .folder.project().edit(name, text);
        });
    }

    void change(String uri, List<TextDocumentContentChangeEvent> changes) {
        String text = open.get(uri);
        if (text == null) {
            return;
        }
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            TextPositions positions = new TextPositions(text);
            text = range == null ? change.getText() : text.substring(0, positions.offset(range.getStart())) + change.getText()
                    + text.substring(positions.offset(range.getEnd()));
        }
        setText(uri, text);
    }

    void close(String uri) {
        open.remove(uri);
        loners.remove(uri);
        homes(uri).forEach(home -> home.folder.project().discard(home.file));
        refresh();
    }

    Optional<Document> document(String uri) {
        return Optional.ofNullable(loners.get(uri))
                .or(() -> homes(uri).stream().filter(home -> ProjectFolder.includes(home.file)).findFirst());
    }

    List<Folder> folders() {
        return Stream.concat(folders.values().stream(), loners.values().stream().map(Document::folder)).toList();
    }

    /** Whether the file is shown as part of this folder, and not of one inside it. */
    boolean owns(Folder folder, String file) {
        return document(folder.uri(file)).map(document -> document.folder == folder).orElse(true);
    }

    /** What differs from the last time, and in any case the list of the document that was edited. */
    List<PublishDiagnosticsParams> news(Set<String> edited) {
        Map<String, List<Diagnostic>> now = new TreeMap<>();
        for (Folder folder : folders()) {
            folder.project().diagnostics().stream().collect(Collectors.groupingBy(problem -> problem.location().file()))
                    .forEach((file, problems) -> {
                        String uri = folder.uri(file);
                        // A copy under build/ would miss all the names of its project.
                        if (owns(folder, file) && (!loners.containsKey(uri) || homes(uri).isEmpty())) {
                            now.put(uri, problems.stream().map(folder::diagnostic).toList());
                        }
                    });
        }
        Map<String, List<Diagnostic>> before = published;
        published = now;
        // Lists are emptied first, in case the client takes an old spelling of a URI for the new one.
        return Stream.of(before.keySet(), now.keySet(), edited).flatMap(Set::stream).distinct()
                .filter(uri -> edited.contains(uri) || !Objects.equals(before.get(uri), now.get(uri)))
                .sorted(Comparator.comparing(now::containsKey))
                .map(uri -> new PublishDiagnosticsParams(uri, now.getOrDefault(uri, List.of()))).toList();
    }

    /** Innermost first. */
    private List<Document> homes(String uri) {
        return pathOf(uri).stream().flatMap(path -> folders.keySet().stream().filter(path::startsWith)
                .sorted(Comparator.comparingInt(Path::getNameCount).reversed())
                .map(root -> new Document(folders.get(root), root.relativize(path).toString().replace(File.separatorChar, '/'))))
                .toList();
    }

    private static Optional<Path> pathOf(String uri) {
        try {
            URI parsed = new URI(new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D")).toASCIIString());
            return "file".equalsIgnoreCase(parsed.getScheme()) ? Optional.of(Path.of(parsed).normalize()) : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
