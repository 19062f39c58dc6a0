package org.throughline.ui.link;

import java.util.Map;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Lets a view start the editors' Rename. */
public final class Renames {
    public static final String COMMAND = "org.throughline.ui.editor.rename";

    private Renames() {
    }

    /** Asks for a new name for what is named at the offset, and renames it in every file. */
    public static void start(IWorkbenchPage page, IProject project, String file, int offset) {
        IWorkbenchWindow window = page.getWorkbenchWindow();
        ParameterizedCommand command = ParameterizedCommand.generateCommand(
                window.getService(ICommandService.class).getCommand(COMMAND),
                Map.of("file", project.getFile(file).getFullPath().toString(), "offset", Integer.toString(offset)));
        try {
            window.getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException e) {
            throw new IllegalStateException("the editors' bundle is missing", e);
        }
    }
}
