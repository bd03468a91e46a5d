package org.hydraft.core.schema;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** What a bundle adds to the data of a project. Contributed to the extension point {@code org.hydraft.core.models}. */
public interface FieldModel {
    /** The metamodels, whose annotated classes become tables and settings. */
    default List<EPackage> packages() {
        return List.of();
    }

    default List<Catalogue<?>> catalogues() {
        return List.of();
    }

    /** The name of the field, from the text {@code field} beside this class. Without one, its tables serve all fields. */
    default Optional<Text> label() {
        return Messages.of(getClass()).find("field");
    }
}
