package org.throughline.ui.diagram;

import java.util.Locale;

import org.eclipse.jface.resource.ImageDescriptor;
import org.throughline.diagram.live.Tool;
import org.throughline.ui.Ui;

/** What a tool is called, and how it is used. */
public record ToolTexts(String label, String hint) {
    public static ToolTexts of(Tool tool) {
        return switch (tool) {
            case SELECT -> new ToolTexts(Messages.toolSelect, Messages.hintSelect);
            case STATE -> new ToolTexts(Messages.toolState, Messages.hintState);
            case PARALLEL -> new ToolTexts(Messages.toolParallel, Messages.hintParallel);
            case FINAL -> new ToolTexts(Messages.toolFinal, Messages.hintFinal);
            case HISTORY -> new ToolTexts(Messages.toolHistory, Messages.hintHistory);
            case DEEP_HISTORY -> new ToolTexts(Messages.toolDeepHistory, Messages.hintDeepHistory);
            case INITIAL -> new ToolTexts(Messages.toolInitial, Messages.hintInitial);
            case TRANSITION -> new ToolTexts(Messages.toolTransition, Messages.hintTransition);
            case CLASS -> new ToolTexts(Messages.toolClass, Messages.hintClass);
            case INTERFACE -> new ToolTexts(Messages.toolInterface, Messages.hintInterface);
            case COMPONENT -> new ToolTexts(Messages.toolComponent, Messages.hintComponent);
            case ATTRIBUTE -> new ToolTexts(Messages.toolAttribute, Messages.hintAttribute);
            case OPERATION -> new ToolTexts(Messages.toolOperation, Messages.hintOperation);
            case MACHINE -> new ToolTexts(Messages.toolMachine, Messages.hintMachine);
            case GENERALISATION -> new ToolTexts(Messages.toolGeneralisation, Messages.hintGeneralisation);
            case REALISATION -> new ToolTexts(Messages.toolRealisation, Messages.hintRealisation);
            case COMPOSITION -> new ToolTexts(Messages.toolComposition, Messages.hintComposition);
            case ASSOCIATION -> new ToolTexts(Messages.toolAssociation, Messages.hintAssociation);
        };
    }

    static ImageDescriptor icon(Tool tool) {
        return Ui.icon(ToolTexts.class, tool.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
