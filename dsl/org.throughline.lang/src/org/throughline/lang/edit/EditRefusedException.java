package org.throughline.lang.edit;

import java.util.List;

import org.throughline.lang.source.Location;

/** An edit that would break the model. The message is for the user. */
public final class EditRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final transient List<Location> places;

    public EditRefusedException(String code, String message, List<Location> places) {
        super(message);
        this.code = code;
        this.places = List.copyOf(places);
    }

    public EditRefusedException(String code, String message) {
        this(code, message, List.of());
    }

    /** Stable and in kebab case. Where the edit would cause an error, that error's code. */
    public String code() {
        return code;
    }

    /** What stands in the way, in the unedited text. May be empty. */
    public List<Location> places() {
        return places;
    }
}
