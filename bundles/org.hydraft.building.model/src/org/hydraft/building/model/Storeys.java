package org.hydraft.building.model;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.BuildingFactory;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.model.project.SpatialNode;

/** The storeys of one building, from the lowest up. What lies below the lowest floor belongs to that storey. */
public final class Storeys {
    private static final double USUAL_HEIGHT_M = 3;
    private static final double TOUCH_M = 1e-6;

    private final List<Storey> all;

    private Storeys(List<Storey> all) {
        this.all = all;
    }

    /** Those that the project gives; there may be none. What is no row of buildings stands for that of the settings. */
    public static Storeys of(List<Storey> rows, @Nullable EObject building) {
        return new Storeys(rows.stream()
                .filter(storey -> storey.getBuilding() == (building instanceof Building ? building : null))
                .sorted(Comparator.comparingDouble(Storey::getLevelM))
                .toList());
    }

    /** Where none are given: storeys of 3 m from elevation 0 that hold these nodes. They are in no project. */
    public Storeys orImpliedBy(List<? extends SpatialNode> nodes) {
        if (!all.isEmpty()) {
            return this;
        }
        return new Storeys(nodes.stream()
                .mapToInt(node -> (int) Math.floor((node.getElevationM() + TOUCH_M) / USUAL_HEIGHT_M))
                .distinct()
                .sorted()
                .mapToObj(Storeys::implied)
                .toList());
    }

    private static Storey implied(int index) {
        Storey storey = BuildingFactory.eINSTANCE.createStorey();
        storey.setId(Integer.toString(index < 0 ? index : index + 1));
        storey.setLevelM(index * USUAL_HEIGHT_M);
        return storey;
    }

    public List<Storey> all() {
        return all;
    }

    /** The place of its storey among them; 0 if there are none. */
    public int indexOf(SpatialNode node) {
        int index = 0;
        while (index + 1 < all.size() && all.get(index + 1).getLevelM() <= node.getElevationM() + TOUCH_M) {
            index++;
        }
        return index;
    }

    /** The elevation of the ceiling of the highest. */
    public OptionalDouble topM() {
        return all.stream()
                .mapToDouble(storey -> storey.getLevelM() + storey.getHeightM())
                .max();
    }
}
