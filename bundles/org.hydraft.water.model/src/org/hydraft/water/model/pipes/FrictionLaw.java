package org.hydraft.water.model.pipes;

/**
 * A law of head loss that a plug-in adds. A pipe asks for it by the id of its contribution, in the column {@code law}.
 */
public interface FrictionLaw {
    String POINT = "org.hydraft.water.model.laws";

    /**
     * The loss of head per metre of one line, without ageing. It must rise with the flow, and tend to zero with it.
     *
     * @param flowM3ps positive
     */
    double gradient(double flowM3ps, Bore bore);
}
