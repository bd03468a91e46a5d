package org.hydraft.hydraulics.newton;

import java.util.ArrayList;
import java.util.List;

/**
 * Outflows that follow the pressure at nodes of the core: q = coefficient · p^exponent, up to a limit. Each is an unknown
 * of Newton's method while it lies between its bounds, and is held at a bound while the pressure keeps it there.
 */
public final class Outlets {
    private static final double LEAST_SLOPE = 1e-3;

    /** A flow that is cut back to its bound by more than this leaves its node out of balance. */
    private static final double CUT_M3PS = 1e-8;

    private final List<Outlet> all = new ArrayList<>();
    private boolean wasCut;

    /** One outflow. */
    public static final class Outlet {
        private final int index;
        private final double datumM;
        private final double exponent;
        private final boolean mayDrawIn;
        private double coefficient;
        private double mostM3ps = Double.POSITIVE_INFINITY;
        private double fullM = Double.POSITIVE_INFINITY;
        private double flowM3ps;
        private double tangentM3ps;
        private double conductance;

        private Outlet(int index, double datumM, double coefficient, double exponent, boolean mayDrawIn) {
            this.index = index;
            this.datumM = datumM;
            this.coefficient = coefficient;
            this.exponent = exponent;
            this.mayDrawIn = mayDrawIn;
        }

        /** Makes it a demand that is met in full from that pressure above its datum. */
        public void demand(double demandM3ps, double pressureM) {
            flowM3ps = coefficient > 0 ? flowM3ps / mostM3ps * demandM3ps : demandM3ps;
            mostM3ps = demandM3ps;
            fullM = pressureM;
            coefficient = demandM3ps / Math.pow(pressureM, exponent);
        }

        public double flowM3ps() {
            return flowM3ps;
        }

        /** Returns by how much the pressure misses that which its flow needs. */
        private double linearise(double headM) {
            double pressureM = headM - datumM;
            if (isAtBound(pressureM)) {
                conductance = 0;
                tangentM3ps = flowM3ps;
                return 0;
            }
            double atM3ps = flowM3ps != 0 ? flowM3ps : Math.min(mostM3ps, coefficient * power(pressureM, exponent));
            double neededM = power(atM3ps / coefficient, 1 / exponent);
            conductance = 1 / (atM3ps == 0 ? LEAST_SLOPE : Math.max(LEAST_SLOPE, neededM / (exponent * atM3ps)));
            tangentM3ps = atM3ps + conductance * (pressureM - neededM);
            return Math.abs(flowM3ps == 0 ? pressureM : pressureM - neededM);
        }

        private boolean isAtBound(double pressureM) {
            return coefficient == 0
                    || flowM3ps >= mostM3ps && pressureM >= fullM
                    || !mayDrawIn && flowM3ps <= 0 && pressureM <= 0;
        }

        private static double power(double base, double exponent) {
            return Math.copySign(Math.pow(Math.abs(base), exponent), base);
        }
    }

    public Outlet add(int index, double datumM, double coefficient, double exponent, boolean mayDrawIn) {
        Outlet outlet = new Outlet(index, datumM, coefficient, exponent, mayDrawIn);
        all.add(outlet);
        return outlet;
    }

    /** Adds them to the equations of their nodes, and returns the worst residual. */
    double linearise(double[] headsM, double[] toGround, double[] inflowsM3ps) {
        double worstM = wasCut ? Double.MAX_VALUE : 0;
        for (Outlet outlet : all) {
            worstM = Math.max(worstM, outlet.linearise(headsM[outlet.index]));
            toGround[outlet.index] += outlet.conductance;
            inflowsM3ps[outlet.index] -= outlet.tangentM3ps;
        }
        return worstM;
    }

    /** Returns the sum of the changes of their flows. */
    double advance(double[] correctionsM, double share, double[] outflowsM3ps) {
        double changeM3ps = 0;
        wasCut = false;
        for (Outlet outlet : all) {
            outflowsM3ps[outlet.index] = 0;
        }
        for (Outlet outlet : all) {
            double stepM3ps = outlet.tangentM3ps + outlet.conductance * correctionsM[outlet.index] - outlet.flowM3ps;
            double wantedM3ps = outlet.flowM3ps + share * stepM3ps;
            outlet.flowM3ps = Math.min(outlet.mostM3ps, outlet.mayDrawIn ? wantedM3ps : Math.max(0, wantedM3ps));
            wasCut |= Math.abs(wantedM3ps - outlet.flowM3ps) > CUT_M3PS;
            outflowsM3ps[outlet.index] += wantedM3ps;
            changeM3ps += Math.abs(stepM3ps);
        }
        return changeM3ps;
    }

    void copyFlows(Outlets same) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).flowM3ps = same.all.get(i).flowM3ps;
        }
    }
}
