package org.hydraft.sewer.model;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.sewer.model.network.SewerPackage;
import org.hydraft.sewer.model.norms.ManholeSize;
import org.hydraft.sewer.model.norms.PeakFactor;
import org.hydraft.sewer.model.norms.SewerMaterial;
import org.hydraft.sewer.model.norms.SewerPrice;
import org.hydraft.sewer.model.norms.SewerSize;

/** Adds the sewer tables and catalogues to the project. */
public final class SewerModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(SewerPackage.eINSTANCE);
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(
                PeakFactor.CATALOGUE,
                SewerSize.CATALOGUE,
                SewerMaterial.CATALOGUE,
                SewerPrice.CATALOGUE,
                ManholeSize.CATALOGUE);
    }
}
