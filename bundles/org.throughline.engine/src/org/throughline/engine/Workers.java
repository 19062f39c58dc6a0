package org.throughline.engine;

import java.util.List;
import java.util.Locale;

import org.throughline.compiler.Backend;
import org.throughline.lang.project.Project;
import org.throughline.model.sim.CheckCase;
import org.throughline.study.Runs;

/** Who makes the runs of a command. */
@FunctionalInterface
public interface Workers {
    /** The threads of this process. */
    Workers LOCAL = LocalRuns::new;

    /**
     * Gets ready to run these checks, compiling each once. The caller closes the result.
     *
     * @param checks every scenario, test and study that an order will name
     * @throws EngineException if the model cannot be compiled or the workers cannot be reached
     */
    Runs open(Project project, List<? extends CheckCase> checks, Backend backend, int threads);

    /** What runs the controller. Trials of different runners never share a journal. */
    default String runner(Backend backend) {
        return backend.name().toLowerCase(Locale.ROOT);
    }
}
