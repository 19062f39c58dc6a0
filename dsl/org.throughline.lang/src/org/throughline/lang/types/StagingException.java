package org.throughline.lang.types;

import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;

/** A value that was drawn or bound for a run, and that the run cannot be set up with. */
public final class StagingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public StagingException(Location location, String code, String message) {
        super(message);
        diagnostic = new Diagnostic(location, Severity.ERROR, code, message);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
