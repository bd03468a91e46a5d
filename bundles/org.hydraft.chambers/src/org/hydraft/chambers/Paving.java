package org.hydraft.chambers;

/** What lies round a cover, which sets its type and how far it stands above the ground. */
public enum Paving {
    ROAD("Т", 0),
    FOOTWAY("Л", 0),
    LAWN("Л", 50),
    OPEN("Л", 200);

    private final String cover;
    private final int riseMm;

    Paving(String cover, int riseMm) {
        this.cover = cover;
        this.riseMm = riseMm;
    }

    /** The id of the usual {@link Cover}. */
    public String cover() {
        return cover;
    }

    public int riseMm() {
        return riseMm;
    }
}
