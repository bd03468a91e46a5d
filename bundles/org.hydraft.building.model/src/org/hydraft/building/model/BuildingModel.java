package org.hydraft.building.model;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.building.model.norms.AlphaByCount;
import org.hydraft.building.model.norms.AlphaByProduct;
import org.hydraft.building.model.norms.CirculationFactor;
import org.hydraft.building.model.norms.FireJets;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.norms.Funnel;
import org.hydraft.building.model.norms.HeadType;
import org.hydraft.building.model.norms.HeaterSection;
import org.hydraft.building.model.norms.Meter;
import org.hydraft.building.model.norms.RoofStack;
import org.hydraft.building.model.norms.SprinklerSize;
import org.hydraft.building.model.norms.StackCapacity;
import org.hydraft.building.model.norms.SupplySize;
import org.hydraft.building.model.norms.UserNorm;
import org.hydraft.building.model.systems.BuildingPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;

/** Adds the tables and catalogues of buildings to the project. */
public final class BuildingModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(BuildingPackage.eINSTANCE);
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(
                AlphaByProduct.CATALOGUE,
                AlphaByCount.CATALOGUE,
                CirculationFactor.CATALOGUE,
                UserNorm.CATALOGUE,
                Fixture.CATALOGUE,
                HeaterSection.CATALOGUE,
                Meter.CATALOGUE,
                SupplySize.CATALOGUE,
                StackCapacity.CATALOGUE,
                Funnel.CATALOGUE,
                RoofStack.CATALOGUE,
                FireJets.CATALOGUE,
                HeadType.CATALOGUE,
                SprinklerSize.CATALOGUE);
    }
}
