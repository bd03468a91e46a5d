package org.hydraft.core.survey;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.GroundNode;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.SpatialNode;
import org.hydraft.model.project.TerrainPoint;

/** Ground levels and lengths: the given ones, else those of the terrain and the plan. */
public final class Survey {
    private final List<TerrainPoint> points;
    private @Nullable Terrain terrain;

    public Survey(List<TerrainPoint> points) {
        this.points = points;
    }

    /** Triangulated when it is first needed. */
    public synchronized Terrain terrain() {
        Terrain known = terrain;
        if (known == null) {
            known = Terrain.of(points);
            terrain = known;
        }
        return known;
    }

    /** Takes over the triangulation of an earlier survey of the same points. */
    public void reuse(Survey earlier) {
        Terrain known;
        synchronized (earlier) {
            known = earlier.terrain;
        }
        synchronized (this) {
            terrain = known == null ? terrain : known;
        }
    }

    public OptionalDouble findGroundM(GroundNode node) {
        return findGroundM(node.getGroundM(), PlanPoint.of(node));
    }

    /** The given level, else that of the terrain. */
    public OptionalDouble findGroundM(@Nullable Double givenM, PlanPoint at) {
        return givenM != null ? OptionalDouble.of(givenM) : terrain().levelM(at);
    }

    /** In a solver there always is one: a node without it is refused beforehand. */
    public double groundM(GroundNode node) {
        return findGroundM(node).orElseThrow();
    }

    public double lengthM(Link<?> link) {
        Double given = link.getLengthM();
        if (given != null) {
            return given;
        }
        double planM = Polyline.of(link).lengthM();
        return link.getFrom() instanceof SpatialNode from && link.getTo() instanceof SpatialNode to
                ? Math.hypot(planM, to.getElevationM() - from.getElevationM())
                : planM;
    }
}
