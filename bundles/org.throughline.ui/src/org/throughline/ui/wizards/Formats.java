package org.throughline.ui.wizards;

import java.util.List;

import org.throughline.exchange.ExportFormat;
import org.throughline.exchange.ImportFormat;

/** What the wizards say about the formats of other tools. */
final class Formats {
    private Formats() {
    }

    /** The usual one comes first. */
    static List<String> extensions(ImportFormat format) {
        return switch (format) {
            case SCXML -> List.of("scxml", "xml");
            case REQIF -> List.of("reqif", "reqifz");
            case XMI -> List.of("xmi");
            case USDM_JSON -> List.of("json");
            case USDM_MD -> List.of("md");
            case XLSX -> List.of("xlsx");
            case CSV -> List.of("csv", "tsv");
        };
    }

    static String extension(ExportFormat format) {
        return format == ExportFormat.PLANTUML ? "puml" : extensions(ImportFormat.valueOf(format.name())).get(0);
    }

    static String contents(ExportFormat format) {
        return switch (format) {
            case SCXML -> Messages.holdsMachine;
            case PLANTUML -> Messages.holdsDesign;
            case REQIF, XMI, USDM_JSON, USDM_MD, XLSX, CSV ->
                format.exporter().showsResults() ? Messages.holdsResults : Messages.holdsRequirements;
        };
    }
}
