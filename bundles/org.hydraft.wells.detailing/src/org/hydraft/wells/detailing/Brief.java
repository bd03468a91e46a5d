package org.hydraft.wells.detailing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydraft.wells.model.detail.Direction;

/**
 * All that the fittings of a well follow from.
 *
 * @param arms the western one first; the branches of each side from west to east
 */
record Brief(List<Arm> arms, boolean hydrant, int pnBar, Map<String, String> swaps) {
    int largestMm() {
        return arms.stream().mapToInt(arm -> arm.spec().dnMm()).max().orElseThrow();
    }

    int largestOuterMm() {
        return arms.stream()
                .filter(arm -> !arm.spare())
                .mapToInt(arm -> arm.spec().outerMm())
                .max()
                .orElseThrow();
    }

    /** The indices of the arms that leave that way. */
    List<Integer> facing(Direction direction) {
        return IntStream.range(0, arms.size())
                .filter(index -> arms.get(index).direction() == direction)
                .boxed()
                .toList();
    }
}
