package org.hydraft.water.design.size;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.water.design.cost.LineCost;
import org.hydraft.water.design.distribution.DistributionSolver;
import org.hydraft.water.design.distribution.Distributions;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.sizing.DesignedBores;
import org.hydraft.water.model.sizing.LimitFlow;
import org.hydraft.water.model.sizing.SizeChoice;
import org.hydraft.water.model.sizing.SizingResult;
import org.hydraft.water.model.sizing.VariantResult;

/** Chooses the sizes that are empty, and prices those that have a design flow. */
public final class SizingSolver implements Solver {
    private static final Messages TEXTS = Messages.of(SizingSolver.class);

    @Override
    public void solve(SolverContext context) {
        context.result(NetworkHydraulics.KEY)
                .filter(hydraulics -> !hydraulics.network().pipes().isEmpty()
                        && DistributionSolver.hasSizing(context, hydraulics.network()))
                .ifPresent(hydraulics -> solve(context, hydraulics));
    }

    private static void solve(SolverContext context, NetworkHydraulics hydraulics) {
        Market market = new Market(context);
        Duties duties = new Duties(
                context, hydraulics.network(), context.result(Distributions.KEY).orElseThrow());
        Designer designer = new Designer(context, hydraulics, market, duties);
        List<Candidate> pipes = designer.design(pipe -> Optional.empty());
        context.give(DesignedBores.KEY, new DesignedBores(Designer.bores(pipes)));
        List<Candidate> sized = pipes.stream()
                .filter(pipe -> !pipe.isGiven() || pipe.duty.isPrescribed())
                .toList();
        context.add(
                SizingResult.TABLE,
                sized.stream().map(SizingSolver::sizingResult).toList());
        context.add(
                SizeChoice.TABLE, sized.stream().map(SizingSolver::sizeChoice).toList());
        context.add(
                LimitFlow.TABLE,
                sized.stream()
                        .map(pipe -> pipe.cost)
                        .distinct()
                        .flatMap(cost -> limitFlows(cost, market.bores(cost.material())).stream())
                        .toList());
        List<VariantResult> variants =
                new Variants(context, hydraulics, market, designer, pipes).compare(duties.meanSupplyLps());
        context.add(VariantResult.TABLE, variants);
        new SizingSteps(context, market.economy(), duties).record(sized, variants.get(0));
        choose(context, pipes.stream().filter(pipe -> !pipe.isGiven()).toList());
    }

    private static void choose(SolverContext context, List<Candidate> chosen) {
        for (Candidate pipe : chosen) {
            ElementRef ref = pipe.duty.pipe().ref();
            context.choose(
                    new Choice(ref, "diameter_mm", Numbers.exact(pipe.bore().diameterMm())));
        }
        if (!chosen.isEmpty()) {
            DoubleSummaryStatistics sizesMm = chosen.stream()
                    .mapToDouble(pipe -> pipe.bore().diameterMm())
                    .summaryStatistics();
            context.summarise(TEXTS.text(
                    "summary",
                    chosen.size(),
                    sizesMm.getMin(),
                    sizesMm.getMax(),
                    chosen.stream().filter(Candidate::isEnlarged).count()));
        }
    }

    private static SizingResult sizingResult(Candidate pipe) {
        Bore bore = pipe.isGiven() ? pipe.firstBore() : pipe.bore();
        return new SizingResult(
                pipe.duty.pipe().id(),
                pipe.cost.economicFactor(),
                1000 * pipe.idealM(),
                bore.diameterMm(),
                pipe.discountedCost(bore));
    }

    private static SizeChoice sizeChoice(Candidate pipe) {
        Duty duty = pipe.duty;
        return new SizeChoice(
                duty.pipe().id(),
                duty.flowLps(),
                duty.sectionLines(),
                duty.headShare(),
                pipe.firstBore().diameterMm(),
                pipe.bore().diameterMm(),
                pipe.reason().code());
    }

    private static List<LimitFlow> limitFlows(LineCost cost, List<Bore> sizes) {
        String material = cost.material().material();
        List<LimitFlow> rows = new ArrayList<>();
        double fromLps = 0;
        for (Bore size : sizes) {
            boolean isLargest = rows.size() == sizes.size() - 1;
            double toLps = isLargest
                    ? 0
                    : 1000
                            * cost.limitFlowM3ps(
                                    size.innerDiameterM(),
                                    sizes.get(rows.size() + 1).innerDiameterM());
            String id = String.join("-", material, cost.price().role(), Numbers.exact(size.diameterMm()));
            rows.add(new LimitFlow(
                    id,
                    material,
                    cost.price().role(),
                    size.diameterMm(),
                    fromLps,
                    isLargest ? null : Double.valueOf(toLps)));
            fromLps = toLps;
        }
        return rows;
    }
}
