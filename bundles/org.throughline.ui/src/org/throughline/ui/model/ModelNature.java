package org.throughline.ui.model;

import java.util.stream.Stream;

import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.throughline.ui.Ui;

/** Marks a project as one of models, and gives it the {@link ModelBuilder}. */
public final class ModelNature implements IProjectNature {
    public static final String ID = Ui.BUNDLE + ".nature";

    private IProject project;

    public static void addTo(IProject project) throws CoreException {
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID)).toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand build = description.newCommand();
        build.setBuilderName(ModelBuilder.ID);
        description.setBuildSpec(Stream.concat(otherBuilders(description), Stream.of(build)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Stream.of(description.getBuildSpec()).filter(command -> !ModelBuilder.ID.equals(command.getBuilderName()));
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }
}
