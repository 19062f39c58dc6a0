package org.throughline.ui.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.throughline.lang.project.Project;
import org.throughline.model.sim.Study;
import org.throughline.study.StudyResult;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Channel;
import org.throughline.ui.model.Models;

/** The studies of one project and the one that runs. It outlives the view, as the job does. For the UI thread. */
final class Studies {
    static final Channel<Studies> CHANGES = new Channel<>();
    static final Studies SHARED = new Studies();

    private final Map<String, StudyResult> results = new HashMap<>();
    private final Set<String> outOfDate = new HashSet<>();
    private IProject project;
    private List<String> names = List.of();
    private String chosen;
    private TuneJob job;
    private String notice = "";
    /** A notice holds until the user edits or undoes something. */
    private long noticeVersion;
    /** Counts requests to read, so that only the latest is heeded. */
    private long readings;

    private Studies() {
    }

    /** The model may have errors. */
    static Stream<Study> named(Project model) {
        return model.studies().stream().filter(study -> study.getName() != null);
    }

    Optional<IProject> project() {
        return Optional.ofNullable(project);
    }

    List<String> names() {
        return names;
    }

    Optional<String> chosen() {
        return Optional.ofNullable(chosen);
    }

    Optional<StudyResult> result() {
        return chosen().map(results::get);
    }

    boolean running() {
        return job != null;
    }

    /** Whether the result is of a model that has changed since. */
    boolean outOfDate() {
        return outOfDate.contains(chosen);
    }

    /** What came of the user's last request, if that needs saying. */
    String notice() {
        return notice;
    }

    void say(String text) {
        notice = text;
        noticeVersion = Models.version();
        CHANGES.publish(this);
    }

    void choose(String name) {
        chosen = name;
        say("");
    }

    /** Turns to the project, and reads its studies and journals again. */
    void read(IProject owner) {
        if (running()) {
            return;
        }
        turnTo(owner);
        long reading = ++readings;
        Ui.inBackground(Messages.reading, () -> Catalogue.of(owner), found -> {
            if (reading == readings) {
                adopt(found);
            }
        });
    }

    void tune(IProject owner, String name, boolean fresh) {
        turnTo(owner);
        readings++;
        names = Stream.concat(names.stream(), Stream.of(name)).distinct().toList();
        job = new TuneJob(owner, name, fresh, this);
        job.start();
        choose(name);
    }

    void stop() {
        if (running()) {
            job.cancel();
        }
    }

    /** Stops what is running, and forgets the project. */
    void close() {
        turnTo(null);
    }

    void advanced(TuneJob sender, StudyResult soFar) {
        if (sender == job) {
            results.put(soFar.plan().name(), soFar);
            outOfDate.remove(soFar.plan().name());
            CHANGES.publish(this);
        }
    }

    void ended(TuneJob sender, String remark) {
        if (sender == job) {
            job = null;
            results.values().removeIf(result -> result.trials().isEmpty());
            outOfDate.retainAll(results.keySet());
            say(remark);
            read(project);
        }
    }

    private void turnTo(IProject owner) {
        if (!Objects.equals(owner, project)) {
            stop();
            job = null;
            readings++;
            project = owner;
            names = List.of();
            results.clear();
            outOfDate.clear();
            choose(null);
        }
    }

    private void adopt(Catalogue found) {
        if (noticeVersion != Models.version()) {
            notice = "";
        }
        names = found.names();
        found.journals().ifPresent(journals -> {
            outOfDate.addAll(results.keySet());
            for (StudyResult journal : journals) {
                results.put(journal.plan().name(), journal);
                outOfDate.remove(journal.plan().name());
            }
        });
        if (chosen().filter(names::contains).isEmpty()) {
            chosen = Stream.concat(names.stream().filter(results::containsKey), names.stream()).findFirst().orElse(null);
        }
        CHANGES.publish(this);
    }
}
