package org.throughline.ui.wizards;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.engine.Exchange;
import org.throughline.engine.Import;
import org.throughline.engine.Progress;
import org.throughline.ui.folder.OpenFolderJob;
import org.throughline.ui.output.Outcome;
import org.throughline.ui.output.Outcome.Line;
import org.throughline.ui.output.OutputJob;

/** Imports all the files or none, then opens the project with the first file that was written. */
final class ImportJob extends OutputJob {
    private final List<Path> files;
    private final boolean overwrite;

    ImportJob(IWorkbenchPage page, List<Path> files, Path folder, boolean overwrite) {
        super(Messages.importing, Messages.notImported, page, folder);
        this.files = files;
        this.overwrite = overwrite;
    }

    @Override
    protected Outcome work(Progress progress) {
        Import done = Exchange.importFiles(files, folder(), overwrite, progress);
        if (!done.succeeded()) {
            return refused(done.diagnostics());
        }
        List<Line> lines = Outcome.linesOf(done.diagnostics(), folder());
        for (Import.Entry entry : done.files()) {
            lines.add(Line.file(label(entry.change()), describe(entry), folder().resolve(entry.file())));
        }
        if (!done.files().isEmpty()) {
            new OpenFolderJob(folder(), page()).showing(done.files().get(0).file()).schedule();
        }
        return new Outcome(NLS.bind(Messages.imported, folder()), true, lines);
    }

    private static String describe(Import.Entry entry) {
        return entry.counts().map(counts -> NLS.bind(Messages.importCounts, new Object[] {entry.file(), counts.requirements(),
            counts.specs(), counts.added(), counts.updated(), counts.moved(), counts.kept()})).orElse(entry.file());
    }

    private static String label(Import.Change change) {
        return switch (change) {
            case CREATED -> Messages.created;
            case UPDATED -> Messages.updated;
            case UNCHANGED -> Messages.unchanged;
        };
    }
}
