package org.throughline.ui.trace.verify;

import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.throughline.engine.Engine;
import org.throughline.engine.Progress;
import org.throughline.engine.Verification;
import org.throughline.engine.VerifyRequest;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.link.Verified;
import org.throughline.ui.model.EngineJob;

/** Verifies a project and hands the result to the view. */
final class VerifyJob extends EngineJob {
    private final VerificationView view;

    VerifyJob(IProject project, VerificationView view) {
        super(NLS.bind(Messages.verifying, project.getName()), project);
        this.view = view;
    }

    @Override
    protected Runnable work(Project model, Progress progress) {
        Verification verification = Engine.verify(model, VerifyRequest.standard(), progress);
        if (verification.coverage().isEmpty()) {
            return refusal(verification.diagnostics());
        }
        Verified.from(project(), verification.coverage().get()).publish();
        Verdict verdict = Verdict.of(project(), verification);
        return () -> view.show(verdict);
    }

    @Override
    protected void refused(List<Diagnostic> errors) {
        view.show(Verdict.ofErrors(project(), errors));
    }

    @Override
    protected void abandoned() {
        view.showNotice(Messages.verifyAbandoned);
    }
}
