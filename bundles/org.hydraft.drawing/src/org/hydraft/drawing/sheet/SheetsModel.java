package org.hydraft.drawing.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.schema.FieldModel;
import org.hydraft.drawing.settings.SheetsPackage;

/** Adds the settings of paper and scale to the project. */
public final class SheetsModel implements FieldModel {
    @Override
    public List<EPackage> packages() {
        return List.of(SheetsPackage.eINSTANCE);
    }
}
