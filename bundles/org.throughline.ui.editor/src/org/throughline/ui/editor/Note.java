package org.throughline.ui.editor;

import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.throughline.lang.ide.assist.Explanation;

/** A pop-up of plain text whose first line is a heading. Users' text is never read as markup. */
final class Note extends AbstractInformationControl {
    static final IInformationControlCreator CREATOR = parent -> new Note(parent);
    private static final int MARGIN = 6;
    private static final int WIDEST = 560;
    private static final int TALLEST = 300;

    private StyledText text;

    private Note(Shell parent) {
        super(parent, false);
        create();
    }

    static String text(Explanation explanation) {
        return Stream.concat(Stream.of(explanation.heading().replaceAll("\\s+", " ")), explanation.paragraphs().stream())
                .collect(Collectors.joining("\n"));
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(MARGIN / 2);
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
        text.setFont(JFaceResources.getDialogFont());
    }

    @Override
    public void setInformation(String information) {
        text.setText(information);
        text.setStyleRange(new StyleRange(0, text.getLine(0).length(), null, null, SWT.BOLD));
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        int natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x;
        return getShell().computeSize(Math.min(natural + MARGIN, WIDEST), SWT.DEFAULT, true);
    }

    @Override
    public Point computeSizeConstraints(int columns, int rows) {
        return new Point(WIDEST + 2 * MARGIN, TALLEST);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return CREATOR;
    }
}
