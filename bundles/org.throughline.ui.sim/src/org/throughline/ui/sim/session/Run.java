package org.throughline.ui.sim.session;

import org.eclipse.core.resources.IProject;
import org.throughline.engine.Bench;
import org.throughline.engine.replay.Replay;
import org.throughline.ui.model.ModelTexts;

/**
 * A replay, and what it was made from.
 *
 * @param bench for jobs only
 */
public record Run(IProject project, ModelTexts texts, Bench bench, Replay replay) {
}
