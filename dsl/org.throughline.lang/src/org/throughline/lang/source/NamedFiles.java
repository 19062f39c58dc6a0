package org.throughline.lang.source;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds the files, such as images, that a project's texts name, and notices when they change. */
public final class NamedFiles extends AdapterImpl {
    private record Use(String source, Path file) {
    }

    private final Path folder;
    private final Map<Use, List<Object>> versions = new ConcurrentHashMap<>();

    private NamedFiles(Path folder) {
        this.folder = folder;
    }

    /** Tells the set where its project lies. */
    public static NamedFiles install(ResourceSet set, Path folder) {
        NamedFiles files = new NamedFiles(folder);
        set.eAdapters().add(files);
        return files;
    }

    /** Why the path would not lead to the same file on every machine. */
    public static Optional<String> objection(String path) {
        if (path.isBlank()) {
            return Optional.of("Name a file, such as \"course.png\".");
        }
        if (path.matches("(?s)([/\\\\]|~/|[A-Za-z][A-Za-z0-9+.-]*:).*")) {
            return Optional.of("Copy the file into the project, and give its path from the folder of this file.");
        }
        if (path.contains("\\")) {
            return Optional.of("Write '/' between folders, also on Windows.");
        }
        try {
            Path.of(path);
            return Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("This is no name that a file can have here: " + e.getReason() + ".");
        }
    }

    /** The path counts from the source's folder. Empty if there is an objection to it, or the project is only in memory. */
    public static Optional<Path> find(Resource source, String path) {
        ResourceSet set = source == null ? null : source.getResourceSet();
        if (set == null || objection(path).isPresent()
                || !(EcoreUtil.getExistingAdapter(set, NamedFiles.class) instanceof NamedFiles files)) {
            return Optional.empty();
        }
        Path file = files.folder.resolve(SourceFiles.pathOf(source)).resolveSibling(path).normalize();
        files.versions.putIfAbsent(new Use(SourceFiles.pathOf(source), file), versionOf(file));
        return Optional.of(file);
    }

    /** Every file that has been looked for, sorted. */
    public static List<Path> all(ResourceSet set) {
        return EcoreUtil.getExistingAdapter(set, NamedFiles.class) instanceof NamedFiles files
                ? files.versions.keySet().stream().map(Use::file).distinct().sorted().toList() : List.of();
    }

    /** The sources that named a file which has since come, gone or changed. Each change is told once. */
    public Set<String> takeOutdated() {
        Set<String> sources = new HashSet<>();
        versions.forEach((use, version) -> {
            if (!version.equals(versionOf(use.file()))) {
                sources.add(use.source());
                versions.remove(use);
            }
        });
        return sources;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == NamedFiles.class;
    }

    private static List<Object> versionOf(Path path) {
        File file = path.toFile();
        return List.of(file.canRead(), file.length(), file.lastModified());
    }
}
