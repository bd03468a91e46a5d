package org.hydraft.water.model.pipes;

import org.hydraft.core.catalogue.Catalogue;

/**
 * The part of a laid pipe's price that depends on its size: b · d^alpha a metre, with d in metres. The built-in rows are
 * in hryvnias of 2010, from Tkachuk and Shadura, appendix 9.
 *
 * @param series of the material, or the material itself if it has none
 * @param role {@code network} or {@code conduit}
 * @param upkeep a share of the price, each year
 */
public record PipeCost(String series, String role, double alpha, double b, double upkeep, String note) {
    public static final Catalogue<PipeCost> CATALOGUE = new Catalogue<>("water_pipe_costs", PipeCost.class);
}
