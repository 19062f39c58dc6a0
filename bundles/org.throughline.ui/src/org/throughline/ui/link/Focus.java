package org.throughline.ui.link;

import org.eclipse.core.resources.IProject;

/**
 * The place in a model's text that the user has turned to, in an editor or through a view.
 *
 * @param file relative to the project
 * @param sender the part in which it happened, which ignores its own news
 */
public record Focus(IProject project, String file, int offset, Object sender) {
    public static final Channel<Focus> MOVES = new Channel<>();
}
