package org.hydraft.dam.model.slope;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.water.PorePressure;

/**
 * The stability of one case.
 *
 * @param slips the critical or given circle by each method, then the non-circular surfaces
 * @param trial the answers for any other circle, found at once; none if it is no slip surface
 */
public record SlopeCase(
        Text waterSource, PorePressure water, List<Slip> slips, Function<SlipCircle, List<Slip>> trial) {
    public SlopeCase {
        slips = List.copyOf(slips);
    }

    public Optional<Slip> governing() {
        return Slip.governing(slips);
    }

    public Optional<Slip> governingCircle() {
        return Slip.governing(
                slips.stream().filter(slip -> slip.circle().isPresent()).toList());
    }
}
