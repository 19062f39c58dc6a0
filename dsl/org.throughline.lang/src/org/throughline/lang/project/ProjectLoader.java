package org.throughline.lang.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.throughline.lang.Language;
import org.throughline.lang.source.Decoded;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.NamedFiles;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.source.SyntaxError;

/** Parses files into one resource set, indexes it and validates it. */
final class ProjectLoader {
    private final SortedMap<String, String> texts = new TreeMap<>();
    private final SortedMap<String, XtextResource> resources = new TreeMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final BrokenFiles broken = new BrokenFiles();
    private final ResourceSet set = new XtextResourceSet();

    void locate(Path folder) {
        NamedFiles.install(set, folder);
    }

    void add(String file, String text) {
        Language language = Language.ofFile(file)
                .orElseThrow(() -> new IllegalArgumentException(file + " is not a .usdm, .design or .sim file."));
        XtextResource resource = (XtextResource) language.service(IResourceFactory.class).createResource(SourceFiles.uriOf(file));
        texts.put(file, text);
        resources.put(file, resource);
    }

    void add(String file, Decoded decoded) {
        if (decoded.error().isEmpty()) {
            add(file, decoded.text());
            return;
        }
        diagnostics.add(undecodable(file, decoded.text(), decoded.error().get()));
        texts.put(file, decoded.text());
        broken.addUnreadable();
    }

    void addUnreadable(String file, String message) {
        diagnostics.add(unreadable(file, message));
        broken.addUnreadable();
    }

    static Diagnostic undecodable(String file, String text, SyntaxError error) {
        Location location = new Lines(text).locate(file, error.offset(), error.length());
        return new Diagnostic(location, Severity.ERROR, error.code(), error.message());
    }

    static Diagnostic unreadable(String file, String message) {
        return new Diagnostic(Location.startOf(file), Severity.ERROR, "unreadable-file", message);
    }

    SortedMap<String, String> texts() {
        return texts;
    }

    ResourceSet parse() {
        set.eAdapters().add(broken);
        set.getResources().addAll(resources.values());
        resources.forEach((file, resource) -> parse(resource, texts.get(file)));
        List<IResourceDescription> descriptions = resources.values().stream()
                .map(resource -> resource.getResourceServiceProvider().getResourceDescriptionManager()
                        .getResourceDescription(resource))
                .toList();
        ResourceDescriptionsData.ResourceSetAdapter.installResourceDescriptionsData(set,
                new ResourceDescriptionsData(descriptions));
        return set;
    }

    private void parse(XtextResource resource, String text) {
        try (LazyStringInputStream in = new LazyStringInputStream(text, "UTF-8")) {
            resource.load(in, Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!ParsedSource.of(resource).orElseThrow().errors().isEmpty()) {
            broken.add(text);
        }
    }

    List<Diagnostic> validate() {
        resources.values().forEach(resource -> diagnostics.addAll(Findings.of(resource)));
        return diagnostics.stream().sorted(Diagnostic.IN_READING_ORDER).toList();
    }
}
