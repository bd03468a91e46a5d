package org.hydraft.core.survey;

import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultKey;

/**
 * A pipe in the ground, as the networks of other fields see it where they cross it.
 *
 * @param element its table tells what it carries
 * @param underside its course in plan with the level of its underside, straight from point to point
 */
public record BuriedPipe(ElementRef element, double outerDiameterM, List<Terrain.Vertex> underside) {
    public static final ResultKey<All> ALL = new ResultKey<>("buried_pipes", All.class);

    /** Those of a project. */
    public record All(List<BuriedPipe> pipes) {}
}
