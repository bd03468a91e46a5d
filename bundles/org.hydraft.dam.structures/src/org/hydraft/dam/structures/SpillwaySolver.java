package org.hydraft.dam.structures;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.Needs;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.input.SpillwaySettings;
import org.hydraft.dam.model.results.SummaryResult;

/** The ring weir of the tower, the conduit running full, and the stilling basin. */
public final class SpillwaySolver implements Solver {
    private static final Messages TEXTS = Messages.of(SpillwaySolver.class);
    private static final ElementRef FLOW = ElementRef.setting("dam.spillway_flow_m3ps");
    private static final double G = DamModel.GRAVITY_MPS2;
    /** Of the jet that falls into the basin. */
    private static final double VELOCITY_FACTOR = 0.95;

    @Override
    public void solve(SolverContext context) {
        SpillwaySettings given = context.settings(SpillwaySettings.class);
        if (given.getSpillwayFlowM3ps() == null) {
            return;
        }
        Worksheet sheet = worksheet(context, given);
        weir(context, sheet, given);
        sheet.calculate("hydraulicRadius", "R = w * h / (2 * (w + h))", Unit.M.withDecimals(3));
        sheet.summarise("conduit_coefficient", "μ = 1 / sqrt(1 + ζ + λ * l / (4 * R))", Unit.NONE);
        if (sheet.calculate("conduitHead", "z = Z_n - 0.3 - max(Z_t, Z_b + h / 2)", Unit.M) <= 0) {
            throw Refusal.badInput(Fault.of(ElementRef.setting("dam.normal_level_m"), "", TEXTS.text("noConduitHead")));
        }
        sheet.calculate("conduitSpeed", "v = μ * sqrt(2 * g * z)", Unit.MPS);
        double areaM2 = sheet.summarise("conduit_required_area_m2", "A = Q / v", Unit.M2);
        double capacity = sheet.summarise("conduit_capacity_m3ps", "Q_c = v * w * h", Unit.M3PS);
        if (capacity < given.getSpillwayFlowM3ps()) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "dam.conduit_too_small",
                            ElementRef.setting("dam.conduit_width_m"),
                            TEXTS.text("conduitTooSmall", capacity, areaM2))
                    .measuring(capacity, given.getSpillwayFlowM3ps(), Unit.M3PS));
        }
        context.summarise(TEXTS.text("summary.spillway", capacity, given.getSpillwayFlowM3ps()));
        basin(
                context,
                sheet.under(Text.EMPTY),
                given.getFloodTailwaterM() - context.settings(DamSettings.class).getBedLevelM());
    }

    private static Worksheet worksheet(SolverContext context, SpillwaySettings given) {
        Needs needs = new Needs(FLOW.id());
        double normalM = needs.setting("normal_level_m", given.getNormalLevelM());
        double floodM = needs.setting("flood_level_m", given.getFloodLevelM());
        if (floodM <= normalM) {
            needs.fault("flood_level_m", TEXTS.text("noWeirHead", floodM, normalM));
        }
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.SPILLWAY)
                .under(Clauses.thesis("2.1"))
                .given("gravity", "g", G, Unit.NONE)
                .given("flow", "Q", given.getSpillwayFlowM3ps(), Unit.M3PS)
                .given("weirCoefficient", "m", given.getWeirCoefficient(), Unit.NONE)
                .given("normalLevel", "Z_n", normalM, Unit.M)
                .given("floodLevel", "Z_f", floodM, Unit.M)
                .given("tailwater", "Z_t", needs.setting("flood_tailwater_m", given.getFloodTailwaterM()), Unit.M)
                .given(
                        "bed",
                        "Z_b",
                        needs.setting(
                                "bed_level_m",
                                context.settings(DamSettings.class).getBedLevelM()),
                        Unit.M)
                .given("conduitWidth", "w", needs.setting("conduit_width_m", given.getConduitWidthM()), Unit.M)
                .given("conduitHeight", "h", needs.setting("conduit_height_m", given.getConduitHeightM()), Unit.M)
                .given("conduitLength", "l", needs.setting("conduit_length_m", given.getConduitLengthM()), Unit.M)
                .given("entryLoss", "ζ", given.getConduitEntryLoss(), Unit.NONE)
                .given("conduitFriction", "λ", given.getConduitFriction(), Unit.NONE)
                .given("basinWidth", "B", needs.setting("basin_width_m", given.getBasinWidthM()), Unit.M);
        needs.refuseIfAny();
        return sheet;
    }

    private static void weir(SolverContext context, Worksheet sheet, SpillwaySettings given) {
        sheet.summarise("weir_perimeter_m", "P = Q / (m * sqrt(2 * g) * (Z_f - Z_n)^1.5)", Unit.M);
        double diameterM = sheet.summarise("tower_diameter_m", "D = P / π", Unit.M);
        double share = (given.getFloodLevelM() - given.getNormalLevelM()) / (diameterM / 2);
        if (share > 0.5) {
            context.report(Finding.of(Severity.WARNING, "dam.weir_chokes", FLOW, TEXTS.text("weirChokes", share))
                    .measuring(share, 0.5, Unit.NONE));
        }
    }

    private static void basin(SolverContext context, Worksheet sheet, double tailM) {
        double flowM2ps = sheet.calculate("unitFlow", "q = Q / B", Unit.M2PS);
        double energyM = sheet.calculate("outletEnergy", "E_0 = h + (Q / (w * h))^2 / (2 * g)", Unit.M);
        double depthM = 0;
        double before = -1;
        for (int round = 0; round < 500 && Math.abs(depthM - before) > 1e-10; round++) {
            before = depthM;
            double firstM = firstDepthM(flowM2ps, energyM + depthM);
            double secondM = firstM / 2 * (Math.sqrt(1 + 8 * flowM2ps * flowM2ps / (G * Math.pow(firstM, 3))) - 1);
            depthM = Math.max(0, 1.1 * secondM - tailM);
        }
        if (Math.abs(depthM - before) > 1e-6 || energyM + depthM < energyM(flowM2ps, criticalM(flowM2ps))) {
            throw Refusal.noSolution(Fault.of(ElementRef.setting("dam.basin_width_m"), "", TEXTS.text("noJump")));
        }
        double firstM = sheet.state(
                "jump_first_depth_m", "h_1", firstDepthM(flowM2ps, energyM + depthM), Unit.M.withDecimals(3));
        SummaryResult.add(context, "jump_first_depth_m", firstM);
        sheet.summarise("jump_second_depth_m", "h_2 = h_1 / 2 * (sqrt(1 + 8 * q^2 / (g * h_1^3)) - 1)", Unit.M);
        sheet.summarise("basin_depth_m", "d = max(0, 1.1 * h_2 - (Z_t - Z_b))", Unit.M);
        sheet.summarise("basin_length_m", "L = 0.8 * 2.5 * (1.9 * h_2 - h_1)", Unit.M);
    }

    private static double energyM(double flowM2ps, double depthM) {
        return depthM + Math.pow(flowM2ps / (VELOCITY_FACTOR * depthM), 2) / (2 * G);
    }

    private static double criticalM(double flowM2ps) {
        return Math.cbrt(Math.pow(flowM2ps / VELOCITY_FACTOR, 2) / G);
    }

    /** The smaller root of the energy equation; the critical depth where it has none. */
    private static double firstDepthM(double flowM2ps, double energyM) {
        double low = 0;
        double high = criticalM(flowM2ps);
        for (int round = 0; round < 60; round++) {
            double depthM = (low + high) / 2;
            if (energyM(flowM2ps, depthM) > energyM) {
                low = depthM;
            } else {
                high = depthM;
            }
        }
        return high;
    }
}
