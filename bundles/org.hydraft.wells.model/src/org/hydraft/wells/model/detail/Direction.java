package org.hydraft.wells.model.detail;

/** The ways in which a pipe can leave a fitting, as the plan of the well lies on paper. */
public enum Direction {
    EAST(new Spot(1, 0, 0)),
    NORTH(new Spot(0, 1, 0)),
    WEST(new Spot(-1, 0, 0)),
    SOUTH(new Spot(0, -1, 0)),
    UP(new Spot(0, 0, 1)),
    DOWN(new Spot(0, 0, -1));

    private final Spot unit;

    Direction(Spot unit) {
        this.unit = unit;
    }

    public Spot unit() {
        return unit;
    }

    public boolean isLevel() {
        return unit.z() == 0;
    }

    /** Of a level direction. */
    public int angleDeg() {
        return 90 * ordinal();
    }

    /** Of a level direction. */
    public Direction left() {
        return values()[(ordinal() + 1) % 4];
    }

    public Direction opposite() {
        if (isLevel()) {
            return left().left();
        }
        return this == UP ? DOWN : UP;
    }
}
