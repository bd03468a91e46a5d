package org.hydraft.wells.model.detail;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydraft.chambers.Layer;
import org.hydraft.chambers.Stack;

/**
 * What is built in one or more wells.
 *
 * @param number of the type, from 1
 * @param axisMm of the pipes, over the floor
 * @param pipeDepthMm from the ground to the underside of the largest pipe
 * @param riseMm of the cover, over the ground
 * @param coatingM2 of bitumen on the walls
 */
public record WellDesign(
        int number,
        List<Piece> pieces,
        List<Outlet> outlets,
        List<Clearance> clearances,
        Chamber chamber,
        Stack stack,
        int axisMm,
        int pipeDepthMm,
        int riseMm,
        double coatingM2,
        List<Count> parts) {
    public List<Clearance> brokenClearances() {
        return clearances.stream().filter(chamber::breaks).toList();
    }

    /** The layers that are cast or laid in place. */
    public List<Layer> castLayers() {
        return stack.layers().stream().filter(layer -> !layer.isPiece()).toList();
    }

    public double castM3(boolean mortar) {
        return castLayers().stream()
                .filter(layer -> mortar == (layer.kind() == Layer.Kind.MORTAR))
                .flatMap(layer -> Stream.ofNullable(layer.concreteM3()))
                .mapToDouble(value -> Objects.requireNonNull(value))
                .sum();
    }
}
