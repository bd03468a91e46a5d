package org.hydraft.hydraulics.system;

import java.util.List;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.numerics.graph.Graph;

/**
 * All that a {@link Simulation} needs. The arrays are not to be changed.
 *
 * @param elevationsM by node; pressures and levels count from here
 * @param losses by link, when it is fully open
 * @param devices at most one for a link; a link with none is an open pipe
 * @param accuracy the sum of the last changes of the flows over the sum of the flows, at which they count as found
 */
public record PipeSystem(
        Graph graph,
        double[] elevationsM,
        LinkLoss[] losses,
        List<Device> devices,
        List<FixedHead> fixedHeads,
        List<Tank> tanks,
        Draws draws,
        Operation operation,
        double accuracy) {

    /** A reservoir, whose head the factors multiply. */
    public record FixedHead(int node, double headM, Factors factors) {}

    /** The same, run for another time. */
    public PipeSystem lasting(long durationS) {
        Operation.Timing old = operation.timing();
        Operation.Timing timing = new Operation.Timing(
                durationS,
                old.stepS(),
                old.patternStepS(),
                old.patternStartS(),
                old.reportStepS(),
                old.ruleStepS(),
                old.startClockS());
        return new PipeSystem(
                graph,
                elevationsM,
                losses,
                devices,
                fixedHeads,
                tanks,
                draws,
                new Operation(timing, operation.controls(), operation.rules()),
                accuracy);
    }
}
