package org.hydraft.dam.model.slope;

import java.util.Map;
import java.util.Optional;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.Results;

/** The stability by case. */
public record SlopeCases(Map<String, SlopeCase> byCase) {
    public static final ResultKey<SlopeCases> KEY = new ResultKey<>("dam_slips", SlopeCases.class);

    public SlopeCases {
        byCase = Map.copyOf(byCase);
    }

    public static Optional<SlopeCase> of(Results results, String caseId) {
        return results.result(KEY).flatMap(cases -> Optional.ofNullable(cases.byCase.get(caseId)));
    }
}
