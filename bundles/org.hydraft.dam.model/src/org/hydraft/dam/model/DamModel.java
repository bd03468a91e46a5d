package org.hydraft.dam.model;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.dam.model.input.DamPackage;

/** Adds the dam's tables and coefficients to the project. */
public final class DamModel implements FieldModel {
    public static final double GRAVITY_MPS2 = 9.81;
    public static final double WATER_KNM3 = 9.81;

    @Override
    public List<EPackage> packages() {
        return List.of(DamPackage.eINSTANCE);
    }

    @Override
    public List<Catalogue<?>> catalogues() {
        return List.of(Coefficient.CATALOGUE);
    }
}
