package org.hydraft.core.schema;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;

/** What a bundle adds to the data of a project. Contributed to the extension point {@code org.hydraft.core.models}. */
public interface FieldModel {
    /** The metamodels, whose annotated classes become tables and settings. */
    default List<EPackage> packages() {
        return List.of();
    }

    default List<Catalogue<?>> catalogues() {
        return List.of();
    }
}
