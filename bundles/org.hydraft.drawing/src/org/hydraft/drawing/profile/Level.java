package org.hydraft.drawing.profile;

/** A level at a distance along the route. Two in a row at one distance make a drop. */
public record Level(double distanceM, double levelM) {
    public Level raised(double byM) {
        return new Level(distanceM, levelM + byM);
    }
}
