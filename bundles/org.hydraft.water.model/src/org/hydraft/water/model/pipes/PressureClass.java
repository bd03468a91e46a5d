package org.hydraft.water.model.pipes;

import org.hydraft.core.catalogue.Catalogue;

/**
 * A class of strength.
 *
 * @param series of the material, or the material itself if it has none
 * @param ratedMpa the greatest working pressure
 * @param confirmed false for a row that has not been checked against its standard
 */
public record PressureClass(String series, String pressureClass, double ratedMpa, boolean confirmed, String note) {
    public static final Catalogue<PressureClass> CATALOGUE =
            new Catalogue<>("water_pressure_classes", PressureClass.class);
}
