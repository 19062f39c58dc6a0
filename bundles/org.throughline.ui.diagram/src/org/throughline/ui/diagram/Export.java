package org.throughline.ui.diagram;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.throughline.diagram.live.Atlas;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.svg.Svg;
import org.throughline.ui.Ui;
import org.throughline.ui.diagram.Notice.Message;
import org.throughline.ui.folder.Folders;

/** Writes the diagram shown to a file, on white and without marks. */
record Export(DiagramCanvas canvas, Notice notice) {
    private static final double PNG_ZOOM = 2;
    private static final double MOST_PIXELS = 16e6;
    private static final double LONGEST_SIDE = 30_000;

    void ask(Drawing drawing, String extension) {
        Atlas.Id id = drawing.id().orElseThrow();
        FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
        dialog.setText(Messages.export);
        dialog.setFilterExtensions("*." + extension);
        dialog.setFilterPath(Folders.pathOf(drawing.project()).toString());
        dialog.setFileName((id.kind().word() + (id.name().isEmpty() ? "" : "-" + id.name())).replaceAll("[^\\p{L}\\p{N}_-]", "_")
                + "." + extension);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        boolean complete = chosen.toLowerCase(Locale.ROOT).matches("(?s).*\\.(svg|png)");
        Path file = Path.of(complete ? chosen : chosen + "." + extension);
        if (complete || !Files.exists(file)
                || MessageDialog.openQuestion(canvas.getShell(), Messages.export, NLS.bind(Messages.overwrite, file))) {
            write(drawing.picture().orElseThrow().scene(), file);
        }
    }

    /** As PNG if the name says so, else as SVG. */
    void write(Scene scene, Path file) {
        boolean png = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
        ImageData image = png ? canvas.painter().image(scene, zoomFor(scene)) : null;
        new Job(Messages.export) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    Files.write(file, png ? encode(image) : Svg.standalone(scene).getBytes(StandardCharsets.UTF_8));
                    tell(Message.hint(NLS.bind(Messages.exported, file)));
                } catch (IOException e) {
                    tell(Message.warning(NLS.bind(Messages.exportFailed, file, e), Optional.empty()));
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Ui.JOBS;
            }
        }.schedule();
    }

    private void tell(Message message) {
        Ui.later(() -> {
            if (!canvas.isDisposed()) {
                notice.say(message);
            }
        });
    }

    private static double zoomFor(Scene scene) {
        return Math.min(PNG_ZOOM, Math.min(Math.sqrt(MOST_PIXELS / (scene.width() * scene.height())),
                LONGEST_SIDE / Math.max(scene.width(), scene.height())));
    }

    private static byte[] encode(ImageData image) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
