package org.throughline.ui.editor;

import java.util.Optional;

import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.ide.assist.Explanation;
import org.throughline.lang.ide.assist.Hovers;
import org.throughline.lang.ide.index.LiveProject;

/** Explains the name under the pointer. The platform asks off the UI thread, and adds the problems there itself. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Session.of(viewer).paints().at(offset).map(word -> new Region(word.start(), word.end() - word.start()))
                .orElse(new Region(offset, 0));
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return Source.of(viewer.getDocument()).filter(any -> region.getLength() > 0).flatMap(source -> source.ask(
                services -> explain(services.project(), source, region.getOffset()), Optional.<Explanation>empty()))
                .map(Note::text).orElse(null);
    }

    private static Optional<Explanation> explain(LiveProject live, Source source, int offset) {
        EditorServices plain = new EditorServices(live);
        return plain.definitions(source.file(), offset).isEmpty()
                ? plain.hover(source.file(), offset).map(Hovers.Hover::explanation)
                : Description.at(live, source, offset).map(Description::forHover);
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return (String) getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return Note.CREATOR;
    }
}
