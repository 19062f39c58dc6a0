package org.throughline.lang.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

import org.eclipse.emf.ecore.resource.ResourceSet;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.structure.Checks;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignFile;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.SimFile;
import org.throughline.model.sim.Study;
import org.throughline.model.usdm.RequirementsFile;

/**
 * A project's files, parsed, linked and validated. Every list is in the order of the files' paths, then of their text.
 * Different projects share nothing, so they may be loaded on different threads.
 */
public final class Project {
    private final String name;
    private final Path folder;
    private final SortedMap<String, String> texts;
    private final ResourceSet resourceSet;
    private final List<Diagnostic> diagnostics;
    private final List<RequirementsFile> requirementFiles;
    private final List<DesignFile> designFiles;
    private final List<SimFile> simFiles;

    private Project(String name, Path folder, ProjectLoader loader) {
        this(name, folder, loader.texts(), loader.parse(), loader.validate());
    }

    private Project(String name, Path folder, SortedMap<String, String> texts, ResourceSet resourceSet,
            List<Diagnostic> diagnostics) {
        this.name = name;
        this.folder = folder;
        this.texts = texts;
        this.resourceSet = resourceSet;
        this.diagnostics = diagnostics;
        requirementFiles = roots(RequirementsFile.class);
        designFiles = roots(DesignFile.class);
        simFiles = roots(SimFile.class);
    }

    /** Whatever cannot be read, the folder itself included, becomes a diagnostic. */
    public static Project load(Path folder) {
        return load(folder, Map.of());
    }

    /** The unsaved texts, by path relative to the folder, stand in for those files or add to them. */
    public static Project load(Path folder, Map<String, String> unsavedTexts) {
        Path absolute = folder.toAbsolutePath().normalize();
        ProjectFolder found = ProjectFolder.read(absolute);
        found.files().keySet().removeAll(unsavedTexts.keySet());
        found.unreadable().keySet().removeAll(unsavedTexts.keySet());
        ProjectLoader loader = new ProjectLoader();
        loader.locate(absolute);
        found.files().forEach(loader::add);
        found.unreadable().forEach(loader::addUnreadable);
        unsavedTexts.keySet().stream().filter(ProjectFolder::includes).forEach(file -> loader.add(file, unsavedTexts.get(file)));
        return new Project(nameOf(absolute), absolute, loader);
    }

    /** Over files that an incremental build has already linked and validated. */
    public static Project built(Path folder, SortedMap<String, String> texts, ResourceSet resources, List<Diagnostic> found) {
        return new Project(nameOf(folder), folder, texts, resources, found);
    }

    private static String nameOf(Path folder) {
        return folder.getFileName() == null ? "project" : folder.getFileName().toString();
    }

    /** A project in memory, from texts by path. It is called "project", and its folder is that relative path. */
    public static Project of(Map<String, String> texts) {
        ProjectLoader loader = new ProjectLoader();
        texts.forEach(loader::add);
        return new Project("project", Path.of("project"), loader);
    }

    public String name() {
        return name;
    }

    public Path folder() {
        return folder;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /** Relative to the folder, with '/'. */
    public List<String> files() {
        return List.copyOf(texts.keySet());
    }

    /** The decoded text, to which the offsets of locations refer; empty if there is no such file or it cannot be read. */
    public String text(String file) {
        return texts.getOrDefault(file, "");
    }

    public ResourceSet resourceSet() {
        return resourceSet;
    }

    public List<RequirementsFile> requirementFiles() {
        return requirementFiles;
    }

    public List<DesignFile> designFiles() {
        return designFiles;
    }

    public List<SimFile> simFiles() {
        return simFiles;
    }

    /** Classes, interfaces and components. */
    public List<ClassType> classes() {
        return only(ClassType.class, designFiles.stream().flatMap(file -> file.getDeclarations().stream()).toList());
    }

    public List<Component> components() {
        return only(Component.class, classes());
    }

    /** The scenarios and tests that can be run, which an abstract scenario cannot. */
    public List<CheckCase> checks() {
        return only(CheckCase.class, simFiles.stream().flatMap(file -> file.getDeclarations().stream()).toList()).stream()
                .filter(check -> !Checks.isAbstract(check) && !(check instanceof Study)).toList();
    }

    public List<Study> studies() {
        return only(Study.class, simFiles.stream().flatMap(file -> file.getDeclarations().stream()).toList());
    }

    private <T> List<T> roots(Class<T> type) {
        return only(type, resourceSet.getResources().stream().sorted(Comparator.comparing(SourceFiles::pathOf))
                .flatMap(resource -> resource.getContents().stream()).toList());
    }

    private static <T> List<T> only(Class<T> type, List<?> all) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
