package org.hydraft.chambers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.chambers.Layer.Kind;
import org.junit.jupiter.api.Test;

class StackTest {
    private static final Chambers CHAMBERS = Chambers.builtIn();

    @Test
    void aHydrantWellInARoad() {
        Stack stack = CHAMBERS.stack(StackRequest.chamber(ChamberPlan.round(1500), 2650, 1500, 50, "Т"));

        assertEquals(
                Map.of("ПН15", 1, "КС15.9", 1, "КС15.6", 1, "2ПП15-1", 1, "КС7.3", 2, "КО6", 3, "Т", 1),
                stack.counts());
        assertEquals(870, stack.neckMm());
        assertEquals(30, stack.of(Kind.MORTAR).get(0).heightMm());
    }

    /** A DN250 valve needs 1.8 m, so its pipe lies 1.92 m deep and the floor 2.17 m. */
    @Test
    void saysHowMuchDeeperAShallowChamberMustBe() {
        assertEquals(
                120,
                CHAMBERS.stack(StackRequest.chamber(ChamberPlan.round(2000), 2050, 1800, 0, "Т"))
                        .shortfallMm());
    }

    @Test
    void aShallowManholeGivesUpWorkingHeight() {
        Stack stack = CHAMBERS.stack(StackRequest.manhole(1000, 1500, 200, "Т"));

        assertEquals(900, stack.workingHeightMm());
        assertEquals(0, stack.shortfallMm());
    }

    @Test
    void theNarrowestManholeIsAllNeck() {
        assertEquals(
                Map.of("ПН10", 1, "КС7.3", 2, "КО6", 2, "Т", 1),
                CHAMBERS.stack(StackRequest.manhole(700, 1100, 200, "Т")).counts());
    }

    @Test
    void offersOnlyWhatHasRingsBaseAndRoof() {
        assertEquals(List.of(1000, 1500, 2000), CHAMBERS.diametersMm());
        assertEquals(Optional.of(1500), CHAMBERS.diameterFromMm(1250));
    }

    @Property(seed = "6", tries = 200)
    void theLayersAddUpToTheDepth(
            @ForAll @IntRange(max = 19) int plan,
            @ForAll @IntRange(min = 500, max = 9000) int depthMm,
            @ForAll @IntRange(max = 900) int channelMm,
            @ForAll boolean mayShrink) {
        Stack stack = CHAMBERS.stack(
                new StackRequest(CHAMBERS.plans().get(plan), depthMm, channelMm, 1800, mayShrink ? 0 : 1800, 0, "Л"));

        assertEquals(
                depthMm + stack.shortfallMm(),
                stack.layers().stream().skip(1).mapToInt(Layer::heightMm).sum());
        assertFalse(stack.of(Kind.SUPPORT_RING).isEmpty());
        assertTrue(stack.shortfallMm() == 0 || depthMm < channelMm + (mayShrink ? 0 : 1800) + 370);
    }
}
