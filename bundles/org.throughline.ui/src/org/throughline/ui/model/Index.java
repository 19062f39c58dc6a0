package org.throughline.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

import org.eclipse.core.resources.IProject;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.ui.folder.Folders;

/** The one incremental index of a project, brought up to date with the disk and the editors whenever it is used. */
final class Index {
    private static final Map<IProject, Index> ALL = new ConcurrentHashMap<>();

    private final Path folder;
    private final LiveProject live;
    private final AtomicBoolean diskChanged = new AtomicBoolean(true);
    private Set<String> unsaved = Set.of();

    private Index(Path folder) {
        this.folder = folder;
        live = LiveProject.unread(folder);
    }

    static <T> T ask(IProject project, Function<LiveProject, T> question) {
        Path folder = Folders.pathOf(project);
        Index index = ALL.compute(project, (key, known) -> known != null && known.folder.equals(folder) ? known
                : new Index(folder));
        synchronized (index.live) {
            index.catchUp(project);
            return question.apply(index.live);
        }
    }

    static void diskChanged(IProject project) {
        Optional.ofNullable(ALL.get(project)).ifPresent(index -> index.diskChanged.set(true));
    }

    static void forget(IProject project) {
        ALL.remove(project);
    }

    private void catchUp(IProject project) {
        Map<String, String> texts = Watchers.EDITORS.unsaved(project);
        List<String> settled = unsaved.stream().filter(file -> !texts.containsKey(file)).toList();
        // A file may have been saved just now, before the workspace has told of it.
        if (diskChanged.getAndSet(false) || !settled.isEmpty()) {
            live.refresh();
        }
        settled.forEach(live::discard);
        texts.forEach(live::edit);
        unsaved = texts.keySet();
    }
}
