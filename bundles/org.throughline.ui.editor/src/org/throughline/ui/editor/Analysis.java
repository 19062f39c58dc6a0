package org.throughline.ui.editor;

import java.util.List;
import java.util.Optional;

import org.throughline.lang.ide.assist.Folding;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.assist.Paints;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.ui.link.Verified;

/**
 * All that an editor shows of one text, worked out in a job.
 *
 * @param marks of the last verification, placed in this text
 * @param stale whether any text of the project has changed since that verification
 */
record Analysis(Paints paints, List<Outline.Entry> outline, List<Span> folds, List<Mark> marks, boolean stale) {
    /** Empty if the index has another text by now. */
    static Optional<Analysis> of(LiveProject live, Source source, String text) {
        return live.view(source.file()).filter(view -> view.text().equals(text)).map(view -> {
            List<Outline.Entry> outline = Outline.of(view);
            Optional<Verified> verified = Verified.of(source.project());
            return new Analysis(Paints.semantic(view), outline, Folding.wholeLines(source.file(), text),
                    verified.map(last -> Mark.in(live, view, outline, last)).orElse(List.of()),
                    verified.filter(last -> isStale(last, live)).isPresent());
        });
    }

    static boolean isStale(Verified verified, LiveProject live) {
        return !verified.texts().byFile().equals(live.texts());
    }
}
