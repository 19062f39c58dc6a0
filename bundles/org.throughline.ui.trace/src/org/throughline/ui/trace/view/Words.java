package org.throughline.ui.trace.view;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.osgi.util.NLS;
import org.throughline.trace.table.Column;
import org.throughline.trace.table.MatrixColumns;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.Standing;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.trace.Messages;

/** What the trace views call things. */
public final class Words {
    private Words() {
    }

    public static String kind(Row.Kind kind) {
        return switch (kind) {
            case REQUIREMENT -> Messages.kindRequirement;
            case CHANGE -> Messages.kindChange;
            case GOAL -> Messages.kindGoal;
            case USE_CASE -> Messages.kindUseCase;
            case RISK -> Messages.kindRisk;
            case SPEC, CATEGORY, GROUP, NOTE -> "";
        };
    }

    /** For a note, its label. Attributes and relations are labelled by the user. */
    public static String id(Row row) {
        return row.kind() != Row.Kind.NOTE ? row.id() : switch (row.id()) {
            case "Reason" -> Messages.noteReason;
            case "Description" -> Messages.noteDescription;
            case "Keywords" -> Messages.noteKeywords;
            case "Review" -> Messages.noteReview;
            case "Before" -> Messages.noteBefore;
            case "After" -> Messages.noteAfter;
            case "Realised by" -> Messages.noteRealisedBy;
            case "Realises" -> Messages.noteRealises;
            case "Actor" -> Messages.noteActor;
            case "Precondition" -> Messages.notePrecondition;
            case "Postcondition" -> Messages.notePostcondition;
            case "Cause" -> Messages.noteCause;
            case "Effect" -> Messages.noteEffect;
            case "Countermeasure" -> Messages.noteCountermeasure;
            case "Mitigated by" -> Messages.noteMitigatedBy;
            case "Affects" -> Messages.noteAffects;
            default -> row.id();
        };
    }

    public static String level(MatrixColumns.Level level) {
        return switch (level) {
            case LAYER -> Messages.levelLayer;
            case PACKAGE -> Messages.levelPackage;
            case CLASS -> Messages.levelClass;
        };
    }

    public static String element(Column column) {
        return NLS.bind(switch (column.kind()) {
            case CLASS -> Messages.elementClass;
            case INTERFACE -> Messages.elementInterface;
            case COMPONENT -> Messages.elementComponent;
            case OPERATION -> Messages.elementOperation;
            case STATE -> Messages.elementState;
            case TRANSITION -> Messages.elementTransition;
        }, column.name());
    }

    public static String status(Standing standing) {
        return Statuses.label(standing.status(), standing.suspect());
    }

    public static ImageDescriptor icon(Standing standing) {
        return Statuses.icon(standing.status(), standing.suspect());
    }

    /** Why the row has its status; empty if it has none. */
    public static String why(Row row) {
        return row.standing().map(standing -> {
            String why = !standing.explanation().isEmpty() || !row.takesLinks() ? standing.explanation()
                    : switch (standing.status()) {
                        case UNLINKED -> Messages.whyUnlinked;
                        case DESIGNED -> Messages.whyUntried;
                        default -> "";
                    };
            return standing.suspect() ? (why + " " + Messages.suspectWhy).strip() : why;
        }).orElse("");
    }
}
