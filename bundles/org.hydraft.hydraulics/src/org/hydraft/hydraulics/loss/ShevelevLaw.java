package org.hydraft.hydraulics.loss;

/**
 * The gradient i = a1 · (a0 + c/v)^m · v² / d^(m+1) (SNiP 2.04.02-84, appendix 10; a1 is the norm's A1/2g).
 *
 * <p>For used steel and iron the norm changes to a quadratic branch at 1.2 m/s, where the loss drops by 0.3 %. The larger
 * branch is taken instead, so that the loss rises with the flow and a network has exactly one solution.
 *
 * @param quadraticA1 a1 of the quadratic branch, in which c is 0; 0 for a material that has none
 */
public record ShevelevLaw(double m, double a0, double a1, double c, double quadraticA1) implements HeadLossLaw {
    @Override
    public LinkLoss pipe(double innerDiameterM, double lengthM, int lines) {
        double scale = lengthM / Math.pow(innerDiameterM, m + 1);
        return new Loss(
                this, lines * FullPipe.areaM2(innerDiameterM), a1 * scale, quadraticA1 * Math.pow(a0, m) * scale);
    }

    public boolean isQuadraticAt(double velocityMps) {
        return quadraticA1 * Math.pow(a0, m) >= a1 * Math.pow(a0 + c / velocityMps, m);
    }

    /** Its typical flow is that at 1 m/s, which is its area. */
    private record Loss(ShevelevLaw law, double typicalFlowM3ps, double transitional, double quadratic)
            implements LinkLoss {
        /** Below this velocity c/v could overflow. */
        private static final double STILL_MPS = 1e-100;

        @Override
        public double lossM(double flowM3ps) {
            double velocityMps = Math.abs(flowM3ps) / typicalFlowM3ps;
            if (velocityMps < STILL_MPS) {
                return 0;
            }
            double factor = Math.max(quadratic, transitional * Math.pow(law.a0 + law.c / velocityMps, law.m));
            return Math.copySign(factor * velocityMps * velocityMps, flowM3ps);
        }

        @Override
        public double slope(double flowM3ps, double lossM) {
            if (lossM == 0) {
                return 0;
            }
            double velocityMps = Math.abs(flowM3ps) / typicalFlowM3ps;
            boolean isQuadratic = Math.abs(lossM) <= quadratic * velocityMps * velocityMps;
            double exponent = isQuadratic ? 2 : 2 - law.m * law.c / (law.a0 * velocityMps + law.c);
            return exponent * lossM / flowM3ps;
        }
    }
}
