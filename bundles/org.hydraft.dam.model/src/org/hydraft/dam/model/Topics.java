package org.hydraft.dam.model;

/** The topics of the recorded steps, each of which is a section of the note. */
public final class Topics {
    public static final String CLASS = "dam.class";
    public static final String CREST = "dam.crest";
    public static final String SEEPAGE = "dam.seepage";
    public static final String STABILITY = "dam.stability";
    public static final String SPILLWAY = "dam.spillway";
    public static final String TOWER = "dam.tower";
    public static final String VOLUMES = "dam.volumes";
    public static final String MACHINES = "dam.machines";
    public static final String SCHEDULE = "dam.schedule";

    private Topics() {}
}
