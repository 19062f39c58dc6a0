package org.throughline.lang.validation.design;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Durations;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Cycles;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Part;

/** The periods of components, and the periods and phases of an async composite's parts. */
public class PeriodRules extends Rules {
    private static final String BAD_DURATION = "bad-duration";

    @Check
    public void checkPeriod(Component component) {
        checkPeriod(component.getPeriod());
    }

    @Check
    public void checkTiming(Part part) {
        Expression stated = part.getPeriod() != null ? part.getPeriod() : part.getPhase();
        if (stated == null || !TypeUseRules.isSound(part) || !Hierarchy.isComplete(ownerOf(part))) {
            return;
        }
        if (!AsyncRules.isTask(part)) {
            error("misplaced-period", stated, "Only a component that is a part of an async composite has its own period and"
                    + " phase. " + quoted(part) + " runs with " + ownerOf(part).getName() + ".");
        } else if (Components.isAsync(Components.of(part).orElseThrow())) {
            error("misplaced-period", stated, quoted(part) + " is async itself. Give its parts their periods and phases.");
        } else {
            checkPeriod(part.getPeriod());
            checkPhase(part);
        }
    }

    @Check
    public void checkPeriodHasEffect(Part part) {
        Component inner = Components.of(part).orElse(null);
        if (inner == null || Components.isAsync(inner) || !(part.eContainer() instanceof Component owner)
                || !Components.hasSoundPeriod(owner)) {
            return;
        }
        boolean task = AsyncRules.isTask(part);
        if (task ? Components.period(inner).isPresent() || !Components.hasSoundPeriod(part)
                : part.getPeriod() != null || !AsyncRules.isSynchronous(owner)) {
            return;
        }
        long tick = task ? Components.periodMicros(part) : Components.periodMicros(owner);
        statingPeriods(inner).filter(each -> Components.hasSoundPeriod(each) && Components.periodMicros(each) != tick).findFirst()
                .filter(ignored -> task || Components.period(owner).isPresent() || !isNested(owner))
                .ifPresent(ignored -> warning("period-ignored", part, quoted(part) + " ticks "
                        + (task ? "every " + Durations.text(tick) : "with " + owner.getName()) + ", so the period of "
                        + ignored.getName() + " (" + SourceText.of(Components.period(ignored).get()) + ") has no effect here."));
    }

    /** The component if it states a period, or else the outermost components in it that do. */
    private static Stream<Component> statingPeriods(Component component) {
        return Cycles.<Component>groups(List.of(component), each -> Components.period(each).isPresent() ? List.of()
                : Components.parts(each).stream().flatMap(part -> Components.of(part).stream()).toList()).stream()
                .flatMap(group -> group.nodes().stream()).filter(each -> Components.period(each).isPresent());
    }

    /** Whether it is the type of a part. Without a period of its own, it is then judged at that part. */
    private static boolean isNested(Component component) {
        return List.copyOf(component.eResource().getResourceSet().getResources()).stream()
                .flatMap(file -> Places.only(file.getContents(), DesignFile.class).stream())
                .flatMap(file -> Places.only(file.getDeclarations(), Component.class).stream())
                .flatMap(owner -> Components.parts(owner).stream()).flatMap(part -> Components.of(part).stream())
                .anyMatch(type -> Hierarchy.chain(type).contains(component));
    }

    /** The simulator starts tasks at the composite's ticks, so each instant of each task must be one. */
    @Check
    public void checkTasksFallOnTicks(Component component) {
        if (!Components.isAsync(component) || Components.period(component).isEmpty() || !Components.hasSoundPeriod(component)) {
            return;
        }
        long tick = Components.periodMicros(component);
        for (Part part : Components.parts(component)) {
            boolean own = part.eContainer() == component;
            if (!own && component.getPeriod() == null || !Components.hasSoundPeriod(part)) {
                continue;
            }
            boolean period = Components.periodMicros(part) % tick != 0;
            long misfit = period ? Components.periodMicros(part) : Components.phaseMicros(part);
            if (misfit % tick != 0) {
                EObject stated = period ? part.getPeriod() : part.getPhase();
                error("period-misfit", !own ? component.getPeriod() : stated == null ? part : stated, "The "
                        + (period ? "period" : "phase") + " of " + quoted(part) + ", " + Durations.text(misfit)
                        + ", is no multiple of the period of " + component.getName() + ", " + Durations.text(tick)
                        + ". Change one, or leave out the period of " + component.getName() + ".");
            }
        }
    }

    private void checkPeriod(Expression period) {
        if (isDuration("A period", period) && Constants.micros(period).equals(OptionalLong.of(0))) {
            error(BAD_DURATION, period, "A period must be longer than zero.");
        }
    }

    private void checkPhase(Part part) {
        if (isDuration("A phase", part.getPhase()) && Components.hasSoundPeriod(part)
                && Components.phaseMicros(part) >= Components.periodMicros(part)) {
            error(BAD_DURATION, part.getPhase(), "A phase must be shorter than the part's period, "
                    + Durations.text(Components.periodMicros(part)) + ".");
        }
    }

    private boolean isDuration(String subject, Expression stated) {
        return stated != null && !report(Constants.requireConstant(subject, stated)) && checkDuration(subject, stated);
    }
}
