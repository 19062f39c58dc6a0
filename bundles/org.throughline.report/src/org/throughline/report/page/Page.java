package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

import org.throughline.diagram.scene.Highlight;
import org.throughline.diagram.svg.Svg;
import org.throughline.lang.project.Project;
import org.throughline.model.usdm.RequirementsFile;
import org.throughline.report.markup.Tag;

/** The frame of a report: one file that loads nothing and runs nothing. */
public final class Page {
    private static final List<String> STYLE_SHEETS = List.of("page.css", "tables.css", "charts.css", "print.css");

    private Page() {
    }

    /** A section and the heading by which the page's contents list it. */
    public record Section(String id, String title, Tag content) {
    }

    public static String render(Project project, Tag verdict, List<Section> sections) {
        return render(project, "verification report", verdict, sections);
    }

    /** @param kind what the page is, such as "study report" */
    public static String render(Project project, String kind, Tag lead, List<Section> sections) {
        List<String> titles = project.requirementFiles().stream().map(RequirementsFile::getTitle).filter(Objects::nonNull)
                .filter(one -> !one.isBlank()).distinct().toList();
        // Where files have different titles, none speaks for the project.
        String title = titles.size() == 1 ? titles.get(0) : project.name();
        Tag head = tag("head").add(tag("meta").with("charset", "utf-8"),
                tag("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"),
                tag("meta").with("http-equiv", "Content-Security-Policy")
                        .with("content", "default-src 'none'; style-src 'unsafe-inline'; img-src data:"),
                tag("title").text(title + ": " + kind),
                Tag.style(STYLE_SHEETS.stream().map(Page::resource).collect(Collectors.joining())
                        + Svg.styleSheet(Highlight.UNREACHED)));
        Tag contents = tag("nav");
        Tag main = tag("main").add(lead);
        for (Section section : sections) {
            contents.add(Parts.link(section.id(), section.title()));
            main.add(tag("section").with("id", section.id()).add(tag("h2").text(section.title()), section.content()));
        }
        Tag header = tag("header", "masthead").add(tag("div").add(tag("p", "eyebrow").text("Throughline " + kind),
                tag("h1").text(title)), contents);
        return "<!DOCTYPE html>\n" + tag("html").with("xmlns", "http://www.w3.org/1999/xhtml").with("lang", "en")
                .add(head, tag("body").add(header, main)) + "\n";
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The product lacks its style sheet " + name + ".");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
