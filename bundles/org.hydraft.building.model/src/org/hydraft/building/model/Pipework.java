package org.hydraft.building.model;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.SpatialNode;

/** What the place and the system of a pipe say of it. */
public final class Pipework {
    private static final Messages TEXTS = Messages.of(Pipework.class);

    private Pipework() {}

    /** Whether its ends are further apart in height than in plan, which makes it part of a riser or a stack. */
    public static boolean isUpright(Link<? extends SpatialNode> pipe) {
        return Math.abs(pipe.getTo().getElevationM() - pipe.getFrom().getElevationM())
                > PlanPoint.of(pipe.getFrom()).distanceM(PlanPoint.of(pipe.getTo()));
    }

    /** Whether it runs part full, towards an outlet. */
    public static boolean isGravity(PipeSystem system) {
        return system == PipeSystem.DRAIN || system == PipeSystem.STORM;
    }

    /** Such as В1. */
    public static Text mark(PipeSystem system) {
        return TEXTS.text("mark." + system.getLiteral());
    }

    /** The building that it names, else that of its funnels. */
    public static @Nullable Building buildingOf(Roof roof) {
        return roof.getBuilding() != null || roof.getNodes().isEmpty()
                ? roof.getBuilding()
                : roof.getNodes().get(0).getBuilding();
    }

    public static int funnels(Roof roof) {
        return roof.getNodes().isEmpty() ? roof.getFunnels() : roof.getNodes().size();
    }
}
