package org.hydraft.water.design.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.water.design.cost.LineCost;
import org.hydraft.water.design.cost.Moshnin;
import org.hydraft.water.design.distribution.Distributions;
import org.hydraft.water.design.distribution.Downhill;
import org.hydraft.water.design.distribution.Sections;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.PipeRole;
import org.hydraft.water.model.network.Sizing;
import org.hydraft.water.model.network.SizingMethod;
import org.hydraft.water.model.network.WaterSettings;

/** The design flows of all pipes, and the two supplies that turn them into mean flows. */
final class Duties {
    /** The mean supply as a share of the design supply where nothing says otherwise: 221 of 314.9 l/s in the textbook's town. */
    private static final double USUAL_MEAN_SHARE = 0.7;

    private final SolverContext context;
    private final Network network;
    private final Distributions distributions;
    private final Optional<DesignLoads> loads;
    /** The cases that sizes are made economic for: fires are too rare to count. */
    private final int[] everydayCases;

    private final int mainCase;
    private final double designSupplyLps;
    private final double meanSupplyLps;

    Duties(SolverContext context, Network network, Distributions distributions) {
        this.context = context;
        this.network = network;
        this.distributions = distributions;
        loads = context.result(DesignLoads.KEY);
        boolean onlyFires = network.cases().stream().allMatch(NetworkCase::isFire);
        everydayCases = IntStream.range(0, network.cases().size())
                .filter(each -> onlyFires || !network.cases().get(each).isFire())
                .toArray();
        mainCase = Arrays.stream(everydayCases)
                .boxed()
                .max(Comparator.comparingDouble(this::drawLps))
                .orElseThrow();
        WaterSettings settings = context.settings(WaterSettings.class);
        designSupplyLps = Objects.requireNonNullElseGet(settings.getDesignSupplyLps(), this::designSupplyOfDemandLps);
        meanSupplyLps = Objects.requireNonNullElseGet(
                settings.getMeanSupplyLps(), () -> loads.map(given -> given.meanSupplyLps())
                        .filter(lps -> lps > 0)
                        .orElse(USUAL_MEAN_SHARE * designSupplyLps));
    }

    private double drawLps(int caseIndex) {
        return Arrays.stream(network.cases().get(caseIndex).demandsLps())
                .filter(lps -> lps > 0)
                .sum();
    }

    private double designSupplyOfDemandLps() {
        double prescribedLps = context.rows(Sizing.class).stream()
                .mapToDouble(row -> Math.abs(row.getDesignFlowLps()))
                .max()
                .orElse(0);
        double sourceLps = mainFlows().supplyLps(mainFlows().mainSource());
        return loads.map(given -> given.designSupplyLps())
                .filter(lps -> lps > 0)
                .orElse(Math.max(prescribedLps, sourceLps));
    }

    double designSupplyLps() {
        return designSupplyLps;
    }

    double meanSupplyLps() {
        return meanSupplyLps;
    }

    int mainCase() {
        return mainCase;
    }

    Downhill mainFlows() {
        return distributions.byCase().get(mainCase);
    }

    LineCost.Load load(Duty duty) {
        double flowM3ps = designSupplyLps > 0 ? duty.lineM3ps() * meanSupplyLps / designSupplyLps : 0;
        return new LineCost.Load(flowM3ps, duty.headShare() * meanSupplyLps / 1000);
    }

    /** The flow of the largest fire; 0 if none is known. */
    double fireLps() {
        Double givenLps = context.settings(WaterSettings.class).getLineFireLps();
        if (givenLps != null) {
            return givenLps;
        }
        return loads.stream()
                .flatMap(given -> given.cases().stream())
                .flatMap(load -> load.firesLps().values().stream())
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
    }

    /** By pipe. */
    List<Duty> list(Market market) {
        Map<String, Sizing> rows =
                context.rows(Sizing.class).stream().collect(Collectors.toMap(Sizing::getId, row -> row));
        double[] sectionLines = Sections.lineCounts(network.pipes(), mainFlows());
        boolean[] bridges = mainFlows().graph().bridges();
        double fireLps = fireLps();
        List<Duty> duties = new ArrayList<>();
        for (NetworkPipe pipe : network.pipes()) {
            int index = duties.size();
            PipeRole role = distributions.roles().get(index);
            if (rows.containsKey(pipe.id())) {
                Sizing row = rows.get(pipe.id());
                double lines = Objects.requireNonNullElse(row.getSectionLines(), (double) pipe.lines());
                duties.add(new Duty(pipe, role, Math.abs(row.getDesignFlowLps()), lines, 1 / lines, true, 0));
            } else {
                double flowLps = Arrays.stream(everydayCases)
                        .mapToDouble(each ->
                                Math.abs(distributions.byCase().get(each).flowLps(index)))
                        .max()
                        .orElseThrow();
                // A hydrant on a ring is fed from both sides.
                double lineFireLps = fireLps / pipe.lines() / (bridges[index] ? 1 : 2);
                duties.add(new Duty(
                        pipe, role, flowLps, sectionLines[index], 1 / sectionLines[index], false, lineFireLps));
            }
        }
        return context.settings(WaterSettings.class).getSizingMethod() == SizingMethod.MOSHNIN
                ? withMoshninShares(duties, market)
                : duties;
    }

    private List<Duty> withMoshninShares(List<Duty> duties, Market market) {
        double[] shares = Moshnin.shares(mainFlows(), index -> {
            Duty duty = duties.get(index);
            LineCost.Load whole = load(duty.withHeadShare(1.0 / duty.pipe().lines()));
            // A pipe that the engineer gave no flow still has some in the distribution, and must have a loss.
            LineCost.Load flowing = new LineCost.Load(Math.max(whole.flowM3ps(), 1e-6), whole.pumpedM3ps());
            return Moshnin.FictitiousLoss.of(
                    market.cost(duty.pipe().material(), duty.role()),
                    flowing,
                    duty.pipe().lengthM());
        });
        return IntStream.range(0, shares.length)
                .mapToObj(pipe -> Double.isNaN(shares[pipe])
                        ? duties.get(pipe)
                        : duties.get(pipe)
                                .withHeadShare(
                                        shares[pipe] / duties.get(pipe).pipe().lines()))
                .toList();
    }
}
