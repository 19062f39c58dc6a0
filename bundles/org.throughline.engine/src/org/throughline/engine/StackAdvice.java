package org.throughline.engine;

import java.util.List;

import org.throughline.compiler.Footprint;
import org.throughline.compiler.Target;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;

/** Warns of a controller that leaves too little of a task's stack. */
public final class StackAdvice {
    private StackAdvice() {
    }

    public static List<Diagnostic> of(String component, Footprint size, Target target) {
        // The other half is for library routines, the platform's calls and the user's hooks.
        if (target.platform().isEmpty() || size.stack().orElse(0) <= Footprint.TASK_STACK / 2) {
            return List.of();
        }
        return List.of(new Diagnostic(EngineException.NOWHERE, Severity.WARNING, "small-stack", "'" + component
                + "' needs more than half of a task's stack. Add 'COPTS += -DAPP_STACK_SIZE="
                + (size.stack().getAsLong() / Footprint.TASK_STACK + 2) * Footprint.TASK_STACK + "' to app_user.mk."));
    }
}
