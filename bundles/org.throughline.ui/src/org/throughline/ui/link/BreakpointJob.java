package org.throughline.ui.link;


import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.throughline.engine.EngineException;
import org.throughline.engine.MachineElement;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.link.Breakpoints.Breakpoint;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.model.Models;

/** Changes the breakpoints' markers, in the order asked, and keeps them on their elements as the text changes. */
final class BreakpointJob extends Job {
    private static final BreakpointJob JOB = new BreakpointJob();
    private static Shell follower;

    private record Task(IProject project, ICoreRunnable work) {
    }

    /** What is needed of a model. */
    private record Machines(List<MachineElement> elements, ModelTexts texts, boolean hasErrors) {
        static Machines of(IProject project) {
            return Models.read(project,
                    model -> new Machines(MachineElement.allOf(model), ModelTexts.of(model), model.hasErrors()));
        }

        String text(String file) {
            return texts.byFile().getOrDefault(file, "");
        }
    }

    private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();

    private BreakpointJob() {
        super(Breakpoints.TYPE);
        setSystem(true);
    }

    static void toggle(IProject project, String file, int offset, Runnable nothingThere) {
        followEdits();
        Map<IMarker, Integer> offsets = offsetsInEditors(project);
        add(project, monitor -> {
            Machines model = Machines.of(project);
            relocate(project, model, offsets);
            Optional<MachineElement> element = MachineElement.at(model.elements(), file, model.text(file), offset);
            Optional<Breakpoint> present = element.flatMap(
                    wanted -> Breakpoints.read(project).stream().filter(one -> one.key().equals(wanted.key())).findFirst());
            if (present.isPresent()) {
                present.get().marker().delete();
            } else if (element.isPresent()) {
                create(project, model, element.get(), true);
            } else {
                Ui.later(nothingThere);
            }
        });
    }

    /** The margin's icon goes by the marker's type, so the marker is replaced. */
    static void setEnabled(Breakpoint wanted, boolean enabled) {
        add(wanted.project(), monitor -> {
            for (Breakpoint breakpoint : current(wanted)) {
                Map<String, Object> attributes = breakpoint.marker().getAttributes();
                attributes.put(Breakpoints.ENABLED, enabled);
                breakpoint.marker().delete();
                breakpoint.marker().getResource().createMarker(typeOf(enabled), attributes);
            }
        });
    }

    static void remove(List<Breakpoint> breakpoints) {
        breakpoints.forEach(wanted -> add(wanted.project(), monitor -> {
            for (Breakpoint breakpoint : current(wanted)) {
                breakpoint.marker().delete();
            }
        }));
    }

    private static List<Breakpoint> current(Breakpoint earlier) {
        return Breakpoints.read(earlier.project()).stream().filter(one -> one.key().equals(earlier.key())).toList();
    }

    static void followEdits() {
        IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
        if ((follower == null || follower.isDisposed()) && windows.length > 0 && windows[0].getShell() != null) {
            follower = windows[0].getShell();
            Models.watch(follower, (project, texts) -> {
                if (!Breakpoints.read(project).isEmpty()) {
                    Map<IMarker, Integer> offsets = offsetsInEditors(project);
                    add(project, monitor -> relocate(project, Machines.of(project), offsets));
                }
            });
        }
    }

    /** A marker learns of its new place only when its file is saved. */
    private static Map<IMarker, Integer> offsetsInEditors(IProject project) {
        Map<IMarker, Integer> offsets = new HashMap<>();
        for (Breakpoint breakpoint : Breakpoints.read(project)) {
            ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager()
                    .getTextFileBuffer(breakpoint.marker().getResource().getFullPath(), LocationKind.IFILE);
            if (buffer != null && buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel annotations) {
                Position position = annotations.getMarkerPosition(breakpoint.marker());
                offsets.put(breakpoint.marker(), position == null || position.isDeleted() ? -1 : position.getOffset());
            }
        }
        return offsets;
    }

    private static void relocate(IProject project, Machines model, Map<IMarker, Integer> offsets) throws CoreException {
        Set<String> taken = new HashSet<>();
        for (Breakpoint breakpoint : Breakpoints.read(project)) {
            if (Folders.isModel(breakpoint.marker().getResource()) && !model.texts().byFile().containsKey(breakpoint.file())) {
                // Its file has just been renamed, and another validation follows.
                continue;
            }
            int offset = offsets.getOrDefault(breakpoint.marker(), breakpoint.offset());
            Optional<MachineElement> element = model.elements().stream().filter(one -> one.key().equals(breakpoint.key()))
                    .findFirst()
                    .or(() -> model.elements().stream().filter(one -> hasMoved(one, breakpoint)).findFirst())
                    .or(() -> successor(model, breakpoint, offsets.get(breakpoint.marker())));
            if (element.isEmpty() ? !model.hasErrors() : !taken.add(element.get().key())) {
                breakpoint.marker().delete();
            } else if (element.isPresent() && (!element.get().key().equals(breakpoint.key()) || offset != breakpoint.offset()
                    || element.get().extent().offset() != offset || element.get().extent().line() != breakpoint.line())) {
                breakpoint.marker().delete();
                create(project, model, element.get(), breakpoint.enabled());
            }
        }
    }

    /** Whether only the file differs, which is a key's first line: it was renamed, or the component went to another. */
    private static boolean hasMoved(MachineElement element, Breakpoint breakpoint) {
        return element.key().lines().skip(1).toList().equals(breakpoint.key().lines().skip(1).toList());
    }

    /**
     * What stands on a breakpoint's line after its element was renamed or reworded.
     *
     * @param offset where an editor has it: negative if its text was deleted, null if no editor is open
     */
    private static Optional<MachineElement> successor(Machines model, Breakpoint breakpoint, Integer offset) {
        String text = model.text(breakpoint.file());
        long line = offset == null ? breakpoint.line()
                : offset < 0 ? 0 : 1 + text.chars().limit(offset).filter(character -> character == '\n').count();
        int near = offset == null ? breakpoint.offset() : offset;
        return model.elements().stream().filter(one -> one.isState() == breakpoint.onState()
                && one.extent().file().equals(breakpoint.file()) && one.extent().line() == line)
                .min(Comparator.comparingInt(one -> Math.abs(one.extent().offset() - near)));
    }

    private static String typeOf(boolean enabled) {
        return enabled ? Breakpoints.TYPE : Breakpoints.DISABLED_TYPE;
    }

    private static void create(IProject project, Machines model, MachineElement element, boolean enabled) throws CoreException {
        Location location = element.extent();
        if (project.findMember(location.file()) instanceof IFile file) {
            int length = model.text(location.file()).substring(location.offset(), location.offset() + location.length()).lines()
                    .findFirst().orElse("").length();
            file.createMarker(typeOf(enabled), Map.of(IMarker.CHAR_START, location.offset(), IMarker.CHAR_END,
                    location.offset() + length, IMarker.LINE_NUMBER, location.line(), IMarker.MESSAGE, element.label(),
                    Breakpoints.KEY, element.key(), Breakpoints.STATE, element.isState(), Breakpoints.ENABLED, enabled));
        }
    }

    private static void add(IProject project, ICoreRunnable work) {
        JOB.tasks.add(new Task(project, work));
        JOB.schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        IStatus status = Status.OK_STATUS;
        for (Task task = tasks.poll(); task != null && !monitor.isCanceled(); task = tasks.poll()) {
            List<Breakpoint> before = Breakpoints.read(task.project());
            try {
                task.work().run(monitor);
            } catch (EngineException e) {
                // The project's folder has gone, which the Problems view says.
                continue;
            } catch (CoreException e) {
                status = task.project().isOpen() ? e.getStatus() : status;
            }
            if (!Breakpoints.read(task.project()).equals(before)) {
                Breakpoints.CHANGES.publish(task.project());
            }
        }
        return status;
    }
}
