package org.hydraft.wells.model.catalogue;

import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;

/**
 * A type of cast-iron fitting of GOST 5525.
 *
 * @param ends F for a flange, S for a socket and P for a plain end; those of the run come first
 */
public record FittingType(
        String id,
        String kind,
        String ends,
        String nameEn,
        String nameUk,
        boolean confirmed,
        String source,
        String note) {
    public static final Catalogue<FittingType> CATALOGUE = new Catalogue<>("well_fitting_types", FittingType.class);

    public Text name() {
        return language -> language == Language.UK ? nameUk : nameEn;
    }
}
