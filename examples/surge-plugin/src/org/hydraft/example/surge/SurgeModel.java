package org.hydraft.example.surge;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;

/** Adds the settings and the catalogue to every project. */
public final class SurgeModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(SurgeSettings.DECLARED.metamodel());
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(WaveSpeed.CATALOGUE);
    }
}
