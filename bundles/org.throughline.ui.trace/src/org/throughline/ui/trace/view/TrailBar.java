package org.throughline.ui.trace.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.throughline.trace.table.Row;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.sheet.Tint;

/** The links below a table, from the selected spec to its design, its code and its runs. */
public final class TrailBar {
    /** The context menu has them all. */
    private static final int MOST_STEPS = 4;
    private static final int LONGEST_UNBROKEN = 40;

    private final StyledText text;
    private final Trail trail;
    private final List<StyleRange> styles = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();

    public TrailBar(Composite parent, Trail trail) {
        this.trail = trail;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        text.setMargins(6, 3, 6, 3);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.setBackground(parent.getBackground());
        text.setFont(Pen.font(false));
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            if (event.button == 1 && text.getSelectionCount() == 0) {
                styles.stream().filter(style -> style.data != null && style.start <= offset && offset <= style.start
                        + style.length)
                        .findFirst().ifPresent(style -> ((Runnable) style.data).run());
            }
        });
    }

    /** The row's ID and links, if there is a row, and then the remarks, a line each. The bar hides while it is empty. */
    public void show(Optional<Row> row, List<String> remarks) {
        content.setLength(0);
        styles.clear();
        row.ifPresent(this::addLinks);
        remarks.stream().filter(remark -> !remark.isEmpty())
                .forEach(remark -> add((content.isEmpty() ? "" : "\n") + remark, Tint.MUTED, null));
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        text.setVisible(!content.isEmpty());
        ((GridData) text.getLayoutData()).exclude = content.isEmpty();
        text.requestLayout();
    }

    private void addLinks(Row row) {
        add(row.id(), Tint.INK, null).fontStyle = SWT.BOLD;
        for (Trail.Section section : trail.sections(row)) {
            add("    " + section.title() + ":", Tint.INK, null);
            for (Trail.Step step : section.steps().stream().limit(MOST_STEPS).toList()) {
                content.append("  ");
                StyleRange link = add(step.label(), Tint.LINK, step.action());
                link.underline = true;
                link.underlineStyle = SWT.UNDERLINE_LINK;
            }
            if (section.steps().size() > MOST_STEPS) {
                add("  (+" + (section.steps().size() - MOST_STEPS) + ")", Tint.MUTED, null);
            }
        }
    }

    private StyleRange add(String part, Tint tint, Runnable action) {
        StyleRange style = new StyleRange(content.length(), part.length(), tint.colour(), null);
        style.data = action;
        // A short link stays in one piece, and so does a time.
        boolean whole = action != null && part.length() <= LONGEST_UNBROKEN;
        content.append(part.replaceAll(whole ? " " : "(?<=\\d) (?=s\\b)", "\u00a0"));
        styles.add(style);
        return style;
    }
}
