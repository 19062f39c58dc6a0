package org.throughline.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.engine.Libraries;
import org.throughline.engine.Example;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.OpenFolderJob;
import org.throughline.ui.folder.Places;

/** Does what {@code throughline new} does, and opens the result. */
public final class NewProjectWizard extends PageWizard implements INewWizard {
    public static final String ID = "org.throughline.ui.newProject";

    private static final Remembered LAST = new Remembered("newProject");
    private static final String LOCATION = "location";

    private final Page page = new Page();

    public NewProjectWizard() {
        super(Messages.newProject);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path folder = page.target();
        Consumer<Path> contents = page.contents();
        LAST.put(LOCATION, page.location.getText());
        new OpenFolderJob(folder, () -> {
            contents.accept(folder);
            return folder;
        }, workbenchPage()).schedule();
        return true;
    }

    private static final class Page extends FormPage {
        private List<Example> examples = List.of();
        private Text name;
        private Text location;
        private Button empty;
        private Button fromExample;
        private Combo example;
        private Combo library;

        Page() {
            super(Messages.newProject, Messages.newProjectHint);
        }

        @Override
        protected void fill() {
            String parent = LAST.get(LOCATION).orElse(Places.projects().toString());
            name = text(Messages.name, IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> number == 1 ? "my-robot" : "my-robot-" + number)
                    .filter(one -> !Files.exists(Places.resolve(Places.projects(), parent).resolve(one))).findFirst()
                            .orElseThrow());
            name.selectAll();
            location = folder(Messages.location, parent);
            option(SWT.RADIO, Messages.starter, true);
            empty = option(SWT.RADIO, Messages.empty, false);
            fromExample = option(SWT.RADIO, Messages.fromExample, false);
            example = choice(Messages.example, List.of(), 0);
            library = choice(Messages.library, List.of(Messages.noLibrary), 0);
            Ui.inBackground(Messages.reading, Libraries::names, found -> {
                if (!library.isDisposed()) {
                    found.forEach(library::add);
                }
            });
            Ui.inBackground(Messages.reading, Example::all, found -> {
                if (!example.isDisposed()) {
                    examples = found;
                    found.forEach(one -> example.add(one.name() + " — " + one.description()));
                    example.select(0);
                    check();
                }
            });
        }

        @Override
        public void setVisible(boolean visible) {
            super.setVisible(visible);
            name.setFocus();
        }

        @Override
        protected Optional<String> obstacle() {
            example.setEnabled(fromExample.getSelection());
            library.setEnabled(!fromExample.getSelection());
            String typed = name.getText().strip();
            if (typed.isEmpty() || location.getText().isBlank() || fromExample.getSelection() && examples.isEmpty()) {
                return Optional.of("");
            }
            if (!ResourcesPlugin.getWorkspace().validateName(typed, IResource.PROJECT).isOK()) {
                return Optional.of(NLS.bind(Messages.badName, typed));
            }
            Path existing = Stream.iterate(target().getParent(), Objects::nonNull, Path::getParent).filter(Files::exists)
                    .findFirst().orElse(target());
            if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
                return Optional.of(NLS.bind(Messages.notWritable, existing));
            }
            try {
                Engine.requireUnused(target());
            } catch (EngineException e) {
                return Optional.of(NLS.bind(Messages.folderTaken, target()));
            }
            return Optional.empty();
        }

        Path target() {
            return Places.resolve(Places.projects(), location.getText()).resolve(name.getText().strip());
        }

        Consumer<Path> contents() {
            if (fromExample.getSelection()) {
                String chosen = examples.get(example.getSelectionIndex()).name();
                return folder -> Engine.createFromExample(folder, chosen);
            }
            Consumer<Path> start = empty.getSelection() ? Engine::createEmpty : Engine::create;
            String classes = library.getText();
            return library.getSelectionIndex() == 0 ? start : start.andThen(folder -> Libraries.add(folder, classes));
        }
    }
}
