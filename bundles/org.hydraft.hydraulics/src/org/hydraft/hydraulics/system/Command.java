package org.hydraft.hydraulics.system;

/**
 * What a link is told to be. Open or closed, a valve has no setting; a pump has the speed 1 or 0.
 *
 * @param setting a pump's relative speed; a valve's pressure in m, flow in m³/s, loss coefficient or per cent open
 */
public record Command(Mode mode, double setting) {
    public static final Command OPEN = new Command(Mode.OPEN, 0);
    public static final Command CLOSED = new Command(Mode.CLOSED, 0);

    /** Whether it works by a setting. */
    public enum Mode {
        OPEN,
        CLOSED,
        SET
    }

    public static Command set(double setting) {
        return new Command(Mode.SET, setting);
    }
}
