package org.hydraft.hydraulics.newton;

import java.util.Arrays;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.numerics.sparse.LaplacianSolver;

/**
 * Newton's method on heads and flows together (the global gradient method of Todini and Pilati), a step at a time. It
 * solves for corrections of the heads, so that rounding errors vanish with them however high the heads are. It allocates
 * nothing in a step, and serves one thread. Nodes are named by their indices in the {@link Skeleton}.
 */
public final class Newton {
    /** Keeps the matrix finite at zero flow. It bends only the way to the solution, not the law. */
    private static final double LEAST_SLOPE = 1e-6;

    /** The conductance that ties a held node to its head. */
    private static final double TIE = 1e40;

    private static final double STILL_M3PS = 1e-7;

    private final Skeleton skeleton;
    private final Slots slots;
    private final Outlets outlets = new Outlets();
    private final LaplacianSolver matrix;

    /** By branch, in its first link. */
    private final double[] flowsM3ps;

    private final double[] typicalSlopes;
    private final double[] conductances;

    /** By branch, the change of flow that the present fall of head along it would make. */
    private final double[] pendingM3ps;

    private final double[] headsM;
    private final double[] heldM;
    private final double[] toGround;
    private final double[] correctionsM;
    private final double[] outflowsM3ps;

    private double leastSlopeShare = 1e-6;
    private boolean isFirst = true;
    private double flowSumM3ps;
    private int worstBranch;

    /** @param laws by link */
    public Newton(Skeleton skeleton, LinkLoss[] laws) {
        this.skeleton = skeleton;
        slots = new Slots(skeleton, laws);
        matrix = new LaplacianSolver(skeleton.pattern);
        int branches = skeleton.branchFrom.length;
        flowsM3ps = new double[branches];
        typicalSlopes = new double[branches];
        conductances = new double[branches];
        pendingM3ps = new double[branches];
        headsM = new double[skeleton.indexCount()];
        heldM = new double[skeleton.coreSize];
        toGround = new double[skeleton.coreSize];
        correctionsM = new double[skeleton.coreSize];
        outflowsM3ps = new double[skeleton.coreSize];
        Arrays.fill(heldM, Double.NaN);
        Arrays.setAll(typicalSlopes, slots::typicalSlope);
    }

    public Slots slots() {
        return slots;
    }

    public Outlets outlets() {
        return outlets;
    }

    /** No slope is taken as less than this share of the typical one, lest a still pipe pass for a short circuit. */
    public void setLeastSlopeShare(double share) {
        leastSlopeShare = share;
    }

    /** @param linkFlowsM3ps by link */
    public void start(double[] linkFlowsM3ps, double headM) {
        for (int branch = 0; branch < flowsM3ps.length; branch++) {
            int slot = skeleton.branchStart[branch];
            flowsM3ps[branch] = skeleton.signOfSlot[slot] * linkFlowsM3ps[skeleton.linkOfSlot[slot]];
        }
        Arrays.fill(headsM, headM);
    }

    /** Takes the flows and heads of another solution of the same network. */
    public void startFrom(Newton solved) {
        System.arraycopy(solved.flowsM3ps, 0, flowsM3ps, 0, flowsM3ps.length);
        System.arraycopy(solved.headsM, 0, headsM, 0, heldM.length);
        System.arraycopy(solved.heldM, 0, heldM, 0, heldM.length);
        outlets.copyFlows(solved.outlets);
        isFirst = false;
    }

    /** Of a kept link. */
    public void setLaw(int branch, LinkLoss law) {
        slots.setLaw(branch, law);
        typicalSlopes[branch] = slots.typicalSlope(branch);
    }

    /** NaN frees the node. */
    public void hold(int index, double headM) {
        heldM[index] = headM;
    }

    public double heldM(int index) {
        return heldM[index];
    }

    /** Outside the core, as it was last unfolded. */
    public double headM(int index) {
        return headsM[index];
    }

    public double flowM3ps(int branch) {
        return flowsM3ps[branch];
    }

    public void setFlow(int branch, double flowM3ps) {
        flowsM3ps[branch] = flowM3ps;
    }

    /** What the links bring to a node of the core beyond what it draws. */
    public double surplusM3ps(int index) {
        double sumM3ps = -slots.loadsM3ps[index] - outflowsM3ps[index];
        for (int branch : skeleton.core.edgesAt(index)) {
            if (skeleton.branchFrom[branch] != skeleton.branchTo[branch]) {
                sumM3ps -= skeleton.core.directionFrom(branch, index) * flowsM3ps[branch];
            }
        }
        return sumM3ps;
    }

    /**
     * Sets up the equations at the present flows, and returns the most by which a fall of head misses its loss. A branch
     * that starts still is taken as linear at first, which favours neither direction.
     */
    public double linearise() {
        flowSumM3ps = slots.evaluate(flowsM3ps);
        for (int index = 0; index < heldM.length; index++) {
            toGround[index] = 0;
            correctionsM[index] = -slots.loadsM3ps[index];
        }
        if (isFirst) {
            stiffenStill();
        }
        int[] from = skeleton.branchFrom;
        int[] to = skeleton.branchTo;
        double[] slopes = slots.branchSlopes;
        double[] lossesM = slots.branchLossesM;
        double worstM = 0;
        for (int branch = 0; branch < from.length; branch++) {
            double least = LEAST_SLOPE + leastSlopeShare * typicalSlopes[branch];
            double conductance = 1 / (slopes[branch] > least ? slopes[branch] : least);
            double residualM = headsM[from[branch]] - headsM[to[branch]] - lossesM[branch];
            conductances[branch] = conductance;
            pendingM3ps[branch] = conductance * residualM;
            double flowM3ps = flowsM3ps[branch] + conductance * residualM;
            correctionsM[from[branch]] -= flowM3ps;
            correctionsM[to[branch]] += flowM3ps;
            if (Math.abs(residualM) > worstM) {
                worstM = Math.abs(residualM);
                worstBranch = branch;
            }
        }
        return Math.max(worstM, outlets.linearise(headsM, toGround, correctionsM));
    }

    private void stiffenStill() {
        for (int branch = 0; branch < flowsM3ps.length; branch++) {
            if (Math.abs(flowsM3ps[branch]) < STILL_M3PS) {
                slots.branchSlopes[branch] = Math.max(slots.branchSlopes[branch], typicalSlopes[branch]);
            }
        }
    }

    /**
     * Solves the equations that were last set up, and goes that share of the way.
     *
     * @return the sum over the links of the changes of flow in a full step; not finite if the method has broken down
     */
    public double step(double share) {
        isFirst = false;
        for (int index = 0; index < heldM.length; index++) {
            if (!Double.isNaN(heldM[index])) {
                toGround[index] = TIE;
                correctionsM[index] = TIE * (heldM[index] - headsM[index]);
            }
        }
        matrix.factorise(conductances, toGround);
        matrix.solve(correctionsM);
        int[] from = skeleton.branchFrom;
        int[] to = skeleton.branchTo;
        int[] start = skeleton.branchStart;
        double sumM3ps = 0;
        for (int branch = 0; branch < from.length; branch++) {
            double changeM3ps = pendingM3ps[branch]
                    + conductances[branch] * (correctionsM[from[branch]] - correctionsM[to[branch]]);
            flowsM3ps[branch] += share * changeM3ps;
            sumM3ps += Math.abs(changeM3ps) * (start[branch + 1] - start[branch]);
        }
        for (int index = 0; index < heldM.length; index++) {
            headsM[index] += correctionsM[index];
        }
        return sumM3ps + outlets.advance(correctionsM, share, outflowsM3ps);
    }

    /** Of the magnitudes of the flows outside the trees, when the equations were last set up. */
    public double flowSumM3ps() {
        return flowSumM3ps;
    }

    /** The first link of the branch that was then furthest from its law. */
    public int worstLink() {
        return flowsM3ps.length == 0 ? 0 : skeleton.linkOfSlot[skeleton.branchStart[worstBranch]];
    }

    /** The heads of all nodes by index, once the equations are set up at the solution. The array is reused. */
    public double[] unfold() {
        slots.unfold(headsM, pendingM3ps);
        return headsM;
    }

    /** The same by node, in an array of their own. */
    public double[] nodeHeadsM() {
        unfold();
        double[] byNode = new double[skeleton.indexOfNode.length];
        for (int node = 0; node < byNode.length; node++) {
            byNode[node] = headsM[skeleton.indexOfNode[node]];
        }
        return byNode;
    }

    public double[] linkFlowsM3ps() {
        return slots.linkFlowsM3ps(flowsM3ps);
    }
}
