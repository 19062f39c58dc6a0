package org.throughline.engine;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;

import org.throughline.compiler.CompilationException;
import org.throughline.compiler.ToolchainException;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.types.StagingException;

/** A request that cannot be carried out. The message is written for users. */
public final class EngineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where a diagnostic points when its cause is in no model file. */
    public static final Location NOWHERE = new Location("", 1, 1, 0, 0);

    /** What has to change: the model or other input, the request, or the machine. */
    public enum Blame { INPUT, USAGE, ENVIRONMENT }

    private final Blame blame;
    private final transient List<Diagnostic> diagnostics;

    public EngineException(Blame blame, String code, String message) {
        this(blame, message, List.of(new Diagnostic(NOWHERE, Severity.ERROR, code, message)));
    }

    public EngineException(Blame blame, String message, List<Diagnostic> diagnostics) {
        super(message);
        this.blame = blame;
        this.diagnostics = List.copyOf(diagnostics);
    }

    static EngineException of(CompilationException cause) {
        EngineException exception = new EngineException(Blame.INPUT, cause.diagnostic().message(), List.of(cause.diagnostic()));
        exception.initCause(cause);
        return exception;
    }

    static EngineException of(StagingException cause) {
        EngineException exception = new EngineException(Blame.INPUT, cause.getMessage(), List.of(cause.diagnostic()));
        exception.initCause(cause);
        return exception;
    }

    static EngineException of(ToolchainException cause) {
        return new EngineException(Blame.ENVIRONMENT, "toolchain", cause.getMessage());
    }

    /** For a file operation that failed; {@code action} is such as "write build/report". */
    public static EngineException cannot(String action, IOException cause) {
        EngineException exception = new EngineException(Blame.ENVIRONMENT, "file-access",
                "Cannot " + action + ": " + reason(cause) + ".");
        exception.initCause(cause);
        return exception;
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist";
        }
        if (cause instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is in the way";
        }
        return cause.getMessage();
    }

    public Blame blame() {
        return blame;
    }

    /** At least one is an error. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
