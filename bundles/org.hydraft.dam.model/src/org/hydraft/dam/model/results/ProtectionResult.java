package org.hydraft.dam.model.results;

import org.hydraft.core.results.ResultTable;

/** The least stone of a riprap that withstands the waves of one case. */
public record ProtectionResult(String id, String caseId, double stoneMassKg, double stoneSizeM) {
    public static final ResultTable<ProtectionResult> TABLE =
            new ResultTable<>("dam_protection_results", ProtectionResult.class, "");
}
