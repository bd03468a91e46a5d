package org.hydraft.dam.model.water;

import java.util.List;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.model.geometry.PlanPoint;

/**
 * What the drawings show of one solution of seepage.
 *
 * @param mesh with the head as the level of each corner
 * @param wetMesh the same, cut down to the saturated soil
 * @param phreatic the pieces of the free surface
 * @param flowLines they part the discharge equally
 */
public record FlowNet(
        double upstreamM,
        double downstreamM,
        List<Facet> mesh,
        List<Facet> wetMesh,
        List<List<PlanPoint>> phreatic,
        List<List<PlanPoint>> flowLines) {}
