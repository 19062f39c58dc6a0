package org.throughline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.throughline.lang.Language;
import org.throughline.lang.ide.assist.Details;
import org.throughline.lang.ide.assist.Explanation;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.trace.TraceModel;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.link.Verified;

/**
 * An element and what the last verification said of it, for its hover and its properties.
 *
 * @param status in the user's words; empty for what has none
 * @param text of the element's file, to which its places refer
 */
record Description(IProject project, Details details, String status, String text) {
    private static final int MOST_LINKS = 8;

    static Optional<Description> at(LiveProject live, Source source, int offset) {
        return Source.services(live).details(source.file(), Math.min(offset, live.text(source.file()).length()))
                .map(details -> new Description(source.project(), details, statusOf(live, source.project(), details),
                        live.text(details.place().file())));
    }

    private static String statusOf(LiveProject live, IProject project, Details details) {
        Optional<Verified> last = Verified.of(project);
        Optional<String> status = last.flatMap(verified -> details.item()
                ? verified.standing(details.name()).map(standing -> Statuses.label(standing.status(), standing.suspect()))
                : executed(live, verified, details.place()).map(ran -> ran ? Messages.executed : Messages.neverExecuted));
        return status.map(found -> Analysis.isStale(last.get(), live) ? NLS.bind(Messages.outOfDate, found) : found)
                .orElse(details.kind().equals("spec") ? Messages.notVerifiedYet : "");
    }

    private static Optional<Boolean> executed(LiveProject live, Verified verified, Span place) {
        return Language.ofFile(place.file()).orElseThrow() != Language.DESIGN ? Optional.empty()
                : TraceModel.of(live.model()).elements().stream().filter(element -> Span.of(element.location()).equals(place))
                        .findFirst().map(element -> Mark.executedByName(verified).get(element.name()));
    }

    Explanation forHover() {
        List<String> lines = new ArrayList<>();
        for (Details.Fact fact : details.facts()) {
            if (fact.quoted()) {
                lines.add(fact.aspect() == Details.Aspect.TEXT || fact.aspect() == Details.Aspect.NOTE ? fact.value()
                        : Terms.of(fact.aspect()) + ": " + fact.value());
            }
        }
        if (!status.isEmpty()) {
            lines.add(Messages.status + ": " + status);
        }
        details.links().stream().limit(MOST_LINKS).forEach(link -> lines.add(Terms.of(link.relation()) + ": " + describe(link)));
        if (details.links().size() > MOST_LINKS) {
            lines.add(NLS.bind(Messages.moreLinks, details.links().size() - MOST_LINKS));
        }
        return new Explanation(details.item() ? Terms.kind(details.kind()) + " " + details.name() : details.heading(), lines);
    }

    static String describe(Details.Link link) {
        return (link.name() + "  " + link.text()).strip();
    }
}
