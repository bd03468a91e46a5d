package org.hydraft.chambers;

import java.util.List;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;

/** Adds the precast catalogues to the project. */
public final class ChambersModel implements FieldModel {
    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(Precast.CATALOGUE, BoxChamber.CATALOGUE, Cover.CATALOGUE);
    }
}
