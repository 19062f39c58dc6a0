package org.throughline.sim.hakoniwa;

/** The outside controller cannot be reached, or has stopped taking part. The message is written for users. */
public final class PeerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    public PeerException(String code, String message) {
        super(message);
        this.code = code;
    }

    public String code() {
        return code;
    }
}
