package org.hydraft.water.design.size;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.design.cost.Economy;
import org.hydraft.water.design.cost.LineCost;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCost;
import org.hydraft.water.model.sizing.VariantResult;

/** Works out the sizing for the note: the common factors, and of each material and role the pipe of the greatest flow. */
final class SizingSteps {
    private static final Messages TEXTS = Messages.of(SizingSteps.class);
    private static final Unit MONEY = Unit.NONE.withDecimals(0);
    private static final Unit DIAMETER = Unit.M.withDecimals(3);

    private final SolverContext context;
    private final Economy economy;
    private final Duties duties;

    SizingSteps(SolverContext context, Economy economy, Duties duties) {
        this.context = context;
        this.economy = economy;
        this.duties = duties;
    }

    void record(List<Candidate> sized, VariantResult adopted) {
        if (duties.designSupplyLps() <= 0) {
            return;
        }
        Step mean = context.record(common("meanSupply").state("Q", duties.meanSupplyLps() / 1000, Unit.M3PS));
        Step design = context.record(common("designSupply").state("Q_st", duties.designSupplyLps(), Unit.LPS));
        Step annuity = context.record(annuity());
        Step lift = context.record(common("liftPrice")
                .given("σ", economy.energyPrice(), Unit.NONE, term("energyPrice"))
                .given("η", economy.pumpEfficiency(), Unit.NONE, term("efficiency"))
                .calculate("P = 9.81 * 8760 * σ / η", MONEY));
        Map<LineCost, Candidate> examples = new LinkedHashMap<>();
        sized.forEach(pipe -> examples.merge(
                pipe.cost, pipe, BinaryOperator.maxBy(Comparator.comparingDouble(each -> each.duty.flowLps()))));
        for (Candidate pipe : examples.values()) {
            if (pipe.spendsHead()) {
                context.record(of(pipe, "gravityDiameter").state("d_gr", pipe.idealM(), DIAMETER));
            } else {
                recordEconomicDiameter(pipe, List.of(mean, design, annuity, lift));
            }
            context.record(of(pipe, "size")
                    .forColumn("diameter_mm")
                    .state("DN", pipe.bore().diameterMm(), Unit.MM));
        }
        context.record(common("discountedCost")
                .given("K", adopted.capitalCost(), MONEY, term("capital"))
                .given("C_up", adopted.upkeepCost(), MONEY, term("upkeepCost"))
                .given("C_en", adopted.energyCost(), MONEY, term("energyCost"))
                .calculate("C = K + C_up + C_en", MONEY));
    }

    private Step annuity() {
        Step.Builder step = common("annuity").given("T", economy.serviceYears(), Unit.NONE, term("years"));
        return economy.discountRate() == 0
                ? step.calculate("S = T + 1", Unit.NONE)
                : step.given("e", economy.discountRate(), Unit.NONE, term("rate"))
                        .calculate("S = (1 + e - (1 + e)^(-T)) / e", Unit.NONE);
    }

    /** @param common the steps of Q, Q_st, S and P */
    private void recordEconomicDiameter(Candidate pipe, List<Step> common) {
        Material material = pipe.cost.material();
        PipeCost price = pipe.cost.price();
        Step factor = context.record(withExponents(of(pipe, "factor"), pipe)
                .forColumn("e_factor")
                .given(common.get(3))
                .given(common.get(2))
                .given("k", material.powerK(), Unit.NONE, term("k"))
                .given("b", price.b(), Unit.NONE, term("b"))
                .given("p", price.upkeep(), Unit.NONE, term("upkeep"))
                .calculate("E = (P * S * m * k / (α * b * (1 + p * S)))^(1 / (α + m))", Unit.NONE.withDecimals(3)));
        Step grown = context.record(of(pipe, "energyAnnuity").state("W", pipe.cost.energyAnnuity(), Unit.NONE));
        Step flow = context.record(of(pipe, "meanFlow")
                .given(common.get(0))
                .given(common.get(1))
                .given("q_d", pipe.duty.flowLps(), Unit.LPS, term("designFlow"))
                .given("N", pipe.duty.pipe().lines(), Unit.NONE, term("lines"))
                .calculate("q = Q * q_d / (Q_st * N)", Unit.M3PS));
        context.record(withExponents(of(pipe, "economicDiameter"), pipe)
                .under(TEXTS.text("clause.economic"))
                .given(factor)
                .given(grown)
                .given(common.get(2))
                .given(common.get(0))
                .given(flow)
                .given("x", pipe.duty.headShare(), Unit.NONE, term("share"))
                .given("β", material.powerBeta(), Unit.NONE, term("beta"))
                .calculate("d_ec = E * (W / S * x * Q * q^β)^(1 / (α + m))", DIAMETER));
    }

    private static Step.Builder withExponents(Step.Builder step, Candidate pipe) {
        return step.given("α", pipe.cost.price().alpha(), Unit.NONE, term("alpha"))
                .given("m", pipe.cost.material().powerM(), Unit.NONE, term("m"));
    }

    private static Step.Builder common(String title) {
        return Step.of("water.sizing", ElementRef.NONE, TEXTS.text("step." + title));
    }

    private static Step.Builder of(Candidate pipe, String title) {
        return Step.of("water.sizing", pipe.duty.pipe().ref(), TEXTS.text("step." + title));
    }

    private static Text term(String key) {
        return TEXTS.text("term." + key);
    }
}
