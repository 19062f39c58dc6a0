package org.throughline.ui.trace.view;

import java.util.Arrays;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;

/** Keeps a view on the project that the user works in. */
public final class ProjectFollower {
    private final IWorkbenchPage page;
    private final Control owner;
    private final Runnable changed;
    private Optional<IProject> project;

    public ProjectFollower(IWorkbenchPage page, Control owner, Runnable changed) {
        this.page = page;
        this.owner = owner;
        this.changed = changed;
        project = CurrentProject.of(page);
        ISelectionListener selections = (part, selection) -> {
            // A selection in a view that knows no resources is no reason to go back to the editor's project.
            if (part == page.getActiveEditor() || part != null
                    && IPageLayout.ID_PROJECT_EXPLORER.equals(part.getSite().getId())) {
                look();
            }
        };
        IResourceChangeListener resources = event -> {
            if (Arrays.stream(event.getDelta().getAffectedChildren())
                    .anyMatch(delta -> delta.getKind() != IResourceDelta.CHANGED
                            || (delta.getFlags() & IResourceDelta.OPEN) != 0)) {
                Ui.later(this::look);
            }
        };
        IPartListener2 editors = new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                    Ui.later(ProjectFollower.this::look);
                }
            }
        };
        page.addSelectionListener(selections);
        page.addPartListener(editors);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> {
            page.removeSelectionListener(selections);
            page.removePartListener(editors);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
        });
    }

    public Optional<IProject> project() {
        return project;
    }

    public boolean follows(IProject other) {
        return project.equals(Optional.of(other));
    }

    public void turnTo(Optional<IProject> next) {
        if (!next.equals(project)) {
            project = next;
            changed.run();
        }
    }

    private void look() {
        if (!owner.isDisposed()) {
            turnTo(CurrentProject.of(page).or(() -> project.filter(IProject::isOpen)));
        }
    }
}
