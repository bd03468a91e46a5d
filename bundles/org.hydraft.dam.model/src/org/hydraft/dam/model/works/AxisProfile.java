package org.hydraft.dam.model.works;

import java.util.List;
import java.util.OptionalDouble;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultKey;

/** The segments along the axis, given or read from the terrain. Without a design level, heights are from 0. */
public record AxisProfile(OptionalDouble crestM, List<Stretch> stretches) {
    public static final ResultKey<AxisProfile> KEY = new ResultKey<>("dam_axis_profile", AxisProfile.class);

    /** A segment with its working heights: positive for fill, negative for cut. */
    public record Stretch(String id, ElementRef element, double lengthM, double startHeightM, double endHeightM) {}

    public AxisProfile {
        stretches = List.copyOf(stretches);
    }
}
