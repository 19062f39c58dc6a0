package org.throughline.lang.ide.index;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.throughline.lang.Language;
import org.throughline.lang.project.BrokenFiles;
import org.throughline.lang.project.Findings;
import org.throughline.lang.project.Project;
import org.throughline.lang.project.ProjectFolder;
import org.throughline.lang.scoping.ProjectIndex;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.NamedFiles;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.syntax.Draft;
import org.throughline.lang.validation.usdm.SimilarityRules;

/**
 * A project that follows edits. Changes are noted at once and built when something is next asked. Its diagnostics are those of
 * {@link Project} for the same texts. Whoever reads its models must hold its monitor meanwhile.
 */
public final class LiveProject {
    private final Optional<Path> folder;
    private final Map<String, String> saved = new HashMap<>();
    private final Map<String, Diagnostic> faults = new HashMap<>();
    private final Map<String, String> unsaved = new HashMap<>();
    private final SortedMap<String, String> built = new TreeMap<>();
    private final Map<String, List<Diagnostic>> findings = new HashMap<>();
    private final Map<String, FileView> views = new HashMap<>();
    private final TextResources resources = new TextResources(built::get);
    private final Relinker relinker = new Relinker(resources);
    private final Optional<NamedFiles> namedFiles;
    private Set<String> relinked = Set.of();
    private List<String> withTwins = List.of();
    private boolean hadFaults;
    private boolean stale = true;

    private LiveProject(Optional<Path> folder) {
        this.folder = folder;
        namedFiles = folder.map(root -> NamedFiles.install(resources, root));
    }

    public static LiveProject open(Path folder) {
        LiveProject project = unread(folder);
        project.refresh();
        return project;
    }

    /** Empty until it is refreshed. */
    public static LiveProject unread(Path folder) {
        return new LiveProject(Optional.of(folder.toAbsolutePath().normalize()));
    }

    /** A project in memory, from texts by path. */
    public static LiveProject of(Map<String, String> texts) {
        LiveProject project = new LiveProject(Optional.empty());
        texts.forEach(project::edit);
        return project;
    }

    /** Reads the folder again. Only files whose text differs count as changed. */
    public synchronized void refresh() {
        folder.map(ProjectFolder::read).ifPresent(found -> {
            saved.clear();
            found.files().forEach((file, decoded) -> saved.put(file, decoded.text()));
            faults.clear();
            faults.putAll(found.faults());
            stale = true;
        });
    }

    /** An editor's text stands in for the file, or adds one. A path that is no part of a project is ignored. */
    public synchronized void edit(String file, String text) {
        if (ProjectFolder.includes(file)) {
            stale |= !text.equals(unsaved.put(file, text));
        }
    }

    /** Goes back to the file as it was last read, if there is one. */
    public synchronized void discard(String file) {
        stale |= unsaved.remove(file) != null;
    }

    /** The texts that can be parsed, by path. */
    public synchronized SortedMap<String, String> texts() {
        build();
        return new TreeMap<>(built);
    }

    /** Empty if there is no such file. */
    public synchronized String text(String file) {
        return unsaved.getOrDefault(file, saved.getOrDefault(file, ""));
    }

    /** In reading order. */
    public synchronized List<Diagnostic> diagnostics() {
        build();
        return Stream.concat(findings.values().stream().flatMap(List::stream), openFaults().stream())
                .sorted(Diagnostic.IN_READING_ORDER).toList();
    }

    /** The built model, valid until the project next changes. */
    public synchronized Project model() {
        return Project.built(folder.orElse(Path.of("project")), texts(), resources, diagnostics());
    }

    public Optional<Path> folder() {
        return folder;
    }

    /** The files that the last build had to link. */
    public synchronized Set<String> relinked() {
        build();
        return relinked;
    }

    /** The file's model. For a text with syntax errors it is that of a draft, which other files do not see. */
    public synchronized Optional<FileView> view(String file) {
        build();
        if (!built.containsKey(file)) {
            return Optional.empty();
        }
        return Optional.of(views.computeIfAbsent(file, key -> isBroken(file)
                ? view(file, Draft.of(Language.ofFile(file).orElseThrow(), built.get(file)))
                : new FileView(file, built.get(file), resource(file), Optional.empty())));
    }

    public synchronized List<FileView> views() {
        return texts().keySet().stream().flatMap(file -> view(file).stream()).toList();
    }

    /** The draft linked as if it were the file, without any effect on the project. */
    public synchronized FileView view(String file, Draft draft) {
        build();
        URI uri = SourceFiles.uriOf(file);
        TextResources scratch = new TextResources(any -> draft.text()) {
            @Override
            public Resource getResource(URI wanted, boolean load) {
                return wanted.equals(uri) ? super.getResource(wanted, load)
                        : LiveProject.this.resources.getResource(wanted, false);
            }
        };
        XtextResource resource = (XtextResource) scratch.getResource(uri, true);
        ResourceDescriptionsData index = relinker.index().copy();
        index.addDescription(uri, resource.getResourceServiceProvider().getResourceDescriptionManager()
                .getResourceDescription(resource));
        ResourceDescriptionsData.ResourceSetAdapter.installResourceDescriptionsData(scratch, index);
        return new FileView(file, text(file), resource, Optional.of(draft));
    }

    private void build() {
        if (!stale) {
            return;
        }
        Map<String, String> changed = new TreeMap<>(saved);
        changed.keySet().removeAll(faults.keySet());
        changed.putAll(unsaved);
        Set<String> deleted = new TreeSet<>(built.keySet());
        deleted.removeAll(changed.keySet());
        changed.entrySet().removeIf(file -> file.getValue().equals(built.get(file.getKey())));
        boolean hasFaults = !openFaults().isEmpty();
        if (!changed.isEmpty() || !deleted.isEmpty() || hasFaults != hadFaults) {
            build(changed, deleted, hasFaults);
        }
        namedFiles.stream().flatMap(files -> files.takeOutdated().stream()).filter(built::containsKey)
                .forEach(file -> findings.put(file, Findings.of(resource(file))));
        stale = false;
    }

    private void build(Map<String, String> changed, Set<String> deleted, boolean hasFaults) {
        built.keySet().removeAll(deleted);
        findings.keySet().removeAll(deleted);
        built.putAll(changed);
        views.clear();
        relinked = relinker.build(changed, deleted);
        hadFaults = hasFaults;
        Set<String> outdated = new HashSet<>(relinked);
        // Errors about names are held back while a broken file may declare them.
        BrokenFiles.record(resources, hasFaults).forEach(file -> outdated.add(SourceFiles.pathOf(file)));
        // Specs are compared across files that never mention each other.
        if (Stream.concat(changed.keySet().stream(), deleted.stream()).anyMatch(LiveProject::holdsSpecs)) {
            outdated.addAll(withTwins);
            withTwins = filesWithTwins();
            outdated.addAll(withTwins);
        }
        built.keySet().stream().filter(outdated::contains).forEach(file -> findings.put(file, Findings.of(resource(file))));
    }

    private List<String> filesWithTwins() {
        return resources.getResources().stream().flatMap(file -> file.getContents().stream()).findFirst()
                .map(Language.USDM.service(ProjectIndex.Access.class)::of).stream()
                .flatMap(index -> SimilarityRules.filesWithTwins(resources, index).stream()).map(SourceFiles::pathOf).toList();
    }

    private List<Diagnostic> openFaults() {
        return faults.entrySet().stream().filter(fault -> !unsaved.containsKey(fault.getKey())).map(Map.Entry::getValue).toList();
    }

    private boolean isBroken(String file) {
        return ParsedSource.of(resource(file)).filter(source -> !source.errors().isEmpty()).isPresent();
    }

    private XtextResource resource(String file) {
        return (XtextResource) resources.getResource(SourceFiles.uriOf(file), false);
    }

    private static boolean holdsSpecs(String file) {
        return Language.ofFile(file).orElseThrow() == Language.USDM;
    }
}
