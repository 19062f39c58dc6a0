package org.throughline.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.engine.EngineException;
import org.throughline.lang.project.Project;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.Places;
import org.throughline.ui.model.Models;

/** A page that works on one of the open projects, starting with the current one. */
abstract class ProjectPage extends FormPage {
    private final IWorkbenchPage page;
    private final List<IProject> projects = Folders.openProjects();
    private Combo project;
    private Combo component;
    private Function<Project, List<String>> choices;
    private boolean componentRequired;
    private String wantedComponent = "";
    private boolean loading;

    ProjectPage(String title, String description, IWorkbenchPage page) {
        super(title, description);
        this.page = page;
    }

    /** Adds the rows below the project's. */
    protected abstract void fillDetails();

    /** Puts the chosen project's last entries, or the defaults, into the rows. */
    protected abstract void restore(IProject chosen);

    protected abstract Optional<String> obstacleInDetails();

    @Override
    protected final void fill() {
        project = choice(Messages.project, projects.stream().map(IProject::getName).toList(),
                CurrentProject.of(page).map(projects::indexOf).orElse(0));
        project.addListener(SWT.Selection, event -> showProject());
        fillDetails();
        if (!projects.isEmpty()) {
            showProject();
        }
    }

    @Override
    protected final Optional<String> obstacle() {
        if (projects.isEmpty()) {
            return Optional.of(Messages.noProject);
        }
        return loading && (componentRequired || !wantedComponent.isEmpty()) ? Optional.of("") : obstacleInDetails();
    }

    final IProject project() {
        return projects.get(project.getSelectionIndex());
    }

    /** A relative path starts at the project. */
    protected final Path path(Text field) {
        return Places.resolve(Folders.pathOf(project()), field.getText());
    }

    protected final Optional<String> folderObstacle(Text field) {
        if (field.getText().isBlank()) {
            return Optional.of("");
        }
        return Optional.of(path(field)).filter(Files::isRegularFile).map(file -> NLS.bind(Messages.notAFolder, file));
    }

    /** Adds the row for a component. Unless one is required, its first entry stands for all. */
    protected final void componentRow(boolean required, Function<Project, List<String>> names) {
        componentRequired = required;
        choices = names;
        component = choice(Messages.component, List.of(), 0);
    }

    protected final void preferComponent(String name) {
        wantedComponent = name;
    }

    final Optional<String> component() {
        return component == null || component.getSelectionIndex() < (componentRequired ? 0 : 1) ? Optional.empty()
                : Optional.of(component.getText());
    }

    private void showProject() {
        IProject chosen = project();
        wantedComponent = "";
        restore(chosen);
        if (component != null) {
            offer(List.of());
            loading = true;
            Ui.inBackground(Messages.reading, () -> componentsOf(chosen), names -> {
                if (!component.isDisposed() && chosen.equals(project())) {
                    loading = false;
                    offer(names);
                    check();
                }
            });
        }
        check();
    }

    private List<String> componentsOf(IProject chosen) {
        try {
            return Models.read(chosen, choices);
        } catch (EngineException e) {
            // Finishing meets the same fault, and shows it in full.
            return List.of();
        }
    }

    private void offer(List<String> names) {
        component.setItems(names.toArray(String[]::new));
        if (!componentRequired) {
            component.add(Messages.allComponents, 0);
        }
        component.select(Math.max(0, component.indexOf(wantedComponent)));
    }
}
