package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Language;
import org.hydraft.documents.specification.Specification;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.results.PartResult;
import org.hydraft.wells.sheets.Positions;

/** Reads the results of wells. */
final class Wells {
    private Wells() {}

    static Detailing of(Calculation calculation) {
        return calculation.result(Detailing.KEY).orElseThrow();
    }

    static Map<String, Integer> marks(DetailedWell well, Part.Group... groups) {
        return well.parts().stream()
                .filter(each -> groups.length == 0
                        || List.of(groups).contains(each.part().group()))
                .collect(Collectors.toMap(each -> each.part().mark(), Count::count));
    }

    static List<Finding> found(Calculation calculation, String rule) {
        return calculation.findings().stream()
                .filter(finding -> finding.rule().equals("wells." + rule))
                .toList();
    }

    /** Each mark of the parts by well is the type of one line of the specification, which has their sum. */
    static void assertSpecificationAddsUp(Calculation calculation) {
        Map<String, Double> sums = calculation.results(PartResult.TABLE).stream()
                .collect(Collectors.groupingBy(PartResult::mark, Collectors.summingDouble(PartResult::count)));
        Map<String, Double> listed =
                Specification.of(TestProduct.generatorContext(calculation, Language.UK)).lines().stream()
                        .map(Specification.Line::item)
                        .filter(item -> item.section()
                                        .in(Language.UK)
                                        .equals(Positions.section().in(Language.UK))
                                && !item.type().in(Language.UK).isEmpty())
                        .collect(Collectors.toMap(item -> item.type().in(Language.UK), item -> item.quantity()));
        assertFalse(sums.isEmpty());
        assertEquals(sums, listed);
    }
}
