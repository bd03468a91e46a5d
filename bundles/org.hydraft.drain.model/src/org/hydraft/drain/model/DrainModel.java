package org.hydraft.drain.model;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.drain.model.network.DrainPackage;

/** Adds the drainage tables and catalogues to the project. */
public final class DrainModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(DrainPackage.eINSTANCE);
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(SiphonSize.CATALOGUE, StandbyRule.CATALOGUE);
    }
}
