package org.hydraft.water.design.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.PipeVariant;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.NetworkNorms;
import org.hydraft.water.model.sizing.VariantResult;

/** Compares the design with other sizes and materials. All sell the same water, so the least cost has the greatest NPV. */
final class Variants {
    private static final Messages TEXTS = Messages.of(Variants.class);

    private record Variant(String id, String material, int sizeSteps, double extraCost) {}

    private record Priced(String id, double capital, double upkeep, double energy, boolean isFeasible) {
        double total() {
            return capital + upkeep + energy;
        }
    }

    private final SolverContext context;
    private final NetworkHydraulics hydraulics;
    private final Market market;
    private final Designer designer;
    private final List<Candidate> adopted;
    private final boolean allGiven;

    Variants(
            SolverContext context,
            NetworkHydraulics hydraulics,
            Market market,
            Designer designer,
            List<Candidate> adopted) {
        this.context = context;
        this.hydraulics = hydraulics;
        this.market = market;
        this.designer = designer;
        this.adopted = adopted;
        allGiven = adopted.stream().allMatch(Candidate::isGiven);
    }

    List<VariantResult> compare(double meanSupplyLps) {
        double income = market.economy()
                .income(
                        meanSupplyLps / 1000,
                        context.settings(WaterSettings.class).getWaterPrice());
        List<Priced> priced = variants().stream().map(this::price).toList();
        Optional<Priced> best =
                priced.stream().filter(Priced::isFeasible).min(Comparator.comparingDouble(Priced::total));
        best.filter(cheaper -> cheaper.total() < priced.get(0).total()
                        && !context.rows(PipeVariant.class).isEmpty())
                .ifPresent(cheaper -> context.report(Finding.of(
                        Severity.NOTE,
                        "water.cheaper_variant",
                        new ElementRef("water_variants", cheaper.id()),
                        TEXTS.text("cheaperVariant", cheaper.id(), priced.get(0).total() - cheaper.total()))));
        return priced.stream()
                .map(each -> new VariantResult(
                        each.id(),
                        each.capital(),
                        each.upkeep(),
                        each.energy(),
                        each.total(),
                        income - each.total(),
                        each.isFeasible(),
                        best.equals(Optional.of(each))))
                .toList();
    }

    private List<Variant> variants() {
        List<Variant> variants = new ArrayList<>(List.of(new Variant("adopted", "", 0, 0)));
        for (PipeVariant row : context.rows(PipeVariant.class)) {
            if (row.getId().equals(variants.get(0).id())) {
                throw Refusal.badInput(Fault.of(row, "id", TEXTS.text("reservedVariant", row.getId())));
            }
            variants.add(new Variant(
                    row.getId(),
                    Objects.requireNonNullElse(row.getMaterial(), ""),
                    row.getSizeSteps(),
                    row.getExtraCost()));
        }
        if (variants.size() == 1) {
            variants.add(new Variant("one_size_smaller", "", -1, 0));
            variants.add(new Variant("one_size_larger", "", 1, 0));
        }
        return variants;
    }

    private boolean varies(NetworkPipe pipe) {
        return allGiven || pipe.given() == null;
    }

    private Priced price(Variant variant) {
        List<Candidate> pipes = variant.material().isEmpty()
                ? adopted
                : designer.design(
                        pipe -> varies(pipe) ? Optional.of(market.material(variant.material())) : Optional.empty());
        List<Bore> bores = pipes.stream()
                .map(pipe -> varies(pipe.duty.pipe()) ? pipe.shifted(variant.sizeSteps()) : pipe.bore())
                .toList();
        double capital = variant.extraCost();
        double upkeep = 0;
        double energy = 0;
        for (int index = 0; index < bores.size(); index++) {
            Candidate pipe = pipes.get(index);
            double diameterM = bores.get(index).innerDiameterM();
            capital += pipe.duty.laidM() * pipe.cost.capital(diameterM);
            upkeep += pipe.duty.laidM() * pipe.cost.upkeep(diameterM);
            energy += pipe.duty.laidM() * pipe.cost.energy(diameterM, pipe.load);
        }
        return new Priced(
                variant.id(),
                capital,
                upkeep,
                energy,
                hydraulics.solve(bores, context.progress()).stream().allMatch(Variants::keepsTheNorms));
    }

    private static boolean keepsTheNorms(CaseFlows flows) {
        return Arrays.stream(flows.velocitiesMps()).allMatch(mps -> mps <= NetworkNorms.MOST_VELOCITY_MPS)
                && flows.nodesRequiringHead()
                        .allMatch(node -> flows.spareHeadM(node) >= -NetworkNorms.HEAD_SLACK_M
                                && flows.freeHeadsM()[node]
                                        <= NetworkNorms.MOST_FREE_HEAD_M + NetworkNorms.HEAD_SLACK_M);
    }
}
