package org.hydraft.hydraulics.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.HazenWilliams;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLoss;
import org.hydraft.hydraulics.loss.WithMinorLoss;
import org.hydraft.numerics.function.FixedPower;

/** The laws, flows and losses of the links of a {@link Skeleton}. Flows and losses count along a branch or tree. */
public final class Slots {
    /** Of a closed link, as in EPANET: 10⁸ ft per ft³/s. The trickle that it lets by gives heads to what lies behind. */
    public static final double CLOSED_RESISTANCE = 1.0764e9;

    private static final FixedPower POWER = new FixedPower(HazenWilliams.EXPONENT - 1);

    /** By index: what a node draws, with all that hangs from it. A branch's own draws count at its last node. */
    final double[] loadsM3ps;

    final double[] branchLossesM;
    final double[] branchSlopes;

    private final Skeleton skeleton;
    private final LinkLoss[] laws;

    /** Hazen-Williams pipes are worked out in one plain loop. Other links have 0 here. */
    private final double[] resistances;

    private final double[] minorResistances;
    private final int[] otherSlots;

    /** What its branch has given away before a slot. */
    private final double[] drawnM3ps;

    private final double[] lossesM;
    private final double[] slopes;
    private boolean treesKnown;
    private int shutSlot = -1;

    Slots(Skeleton skeleton, LinkLoss[] byLink) {
        this.skeleton = skeleton;
        int count = byLink.length;
        laws = new LinkLoss[count];
        resistances = new double[count];
        minorResistances = new double[count];
        for (int slot = 0; slot < count; slot++) {
            laws[slot] = byLink[skeleton.linkOfSlot[slot]];
            LinkLoss friction = laws[slot] instanceof WithMinorLoss both ? both.friction() : laws[slot];
            if (slot >= skeleton.keptLinkCount
                    && friction instanceof PowerLoss power
                    && power.exponent() == HazenWilliams.EXPONENT) {
                resistances[slot] = power.resistance();
                minorResistances[slot] = laws[slot] instanceof WithMinorLoss both ? both.resistance() : 0;
            }
        }
        otherSlots = IntStream.range(0, skeleton.firstTreeSlot)
                .filter(slot -> resistances[slot] == 0)
                .toArray();
        loadsM3ps = new double[skeleton.indexCount()];
        drawnM3ps = new double[skeleton.firstTreeSlot];
        lossesM = new double[count];
        slopes = new double[count];
        branchLossesM = new double[skeleton.branchFrom.length];
        branchSlopes = new double[skeleton.branchFrom.length];
    }

    void setLaw(int slot, LinkLoss law) {
        laws[slot] = law;
    }

    /** About the loss over the flow, at the flows that its links are made for. */
    double typicalSlope(int branch) {
        double sum = 0;
        for (int slot = skeleton.branchStart[branch]; slot < skeleton.branchStart[branch + 1]; slot++) {
            work(slot, skeleton.signOfSlot[slot] * laws[slot].typicalFlowM3ps());
            sum += slopes[slot] / 2;
        }
        return sum;
    }

    /** @param demandsM3ps by node */
    public void setDemands(double[] demandsM3ps) {
        int core = skeleton.coreSize;
        int[] near = skeleton.nearIndex;
        int[] indexOfNode = skeleton.indexOfNode;
        for (int node = 0; node < indexOfNode.length; node++) {
            loadsM3ps[indexOfNode[node]] = demandsM3ps[node];
        }
        for (int slot = near.length - 1; slot >= drawnM3ps.length; slot--) {
            loadsM3ps[near[slot]] += loadsM3ps[core + slot];
        }
        for (int slot = 1; slot < drawnM3ps.length; slot++) {
            drawnM3ps[slot] = near[slot] < core ? 0 : drawnM3ps[slot - 1] + loadsM3ps[near[slot]];
        }
        for (int branch = 0; branch < branchSlopes.length; branch++) {
            loadsM3ps[skeleton.branchTo[branch]] += drawnM3ps[skeleton.branchStart[branch + 1] - 1];
        }
        treesKnown = false;
    }

    /** Costs only the way from the node to the core. */
    public void addDemand(int node, double moreM3ps) {
        int core = skeleton.coreSize;
        int index = skeleton.indexOfNode[node];
        loadsM3ps[index] += moreM3ps;
        while (index >= core + drawnM3ps.length) {
            work(index - core, loadsM3ps[index]);
            index = skeleton.nearIndex[index - core];
            loadsM3ps[index] += moreM3ps;
        }
        if (index >= core) {
            int branch = skeleton.branchOfSlot[index - core];
            for (int slot = index - core + 1; slot < skeleton.branchStart[branch + 1]; slot++) {
                drawnM3ps[slot] += moreM3ps;
            }
            loadsM3ps[skeleton.branchTo[branch]] += moreM3ps;
        }
    }

    /** Closes one link in place of the last, or none for -1. What lies behind one in a tree must draw nothing. */
    public void shut(int link) {
        shutSlot = link < 0 || skeleton.slotOfLink[link] >= drawnM3ps.length ? -1 : skeleton.slotOfLink[link];
    }

    /** Works out the loss and slope of every branch, and returns the sum of the magnitudes of its links' flows. */
    double evaluate(double[] flowsM3ps) {
        Arrays.fill(branchLossesM, 0);
        Arrays.fill(branchSlopes, 0);
        int[] branchOf = skeleton.branchOfSlot;
        double sumM3ps = 0;
        for (int slot = 0; slot < branchOf.length; slot++) {
            int branch = branchOf[slot];
            double flow = flowsM3ps[branch] - drawnM3ps[slot];
            double friction = resistances[slot] * POWER.of(flow);
            double minor = minorResistances[slot] * Math.abs(flow);
            double loss = flow * (friction + minor);
            double slope = HazenWilliams.EXPONENT * friction + 2 * minor;
            lossesM[slot] = loss;
            slopes[slot] = slope;
            branchLossesM[branch] += loss;
            branchSlopes[branch] += slope;
            sumM3ps += Math.abs(flow);
        }
        for (int slot : otherSlots) {
            work(slot, flowsM3ps[branchOf[slot]] - drawnM3ps[slot]);
            branchLossesM[branchOf[slot]] += lossesM[slot];
            branchSlopes[branchOf[slot]] += slopes[slot];
        }
        if (shutSlot >= 0) {
            double lossM = CLOSED_RESISTANCE * (flowsM3ps[branchOf[shutSlot]] - drawnM3ps[shutSlot]);
            lossesM[shutSlot] += lossM;
            slopes[shutSlot] += CLOSED_RESISTANCE;
            branchLossesM[branchOf[shutSlot]] += lossM;
            branchSlopes[branchOf[shutSlot]] += CLOSED_RESISTANCE;
        }
        return sumM3ps;
    }

    private void work(int slot, double flowM3ps) {
        if (resistances[slot] > 0) {
            double friction = resistances[slot] * POWER.of(flowM3ps);
            double minor = minorResistances[slot] * Math.abs(flowM3ps);
            lossesM[slot] = flowM3ps * (friction + minor);
            slopes[slot] = HazenWilliams.EXPONENT * friction + 2 * minor;
        } else {
            double sign = skeleton.signOfSlot[slot];
            double lossM = laws[slot].lossM(sign * flowM3ps);
            lossesM[slot] = sign * lossM;
            slopes[slot] = laws[slot].slope(sign * flowM3ps, lossM);
        }
    }

    /**
     * Adds the heads of the folded nodes to those of the core.
     *
     * @param pendingM3ps by branch, the change of flow that would close what is left of its residual
     */
    void unfold(double[] headsM, double[] pendingM3ps) {
        int core = skeleton.coreSize;
        int[] near = skeleton.nearIndex;
        int[] branchOf = skeleton.branchOfSlot;
        for (int slot = 0; slot < branchOf.length; slot++) {
            headsM[core + slot] = headsM[near[slot]] - (lossesM[slot] + slopes[slot] * pendingM3ps[branchOf[slot]]);
        }
        if (!treesKnown) {
            for (int slot = branchOf.length; slot < near.length; slot++) {
                work(slot, loadsM3ps[core + slot]);
            }
            treesKnown = true;
        }
        for (int slot = branchOf.length; slot < near.length; slot++) {
            headsM[core + slot] = headsM[near[slot]] - lossesM[slot];
        }
    }

    /** By link, from its first node to its second. */
    double[] linkFlowsM3ps(double[] branchFlowsM3ps) {
        double[] flowsM3ps = new double[laws.length];
        for (int slot = 0; slot < laws.length; slot++) {
            double alongM3ps = slot < drawnM3ps.length
                    ? branchFlowsM3ps[skeleton.branchOfSlot[slot]] - drawnM3ps[slot]
                    : loadsM3ps[skeleton.coreSize + slot];
            flowsM3ps[skeleton.linkOfSlot[slot]] = skeleton.signOfSlot[slot] * alongM3ps;
        }
        return flowsM3ps;
    }
}
