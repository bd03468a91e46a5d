package org.hydraft.water.structures.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.FireResult;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.structures.StructureNorms;
import org.hydraft.water.model.structures.StructureNorms.TowerSize;
import org.hydraft.water.model.structures.TowerTank;

/** The volume that the tower holds, and the tanks that hold it. */
final class TowerSizing {
    private static final Messages TEXTS = Messages.of(TowerSizing.class);

    private final SolverContext context;
    private final Tower tower;
    /** Rising. */
    private final List<TowerSize> sizes;

    TowerSizing(SolverContext context, Tower tower) {
        this.context = context;
        this.tower = tower;
        this.sizes = context.catalogue(StructureNorms.TOWERS).stream()
                .sorted(Comparator.comparingDouble(TowerSize::tankM3))
                .toList();
    }

    TowerTank size(TownResult town, double scheduleM3) {
        Step regulating = context.record(step("regulating", "regulating_m3")
                .given("γ", tower.getReduction(), Unit.NONE, TEXTS.text("reduction"))
                .given("W_sch", scheduleM3, Unit.M3, TEXTS.text("scheduleVolume"))
                .calculate("W_reg = (1 - γ) * W_sch", Unit.M3));
        double largestFireLps = context.results(FireResult.TABLE).stream()
                .mapToDouble(FireResult::flowLps)
                .max()
                .orElse(0);
        Step fire = context.record(step("tower.fire", "fire_m3")
                .under(Clauses.norm("9.5"))
                .given("q_max", town.peakLps(), Unit.LPS, TEXTS.text("tower.peak"))
                .given("q_f", largestFireLps, Unit.LPS, TEXTS.text("tower.largestFire"))
                .calculate("W_fire = 0.6 * (q_max + q_f)", Unit.M3));
        Step total = context.record(
                step("total", "total_m3").given(regulating).given(fire).calculate("W = W_reg + W_fire", Unit.M3));
        Step count = context.record(count(total));
        TowerSize size = tank(total.value(), (int) count.value());
        context.record(step("tower.tank", "tank_m3")
                .under(Clauses.bookAppendix("12"))
                .state("W_tank", size.tankM3(), Unit.M3));
        Step diameter = context.record(step("tower.diameter", "diameter_m").state("D", size.diameterM(), Unit.M));
        Step fireDepth = Depths.adopt(
                context,
                step("fireDepth", "")
                        .given(fire)
                        .given(count)
                        .given(diameter)
                        .calculate("h_fire = 4 * W_fire / (n * π * D^2)", Unit.M),
                "fire_depth_m",
                tower.getFireDepthM());
        Step regulatingDepth = Depths.adopt(
                context,
                step("regulatingDepth", "")
                        .given(regulating)
                        .given(count)
                        .given(diameter)
                        .calculate("h_reg = 4 * W_reg / (n * π * D^2)", Unit.M),
                "regulating_depth_m",
                tower.getRegulatingDepthM());
        checkHeight(size, fireDepth.value() + regulatingDepth.value());
        return new TowerTank(
                tower.getId(),
                regulating.value(),
                fire.value(),
                total.value(),
                (int) count.value(),
                size.tankM3(),
                size.diameterM(),
                fireDepth.value(),
                regulatingDepth.value(),
                shaftsM(size));
    }

    private Step count(Step total) {
        Step.Builder step = step("tower.count", "count");
        if (tower.getCount() != null) {
            return step.state("n", tower.getCount(), Unit.NONE);
        }
        Step count = step.given(total)
                .given("W_max", largest().tankM3(), Unit.M3, TEXTS.text("tower.largestTank"))
                .calculate("n = ceil(W / W_max)", Unit.NONE);
        context.choose(Choice.of(tower, "count", count.value()));
        return count;
    }

    private TowerSize largest() {
        return sizes.get(sizes.size() - 1);
    }

    /** The smallest standard tank that holds the volume. A diameter that no such tank has makes it one of its own design. */
    private TowerSize tank(double totalM3, int count) {
        List<TowerSize> enough = sizes.stream()
                .filter(size -> count * size.tankM3() >= totalM3 - 1e-6)
                .toList();
        TowerSize standard = enough.isEmpty() ? largest() : enough.get(0);
        if (tower.getDiameterM() == null) {
            context.choose(Choice.of(tower, "diameter_m", standard.diameterM()));
        } else if (tower.getDiameterM() != standard.diameterM()) {
            double tankM3 = enough.isEmpty() ? totalM3 / count : standard.tankM3();
            return new TowerSize(tankM3, tower.getDiameterM(), Double.POSITIVE_INFINITY, "", true, "");
        }
        if (enough.isEmpty()) {
            double heldM3 = count * standard.tankM3();
            Text message = TEXTS.text("tower.tooFew", heldM3, totalM3, Math.ceil(totalM3 / standard.tankM3()));
            context.report(finding(Severity.ERROR, Depths.TOO_SMALL, message)
                    .measuring(heldM3, totalM3, Unit.M3)
                    .under(Clauses.norm("9.1")));
        }
        if (!standard.confirmed()) {
            context.report(finding(
                    Severity.NOTE, "water.unconfirmed_row", TEXTS.text("tower.unconfirmed", standard.tankM3())));
        }
        return standard;
    }

    private void checkHeight(TowerSize size, double waterM) {
        if (waterM > size.tankHeightM()) {
            context.report(finding(
                            Severity.WARNING,
                            "water.tank_too_low",
                            TEXTS.text("tower.tooLow", waterM, size.tankHeightM()))
                    .measuring(waterM, size.tankHeightM(), Unit.M));
        }
    }

    private static List<Double> shaftsM(TowerSize size) {
        List<Double> heightsM = new ArrayList<>();
        for (String item : Cells.items(size.shaftsM())) {
            try {
                heightsM.add(Cells.number(item, true));
            } catch (BadValue e) {
                throw Refusal.badInput(
                        Fault.of(ElementRef.wholeTable(StructureNorms.TOWERS.name()), "shafts_m", e.reason()));
            }
        }
        return heightsM.stream().sorted().toList();
    }

    private Finding finding(Severity severity, String rule, Text message) {
        return Finding.of(severity, rule, ElementRef.of(tower), message);
    }

    private Step.Builder step(String title, String column) {
        return Step.of(Topics.TOWER, ElementRef.of(tower), TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.book("4.2.1"));
    }
}
