package org.hydraft.water.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.water.model.demand.DemandNorms;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCost;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.pipes.PressureClass;
import org.hydraft.water.model.structures.StructureNorms;

/** Adds the water tables and catalogues to the project. */
public final class WaterModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(WaterPackage.eINSTANCE);
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        List<Catalogue<?>> all = new ArrayList<>(
                List.of(Material.CATALOGUE, PipeSize.CATALOGUE, PipeCost.CATALOGUE, PressureClass.CATALOGUE));
        all.addAll(DemandNorms.ALL);
        all.addAll(StructureNorms.ALL);
        return all;
    }
}
