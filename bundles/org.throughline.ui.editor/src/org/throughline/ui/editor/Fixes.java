package org.throughline.ui.editor;

import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.Replacement;
import org.throughline.lang.ide.Change;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.ide.assist.QuickFixes;
import org.throughline.lang.source.Location;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Sources;
import org.throughline.ui.model.Markers;

/** The quick fixes of a problem marker, for Ctrl+1, its hover and the Problems view. */
public final class Fixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXABLE, false) && marker.getResource() instanceof IFile;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return of(marker).toArray(IMarkerResolution[]::new);
    }

    List<Resolution> of(IMarker marker) {
        if (!hasResolutions(marker)) {
            return List.of();
        }
        Problem problem = new Problem(Source.of((IFile) marker.getResource()), marker.getAttribute(IMarker.CHAR_START, 0),
                marker.getAttribute(IMarker.MESSAGE, ""));
        CompletableFuture<List<QuickFixes.Fix>> fixes = CompletableFuture
                .supplyAsync(() -> problem.source.ask(problem::fixes, List.of()));
        // The platform wants the answer at once, mostly on the UI thread, which goes on painting meanwhile.
        BusyIndicator.showWhile(fixes);
        return fixes.join().stream()
                .map(fix -> new Resolution(problem, titleOf(fix))).toList();
    }

    private static String titleOf(QuickFixes.Fix fix) {
        return NLS.bind(Terms.of(fix.remedy()), fix.subjects().toArray());
    }

    private record Problem(Source source, int offset, String message) {
        List<QuickFixes.Fix> fixes(EditorServices services) {
            return services.fixes(source.file(), offset, each -> Markers.messageOf(each).equals(message));
        }
    }

    /** Works its edit out anew when it is chosen, since the text may have changed by then. */
    record Resolution(Problem problem, String title) implements IMarkerResolution2 {
        @Override
        public void run(IMarker marker) {
            Edits.plan(problem.source.project(), title, live -> Edits.Plan.of(Change.in(live,
                    problem.fixes(Source.services(live)).stream().filter(fix -> titleOf(fix).equals(title)).findFirst()
                            .orElseThrow(() -> new Edits.Refusal(Messages.problemGone)).edits())), this::showIfElsewhere);
        }

        private void showIfElsewhere(Edit edit) {
            Replacement first = edit.replacements().get(0);
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            if (window != null && !first.file().equals(problem.source.file())) {
                // A new spec still lacks its text.
                int place = first.offset() + first.text().lastIndexOf("\"\"") + 1;
                Sources.open(window.getActivePage(), problem.source.project(), new Location(first.file(), 1, 1, place, 0));
            }
        }

        @Override
        public String getLabel() {
            return title;
        }

        @Override
        public String getDescription() {
            return null;
        }

        @Override
        public Image getImage() {
            return Icons.named("fix");
        }
    }
}
