package org.hydraft.hydraulics.loss;

/**
 * The loss h = f · (L/d) · v²/2g. The factor f is 64/Re up to Re 2,000, that of Swamee and Jain from 4,000, and between
 * them the cubic that meets both in value and slope.
 */
public record DarcyWeisbach(double roughnessM, double viscosityM2ps, Feet feet) implements HeadLossLaw {
    private static final double LAMINAR = 2000;
    private static final double TURBULENT = 4000;
    private static final double GRAVITY_MPS2 = 32.2 * Feet.FOOT_M;

    @Override
    public LinkLoss pipe(double innerDiameterM, double lengthM, int lines) {
        double areaM2 = lines * FullPipe.areaM2(innerDiameterM);
        double velocityPerFlow = Feet.EXACT.cubicFootM3() / feet.cubicFootM3() / areaM2;
        return new Loss(
                lengthM / innerDiameterM * velocityPerFlow * velocityPerFlow / (2 * GRAVITY_MPS2),
                velocityPerFlow * innerDiameterM / viscosityM2ps,
                roughnessM / (3.7 * innerDiameterM),
                areaM2);
    }

    private record Loss(double resistance, double reynoldsPerFlow, double roughness, double typicalFlowM3ps)
            implements LinkLoss {
        @Override
        public double lossM(double flowM3ps) {
            double reynolds = Math.abs(flowM3ps) * reynoldsPerFlow;
            return reynolds <= LAMINAR
                    ? laminarSlope() * flowM3ps
                    : factor(reynolds) * resistance * flowM3ps * Math.abs(flowM3ps);
        }

        @Override
        public double slope(double flowM3ps, double lossM) {
            double reynolds = Math.abs(flowM3ps) * reynoldsPerFlow;
            if (reynolds <= LAMINAR) {
                return laminarSlope();
            }
            double factor = Math.abs(lossM) / (resistance * flowM3ps * flowM3ps);
            double elasticity = reynolds >= TURBULENT
                    ? turbulentElasticity(factor)
                    : (factor(reynolds * 1.0001) / factor - 1) / 0.0001;
            return (2 + elasticity) * lossM / flowM3ps;
        }

        private double laminarSlope() {
            return 64 * resistance / reynoldsPerFlow;
        }

        private double factor(double reynolds) {
            if (reynolds >= TURBULENT) {
                double logarithm = Math.log10(roughness + 5.74 / Math.pow(reynolds, 0.9));
                return 0.25 / (logarithm * logarithm);
            }
            double low = 64 / LAMINAR;
            double high = factor(TURBULENT);
            double highSlope = turbulentElasticity(high) * high * (TURBULENT - LAMINAR) / TURBULENT;
            double t = (reynolds - LAMINAR) / (TURBULENT - LAMINAR);
            return low + t * t * (3 - 2 * t) * (high - low) - t * (1 - t) * ((1 - t) * low + t * highSlope);
        }

        /** d ln f / d ln Re, from the factor itself. */
        private double turbulentElasticity(double factor) {
            double logarithm = -0.5 / Math.sqrt(factor) * Math.log(10);
            return 1.8 * Math.max(0, 1 - roughness / Math.exp(logarithm)) / logarithm;
        }
    }
}
