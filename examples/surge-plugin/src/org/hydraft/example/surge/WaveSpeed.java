package org.hydraft.example.surge;

import org.hydraft.core.catalogue.Catalogue;

/** The speed of a pressure wave in a water-filled pipe of one material. */
record WaveSpeed(String material, double waveSpeedMps, boolean confirmed, String note) {
    static final Catalogue<WaveSpeed> CATALOGUE = new Catalogue<>("water_wave_speeds", WaveSpeed.class);
}
