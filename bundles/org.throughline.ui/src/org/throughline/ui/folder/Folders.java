package org.throughline.ui.folder;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.osgi.util.NLS;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.lang.project.ProjectFolder;
import org.throughline.ui.Messages;
import org.throughline.ui.model.ModelNature;

/** Makes the user's folders projects of the workspace. */
public final class Folders {
    private Folders() {
    }

    /** The folder's project, created if need be and in step with the disk. Too slow for the UI thread. */
    public static IProject open(Path folder, IProgressMonitor monitor) throws CoreException {
        Engine.requireFolder(folder);
        Path real;
        try {
            real = folder.toRealPath();
            Files.createDirectories(FolderStore.metadataOf(real));
        } catch (IOException e) {
            throw EngineException.cannot("open " + folder, e);
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.run(inner -> {
            SubMonitor steps = SubMonitor.convert(inner, 2);
            IProject project = find(real).isPresent() ? find(real).get() : create(real);
            project.open(steps.split(1));
            project.refreshLocal(IResource.DEPTH_INFINITE, steps.split(1));
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
            Encodings.follow(project);
            ModelNature.addTo(project);
        }, monitor);
        return find(real).orElseThrow();
    }

    /** Throws {@link EngineException} for a project that has been removed, as can happen to any job's. */
    public static Path pathOf(IProject project) {
        IPath location = project.getLocation();
        if (location == null) {
            throw new EngineException(EngineException.Blame.INPUT, "no-such-folder",
                    NLS.bind(Messages.projectGone, project.getName()));
        }
        return location.toPath();
    }

    public static List<IProject> openProjects() {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects()).filter(IProject::isOpen).toList();
    }

    /** The file of an open project that lies at this place on disk. */
    public static Optional<IFile> fileAt(Path file) {
        Path real = Places.real(file);
        return openProjects().stream().filter(project -> real.startsWith(pathOf(project)))
                .map(project -> project.findMember(IPath.fromPath(pathOf(project).relativize(real))))
                .filter(IFile.class::isInstance).map(IFile.class::cast).findFirst();
    }

    /** Whether {@link #open} made it. */
    public static boolean isOurs(IProject project) {
        URI location = project.getLocationURI();
        return location != null && FolderFileSystem.SCHEME.equals(location.getScheme());
    }

    public static boolean isModel(IResource resource) {
        return resource instanceof IFile && ProjectFolder.includes(resource.getProjectRelativePath().toString());
    }

    /** Shallow files first, then by name. */
    public static List<IFile> modelFiles(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(resource -> {
            if (isModel(resource)) {
                files.add((IFile) resource);
            }
            return resource == project || !resource.getName().startsWith(".");
        });
        files.sort(Comparator.comparingInt((IFile file) -> file.getFullPath().segmentCount()).thenComparing(IFile::getName));
        return files;
    }

    private static Optional<IProject> find(Path folder) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(project -> isOurs(project) && pathOf(project).equals(folder)).findFirst();
    }

    private static IProject create(Path folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String wanted = Objects.toString(folder.getFileName(), "");
        String base = workspace.validateName(wanted, IResource.PROJECT).isOK() ? wanted : Messages.unnamedProject;
        String name = base;
        for (int number = 2; isTaken(name); number++) {
            name = base + " (" + number + ")";
        }
        IProjectDescription description = workspace.newProjectDescription(name);
        description.setLocationURI(FolderFileSystem.uriOf(folder));
        IProject project = workspace.getRoot().getProject(name);
        project.create(description, null);
        return project;
    }

    private static boolean isTaken(String name) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .anyMatch(project -> project.getName().equalsIgnoreCase(name));
    }
}
