package org.throughline.ui.editor;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.throughline.ui.link.Verified;

/** Shows the last verification in the margin. The marks turn grey and faint once the model has changed. */
public final class CoverageMarks extends Feature {
    public static final String TYPE = "org.throughline.ui.editor.coverage";
    private static final int FAINT = 170;
    private static final int OPAQUE = 255;

    private record Look(ImageDescriptor icon, String text, boolean urgent) {
    }

    private final AnnotationSet<Look> marks = new AnnotationSet<>(Margin::new);
    private final Map<ImageDescriptor, ImageDescriptor> greyed = new HashMap<>();
    private Session session;
    private ResourceManager images;
    private boolean stale;

    @Override
    void start(Session started) {
        session = started;
        StyledText widget = session.viewer().getTextWidget();
        images = new LocalResourceManager(JFaceResources.getResources(), widget);
        Verified.RESULTS.watch(widget, verified -> session.analyse());
        session.onChange(event -> setStale(true));
        session.onAnalysis(analysis -> {
            marks.update(((ISourceViewer) session.viewer()).getAnnotationModel(), analysis.marks().stream()
                    .map(mark -> new AnnotationSet.Wanted<>(mark.span().offset(), 1,
                            new Look(mark.icon(), mark.text(), mark.urgent())))
                    .toList());
            setStale(analysis.stale());
        });
        widget.addDisposeListener(event -> marks.clear());
    }

    private void setStale(boolean now) {
        if (stale != now) {
            stale = now;
            session.editor().map(editor -> editor.getAdapter(IVerticalRulerInfo.class)).filter(IVerticalRuler.class::isInstance)
                    .ifPresent(ruler -> ((IVerticalRuler) ruler).update());
        }
    }

    private final class Margin extends Annotation implements IAnnotationPresentation {
        private final Look look;

        Margin(Look look) {
            super(TYPE, false, look.text);
            this.look = look;
        }

        @Override
        public String getText() {
            return stale ? NLS.bind(Messages.outOfDate, look.text) : look.text;
        }

        /** Under problems and breakpoints. */
        @Override
        public int getLayer() {
            return look.urgent ? 1 : 0;
        }

        @Override
        public void paint(GC gc, Canvas canvas, Rectangle bounds) {
            ImageDescriptor icon = !stale ? look.icon
                    : greyed.computeIfAbsent(look.icon, plain -> ImageDescriptor.createWithFlags(plain, SWT.IMAGE_GRAY));
            gc.setAlpha(stale ? FAINT : OPAQUE);
            Image image = images.get(icon);
            gc.drawImage(image, bounds.x + (bounds.width - image.getBounds().width) / 2, bounds.y);
            gc.setAlpha(OPAQUE);
        }
    }
}
