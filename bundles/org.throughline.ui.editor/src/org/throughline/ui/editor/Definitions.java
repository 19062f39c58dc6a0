package org.throughline.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.source.Location;
import org.throughline.ui.link.Sources;

/** Makes names links to their declarations, for Ctrl+click and F3. */
public final class Definitions extends AbstractHyperlinkDetector {
    private static final Latest FINDING = new Latest();

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return Session.of(viewer.getDocument()).filter(session -> session.source().isPresent()).map(any -> Session.of(viewer))
                .flatMap(session -> session.paints().nameAt(region.getOffset())
                        .map(word -> new IHyperlink[] {new Link(session, new Region(word.start(), word.end() - word.start()))}))
                .orElse(null);
    }

    static void open(Session session, int offset) {
        session.source().ifPresent(source -> FINDING.ask(source.project(),
                live -> Source.services(live).definitions(source.file(), offset), found -> {
                    if (found.isEmpty()) {
                        session.tell(Messages.noDefinition);
                        return;
                    }
                    Span place = found.get(0);
                    session.editor().ifPresent(editor -> {
                        editor.getSite().getPage().getNavigationHistory().markLocation(editor);
                        Sources.open(editor.getSite().getPage(), source.project(),
                                new Location(place.file(), 1, 1, place.offset(), place.length()));
                    });
                }));
    }

    private record Link(Session session, IRegion region) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return region;
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return Messages.openDeclaration;
        }

        @Override
        public void open() {
            Definitions.open(session, region.getOffset());
        }
    }
}
