package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.model.usdm.Traceable;
import org.throughline.report.markup.Excerpt;
import org.throughline.report.markup.Tag;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Status;

/** The small pieces that the sections share: badges, links and source lines. */
final class Parts {
    private Parts() {
    }

    /** A sign and a word, so that colour is never the only cue. */
    static Tag badge(Status status) {
        return badge(status, status.label());
    }

    /** Looks like the status, with another word. */
    static Tag badge(Status look, String word) {
        return tag("span", "badge " + look.label()).add(sign(look)).text(word);
    }

    static Tag badge(CheckResult run) {
        return run.passed() ? badge(Status.VERIFIED, "passed")
                : badge(Status.FAILING, run.record().fault().isPresent() ? "fault" : "failed");
    }

    /** Casts doubt on the status beside it. */
    static Tag flag(String word) {
        return tag("span", "badge flag warning").add(tag("span", "sign").with("aria-hidden", "true").text("!")).text(word);
    }

    static Tag sign(Status status) {
        return tag("span", "sign " + status.label()).with("aria-hidden", "true").text(switch (status) {
            case VERIFIED -> "✓";
            case REVIEWED -> "◆";
            case WAIVED -> "–";
            case EXERCISED -> "◐";
            case DESIGNED -> "○";
            case UNLINKED -> "?";
            case FAILING -> "✕";
        });
    }

    static String anchor(Traceable item) {
        return anchor("req-", item.getName());
    }

    static String anchor(CheckResult run) {
        return anchor("check-", run.name());
    }

    /** Different names give different anchors, and an anchor lasts as long as the name does. */
    static String anchor(String prefix, String name) {
        return name.codePoints().mapToObj(character -> Character.isLetterOrDigit(character) || "-.".indexOf(character) >= 0
                ? Character.toString(character) : "_" + Integer.toHexString(character) + "_")
                .collect(Collectors.joining("", prefix, ""));
    }

    static Tag link(String anchor, String text) {
        return tag("a").with("href", "#" + anchor).text(text);
    }

    static Tag link(Traceable item) {
        return link(anchor(item), item.getName());
    }

    static Tag link(CheckResult run) {
        return link(anchor(run), run.name());
    }

    /** Appends the first items with commas between them, and says how many more there are. */
    static <T> Tag list(Tag parent, List<T> items, int most, Function<T, Tag> show) {
        for (int index = 0; index < Math.min(most, items.size()); index++) {
            parent.text(index == 0 ? "" : ", ").add(show.apply(items.get(index)));
        }
        return items.size() > most ? parent.text(" and " + (items.size() - most) + " more") : parent;
    }

    static Tag place(Location location) {
        return tag("span", "place").text(location.file() + ":" + location.line());
    }

    /** No element where the location has no text. */
    static List<Tag> source(Project project, Location location) {
        return Excerpt.of(project, location).map(excerpt -> tag("div", "source").add(
                tag("span", "line-number").text(Integer.toString(location.line())),
                tag("code").text(excerpt.before()).add(tag("mark").text(excerpt.marked())).text(excerpt.after())))
                .stream().toList();
    }

    static Tag headings(String... titles) {
        return tag("thead").add(tag("tr")
                .add(Stream.of(titles).map(title -> tag("th").with("scope", "col").text(title)).toList()));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static Tag fact(String name, String value) {
        return tag("div").add(tag("dt").text(name), tag("dd").text(value));
    }
}
