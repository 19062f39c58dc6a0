package org.throughline.ui.sim;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.throughline.engine.replay.Transport;
import org.throughline.ui.sim.session.Playback;
import org.throughline.ui.sim.session.Session;

/** The commands of the Run menu that move the playhead, from any part of the workbench. */
public final class PlaybackHandler extends AbstractHandler {
    private static final String PREFIX = "org.throughline.ui.sim.";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        if (Session.shared().run().isEmpty()) {
            return new RunHandler().execute(event);
        }
        Playback playback = Session.shared().playback();
        switch (event.getCommand().getId().substring(PREFIX.length())) {
            case "step" -> playback.move(moved -> moved.step(1));
            case "stepBack" -> playback.move(moved -> moved.step(-1));
            case "nextChange" -> playback.move(Transport::toNextChange);
            case "previousChange" -> playback.move(Transport::toPreviousChange);
            default -> playback.playOrPause();
        }
        return null;
    }
}
