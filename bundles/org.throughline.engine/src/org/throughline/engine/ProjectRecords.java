package org.throughline.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.throughline.lang.ide.Records;
import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Decoded;
import org.throughline.lang.source.Diagnostic;
import org.throughline.trace.Status;
import org.throughline.trace.TraceModel;
import org.throughline.trace.accept.AcceptedLinks;
import org.throughline.trace.accept.RenamedLinks;

/** Gives the editor services a folder's accepted links and its last verification. */
public final class ProjectRecords implements Records {
    private static final Pattern STATUS_LINE = Pattern.compile(
            Stream.of(Status.values()).map(Status::label).collect(Collectors.joining("|", "(?m)^(?:", "): .*$")));

    @Override
    public Optional<String> status(Project model, String id) {
        Path report = BuildFolder.of(model).junitReport();
        try {
            Optional<String> status = Files.isRegularFile(report) ? reported(report, id) : Optional.empty();
            return status.isPresent() && changedSince(model, report)
                    ? status.map(found -> found + " (out of date: the model has changed since)") : status;
        } catch (IOException | XMLStreamException e) {
            // A report that is being written, or another tool's: the hover does without a status.
            return Optional.empty();
        }
    }

    private static Optional<String> reported(Path report, String id) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = Files.newInputStream(report)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean wanted = false;
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("testcase")) {
                    wanted = id.equals(xml.getAttributeValue(null, "name"))
                            && String.valueOf(xml.getAttributeValue(null, "classname")).matches("(?s).*\\.(specs|risks)");
                } else if (wanted && element.equals("system-out")) {
                    return STATUS_LINE.matcher(xml.getElementText()).results().map(line -> line.group()).reduce((a, b) -> b);
                }
            }
            return Optional.empty();
        }
    }

    private static boolean changedSince(Project model, Path report) throws IOException {
        for (String name : model.files()) {
            Path file = model.folder().resolve(name);
            if (!Files.isRegularFile(file) || Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(report)) > 0
                    || !Decoded.of(Files.readAllBytes(file)).text().equals(model.text(name))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Rewrite> afterRename(Project before, Map<String, String> after) throws RenameRefused {
        AcceptedLinks accepted = Accepting.read(before);
        if (!accepted.errors().isEmpty()) {
            Diagnostic error = accepted.errors().get(0);
            throw new RenameRefused("The accepted links could not follow the rename. " + error.location() + ": "
                    + error.message());
        }
        Optional<AcceptedLinks> renamed = accepted.isEmpty() ? Optional.empty()
                : RenamedLinks.of(accepted, TraceModel.of(before), TraceModel.of(Project.of(after)));
        if (renamed.isEmpty()) {
            return List.of();
        }
        try {
            String text = Decoded.of(Files.readAllBytes(Accepting.file(before))).text();
            return List.of(new Rewrite(AcceptedLinks.FILE, text,
                    renamed.get().text().replace("\n", text.contains("\r\n") ? "\r\n" : "\n")));
        } catch (IOException e) {
            throw new RenameRefused(EngineException.cannot("read " + AcceptedLinks.FILE, e).getMessage());
        }
    }
}
