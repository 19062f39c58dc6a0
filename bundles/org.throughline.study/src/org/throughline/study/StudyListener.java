package org.throughline.study;

/** Follows a study while it runs. It is called on the thread that runs the study. */
public interface StudyListener {
    StudyListener NONE = soFar -> { };

    /** Called at the start, with what the journal held, and after each trial is journalled. */
    void advanced(StudyResult soFar);
}
