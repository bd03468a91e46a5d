package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Stretch;
import org.hydraft.wells.model.results.SectionResult;

/** What placing gives on any network of streets. */
class RandomNetworkTest {
    private static final int NODES = 14;
    private static final double REACH_M = 159;

    /** A tree with a few more pipes, some of them very short. */
    private static Project streets(Random random) {
        StringBuilder nodes = new StringBuilder("[water_nodes]\nid,x_m,y_m,ground_m,fixed_head_m\n");
        StringBuilder pipes = new StringBuilder("[water_pipes]\nid,from,to,length_m,diameter_mm,material\n");
        StringBuilder demands = new StringBuilder("[water_demands]\nid,node,demand_lps\n");
        for (int node = 0; node < NODES; node++) {
            nodes.append("%d,%d,%d,%d,%s\n"
                    .formatted(
                            node,
                            random.nextInt(2000),
                            random.nextInt(2000),
                            100 + random.nextInt(9),
                            node == 0 ? "160" : ""));
            demands.append("%d,%d,1\n".formatted(node, node));
            for (int pipe = 0; node > 0 && pipe <= random.nextInt(4) / 3; pipe++) {
                pipes.append("%d/%d,%d,%d,%d,%d,%s\n"
                        .formatted(
                                node,
                                pipe,
                                Math.max(0, node - 1 - random.nextInt(3)),
                                node,
                                2 + random.nextInt(random.nextBoolean() ? 60 : 900),
                                100 * (1 + random.nextInt(4)),
                                random.nextBoolean() ? "cast_iron" : "plastic"));
            }
        }
        return TestProduct.project(nodes.toString() + pipes + demands + "[settings]\nkey,value\nwells.auto,yes\n");
    }

    @Property(seed = "8", tries = 60)
    void everyStreetIsInReachAndEverySectionIsSmall(@ForAll long seed) {
        Calculation calculation = TestProduct.calculate(streets(new Random(seed)));
        Layout layout = Wells.of(calculation).layout();

        double[] toHydrantM = toHydrantM(layout);
        // A hydrant may move 3 m into a well that is there already.
        layout.stretches()
                .forEach(each -> assertTrue(
                        toHydrantM[each.from()] + each.lengthM() + toHydrantM[each.to()] <= REACH_M + 6, each::pipe));
        assertTrue(calculation.results(SectionResult.TABLE).stream().allMatch(section -> section.hydrants() <= 5));
        assertEquals(
                List.of(),
                Stream.of("no_drain", "hydrant_gap", "outlet_blocked")
                        .flatMap(rule -> Wells.found(calculation, rule).stream())
                        .map(found -> found.message().in(Language.EN))
                        .toList());
        assertEquals(
                layout.sites().size(),
                layout.sites().stream()
                        .map(site -> site.id().replace(Site.HYDRANT_PREFIX, ""))
                        .distinct()
                        .count());
        Wells.assertSpecificationAddsUp(calculation);
    }

    /** Along the pipes from each stop, by Bellman and Ford's method. */
    private static double[] toHydrantM(Layout layout) {
        double[] toHydrantM = layout.stops().stream()
                .mapToDouble(stop -> stop.well().startsWith(Site.HYDRANT_PREFIX) ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
        for (int round = 0; round < NODES; round++) {
            for (Stretch each : layout.stretches()) {
                toHydrantM[each.from()] = Math.min(toHydrantM[each.from()], toHydrantM[each.to()] + each.lengthM());
                toHydrantM[each.to()] = Math.min(toHydrantM[each.to()], toHydrantM[each.from()] + each.lengthM());
            }
        }
        return toHydrantM;
    }
}
