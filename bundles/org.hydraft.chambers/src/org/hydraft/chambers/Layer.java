package org.hydraft.chambers;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * One part of a stack.
 *
 * @param mark empty for what is cast or laid in place
 * @param bottomMm above the floor, which is the top of the base slab
 * @param heightMm with the joint under it
 * @param innerMm the bore of a ring, or the opening of a roof; 0 for a base. Along the length, if it is rectangular
 * @param offsetMm from the chamber's centre to that of the bore. A roof's outline stays over the chamber
 * @param confirmed false if a size of it is assumed, or comes from an unconfirmed row
 */
public record Layer(
        Kind kind,
        String mark,
        int bottomMm,
        int heightMm,
        int innerMm,
        int outerMm,
        int offsetMm,
        @Nullable Double concreteM3,
        @Nullable Double massKg,
        boolean confirmed) {
    /** From the bottom up. */
    public enum Kind {
        BASE,
        CHANNEL,
        RING,
        WALLS,
        ROOF,
        NECK_RING,
        SUPPORT_RING,
        MORTAR,
        COVER
    }

    public int topMm() {
        return bottomMm + heightMm;
    }

    /** Whether it is delivered as a piece. The others are measured by their concrete. */
    public boolean isPiece() {
        return !mark.isEmpty();
    }

    /** Its name in a specification. */
    public Text description() {
        String key = "layer." + kind.name().toLowerCase(Locale.ROOT);
        return Messages.of(Layer.class).text(kind == Kind.ROOF && !isPiece() ? key + ".cast" : key);
    }

    /** The standard of a piece; empty for the others. */
    public Text standard() {
        if (!isPiece()) {
            return Text.EMPTY;
        }
        boolean ofBox = kind == Kind.BASE && mark.startsWith("Д");
        return Messages.of(Layer.class)
                .text(kind == Kind.COVER ? "standard.cover" : ofBox ? "standard.box" : "standard.precast");
    }
}
