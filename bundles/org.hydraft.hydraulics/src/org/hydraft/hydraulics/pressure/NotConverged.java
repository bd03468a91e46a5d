package org.hydraft.hydraulics.pressure;

/** Newton's method found no solution, which takes resistances or flows far beyond those of real pipes. */
public final class NotConverged extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int link;

    NotConverged(int link) {
        super("The flow in link " + link + " did not settle");
        this.link = link;
    }

    /** The link that was furthest from its law. */
    public int link() {
        return link;
    }
}
