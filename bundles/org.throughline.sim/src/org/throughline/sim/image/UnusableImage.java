package org.throughline.sim.image;

/** Why a file gives no image. */
public final class UnusableImage extends Exception {
    private static final long serialVersionUID = 1L;

    UnusableImage(String message) {
        super(message);
    }

    /** The whole message, for the file as the user named it. */
    public String about(String name) {
        return "The image '" + name + "' " + getMessage();
    }
}
