package org.throughline.ui.link;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.throughline.engine.MachineElement;
import org.throughline.sim.run.RunRecord;
import org.throughline.ui.model.ModelTexts;

/**
 * The moment of a run that the simulator shows. It goes out at every frame while a run plays.
 *
 * @param project null in {@link #NONE}
 * @param run recorded; the same object for as long as the same run is shown
 * @param texts those that the run was made from, to which the elements' locations refer
 * @param time in seconds
 * @param active the active states of every level, outer before inner
 * @param taken the transitions taken at this tick or, while playing, a moment ago
 */
public record Playhead(IProject project, Optional<RunRecord> run, ModelTexts texts, double time, List<Active> active,
        List<MachineElement> taken) {
    public static final Channel<Playhead> MOVES = new Channel<>();
    /** No run is shown. */
    public static final Playhead NONE = new Playhead(null, Optional.empty(), ModelTexts.NONE, 0, List.of(), List.of());

    /**
     * @param index into the recording's states
     * @param name as recorded, with the path of its part
     */
    public record Active(int index, String name, MachineElement state) {
    }

    public static Playhead current() {
        return MOVES.latest().orElse(NONE);
    }

    /** Whether a run of this project is shown. */
    public boolean shows(IProject wanted) {
        return run.isPresent() && project.equals(wanted);
    }
}
