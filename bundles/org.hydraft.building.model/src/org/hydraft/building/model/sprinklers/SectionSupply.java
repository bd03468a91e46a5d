package org.hydraft.building.model.sprinklers;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** What a section asks of its supply. {@code positions} is how many places of the design area were tried. */
public record SectionSupply(
        String id,
        String inlet,
        int openHeads,
        double openAreaM2,
        @Nullable Integer positions,
        double leastFlowLps,
        double designFlowLps,
        double requiredHeadM,
        double supplyHeadM,
        double pumpHeadM,
        double pumpFlowM3ph,
        double durationMinutes,
        double reserveM3) {
    public static final ResultTable<SectionSupply> TABLE =
            new ResultTable<>("sprinkler_supply_results", SectionSupply.class, "");
}
