package org.hydraft.building.model.norms;

import java.util.List;
import org.hydraft.core.catalogue.Catalogue;

/** A sprinkler or drencher head. */
public record HeadType(double orificeMm, double kFactor, double minHeadM, double maxHeadM) {
    public static final Catalogue<HeadType> CATALOGUE = new Catalogue<>("sprinkler_head_types", HeadType.class);

    /** The first type that is at least as wide as the head, else the last. */
    public static HeadType of(double kFactor, List<HeadType> types) {
        return types.stream()
                .filter(type -> type.kFactor() >= kFactor)
                .findFirst()
                .orElse(types.get(types.size() - 1));
    }
}
