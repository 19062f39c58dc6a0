package org.throughline.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.osgi.util.NLS;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Location;

/** Finds every place where a name is written, for the Search view. */
final class ReferenceQuery implements ISearchQuery {
    /** One line of the result. */
    record Hit(IFile file, Location location, String before, String name, String after) {
    }

    private final Source source;
    private final String name;
    private final ReferenceResult result = new ReferenceResult(this);
    private final int offset;

    ReferenceQuery(Source source, int offset, String name) {
        this.source = source;
        this.offset = offset;
        this.name = name;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        List<Hit> hits = source.ask(this::find, List.of());
        result.removeAll();
        result.addMatches(hits.stream().map(hit -> new Match(hit, hit.location.offset(), hit.location.length()))
                .toArray(Match[]::new));
        return Status.OK_STATUS;
    }

    private List<Hit> find(EditorServices services) {
        Map<String, Lines> lines = new HashMap<>();
        return services.references(source.file(), offset, true).stream().map(span -> {
            String text = services.project().text(span.file());
            int lineEnd = text.indexOf('\n', span.end());
            return new Hit(source.project().getFile(span.file()),
                    lines.computeIfAbsent(span.file(), file -> new Lines(text)).locate(span.file(), span.offset(), span.length()),
                    text.substring(text.lastIndexOf('\n', span.offset()) + 1, span.offset()).stripLeading(),
                    text.substring(span.offset(), span.end()),
                    text.substring(span.end(), lineEnd < 0 ? text.length() : lineEnd).stripTrailing());
        }).toList();
    }

    String summary(int count) {
        return NLS.bind(Messages.references, new Object[] {name, count, source.project().getName()});
    }

    @Override
    public String getLabel() {
        return NLS.bind(Messages.findingReferences, name);
    }

    /** The name may have moved since. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
