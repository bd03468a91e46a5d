package org.hydraft.wells.model;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.wells.model.catalogue.Fitting;
import org.hydraft.wells.model.catalogue.FittingType;
import org.hydraft.wells.model.catalogue.Flange;
import org.hydraft.wells.model.catalogue.GateValve;
import org.hydraft.wells.model.catalogue.Hydrant;
import org.hydraft.wells.model.catalogue.UtilityClearance;
import org.hydraft.wells.model.catalogue.WallClearance;
import org.hydraft.wells.model.input.WellsPackage;

/** Adds the tables and catalogues of wells to the project. */
public final class WellsModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(WellsPackage.eINSTANCE);
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(
                FittingType.CATALOGUE,
                Fitting.CATALOGUE,
                GateValve.CATALOGUE,
                Hydrant.CATALOGUE,
                Flange.CATALOGUE,
                WallClearance.CATALOGUE,
                UtilityClearance.CATALOGUE);
    }
}
