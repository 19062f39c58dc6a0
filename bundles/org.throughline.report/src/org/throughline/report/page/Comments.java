package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.report.markup.Tag;

/** What the author says of a declaration: the comment lines directly above it. */
final class Comments {
    private static final String MARK = "//";

    private Comments() {
    }

    /** No element where there is no comment. */
    static List<Tag> above(Project project, EObject declaration) {
        Location place = Location.whole(declaration);
        String text = project.text(place.file());
        int start = text.lastIndexOf('\n', place.offset() - 1) + 1;
        boolean beginsLine = text.substring(start, place.offset()).isBlank();
        Deque<String> lines = new ArrayDeque<>();
        while (beginsLine && start > 0) {
            int end = start - 1;
            start = text.lastIndexOf('\n', end - 1) + 1;
            String line = text.substring(start, end).strip();
            if (!line.startsWith(MARK)) {
                break;
            }
            lines.addFirst(line.substring(MARK.length()).strip());
        }
        return lines.isEmpty() ? List.of() : List.of(tag("p", "comment").text(String.join(" ", lines)));
    }
}
