package org.hydraft.hydraulics.loss;

/** The loss of head along one link, which rises with its flow. */
public interface LinkLoss {
    /** In a pipe it has the sign of the flow, so the losses round a ring can simply be added. */
    double lossM(double flowM3ps);

    /**
     * The derivative of the loss by the flow, in s/m²; never negative.
     *
     * @param lossM the loss at that flow, from which most laws get the slope without another power
     */
    double slope(double flowM3ps, double lossM);

    /** A positive flow of the size that the link is made for, at which a search can start. */
    double typicalFlowM3ps();
}
