package org.throughline.ui.wizards;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.throughline.ui.folder.CurrentProject;

/** Run, Generate Code; and Generate Again, which asks only if there is nothing to repeat. */
public final class GenerateHandler extends AbstractHandler {
    private static final String AGAIN = "org.throughline.ui.generateAgain";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<IProject> project = CurrentProject.of(window.getActivePage());
        Optional<GenerateChoice> last = project.filter(any -> event.getCommand().getId().equals(AGAIN))
                .flatMap(GenerateChoice::last);
        if (last.isPresent()) {
            new GenerateJob(window.getActivePage(), project.orElseThrow(), last.get()).schedule();
        } else {
            new GenerateWizard().open(window);
        }
        return null;
    }
}
