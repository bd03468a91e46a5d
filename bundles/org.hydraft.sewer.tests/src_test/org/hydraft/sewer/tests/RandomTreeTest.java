package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.assertSays;
import static org.hydraft.sewer.tests.Sewers.cost;
import static org.hydraft.sewer.tests.Sewers.design;
import static org.hydraft.sewer.tests.Sewers.reach;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomTreeTest {
    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothMethodsKeepEveryRuleAndTheOptimumIsNoDearer(long seed) {
        RandomSewer sewer = RandomSewer.of(seed, 5 + (int) seed);
        Calculation optimum = design(sewer.tables());
        Calculation hand = design(sewer.tables().replace("key,value\n", "key,value\nsewer.method,hand\n"));

        assertEquals(List.of(), RuleChecker.brokenRules(sewer, optimum));
        assertEquals(List.of(), RuleChecker.brokenRules(sewer, hand));
        assertTrue(cost(optimum) <= cost(hand) + 1e-6);
    }

    /** Locks and far-off crossings switch the pruning off, so this also shows that the pruning loses nothing. */
    @ParameterizedTest
    @MethodSource("seeds")
    void lockingWhatWasChosenChangesNoCost(long seed) {
        RandomSewer sewer = RandomSewer.of(seed, 14);
        Calculation free = design(sewer.tables());
        Project project = TestProduct.project(sewer.tables() + "[sewer_crossings]\nid,pipe,distance_m,bottom_m\n"
                + sewer.runs().stream()
                        .map(run -> run.id() + "," + run.id() + ",10,-500\n")
                        .collect(Collectors.joining()));
        Random random = new Random(seed);
        for (SewerPipe pipe : Projects.rows(project, SewerPipe.class)) {
            ReachResult chosen = reach(free, pipe.getId());
            pipe.setDiameterMm(random.nextInt(4) > 0 ? chosen.diameterMm() : null);
            pipe.setSlope(random.nextInt(4) == 0 ? chosen.slope() : null);
            pipe.setInvertStartM(random.nextInt(4) == 0 ? chosen.invertStartM() : null);
            pipe.setInvertEndM(random.nextInt(4) == 0 ? chosen.invertEndM() : null);
        }
        Calculation locked = TestProduct.calculate(project);

        assertEquals(List.of(), RuleChecker.brokenRules(sewer, locked));
        assertEquals(cost(free), cost(locked), 1e-6 * cost(free));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anotherLockIsKeptAndNeverCheaper(long seed) {
        RandomSewer sewer = RandomSewer.of(seed, 12);
        Calculation free = design(sewer.tables());
        Project project = TestProduct.project(sewer.tables());
        SewerPipe pipe = Projects.rows(project, SewerPipe.class).get((int) seed % 12);
        ReachResult chosen = reach(free, pipe.getId());
        double lockedM = chosen.invertEndM() - Math.min(0.3, sewer.maxDepthM() - chosen.depthEndM());
        pipe.setInvertEndM(lockedM);
        Calculation locked = TestProduct.calculate(project);

        assertEquals(List.of(), RuleChecker.brokenRules(sewer, locked));
        assertEquals(lockedM, reach(locked, pipe.getId()).invertEndM(), 1e-6);
        assertTrue(cost(locked) >= cost(free) - 1e-6);
    }

    @Test
    void theCheckerSeesABrokenRule() {
        RandomSewer sewer = RandomSewer.of(1, 10);
        RandomSewer colder = new RandomSewer(sewer.pits(), sewer.runs(), 3.5, sewer.maxDepthM());

        assertSays(RuleChecker.brokenRules(colder, design(sewer.tables())).toString(), "min_depth");
    }
}
