package org.hydraft.dam.structures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.Coefficient;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.Needs;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.CrestSettings;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.results.CrestResult;
import org.hydraft.dam.model.results.ProtectionResult;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.model.geometry.PlanPoint;

/** The crest level that the wind of each case requires, and the stone that withstands its waves. */
public final class CrestSolver implements Solver {
    private static final Messages TEXTS = Messages.of(CrestSolver.class);
    private static final Unit FINE_M = Unit.M.withDecimals(3);

    @Override
    public void solve(SolverContext context) {
        List<DamCase> windy = context.rows(DamCase.class).stream()
                .filter(each -> each.getWindMps() != null)
                .toList();
        if (windy.isEmpty()) {
            return;
        }
        DamSettings dam = context.settings(DamSettings.class);
        Needs needs = new Needs("dam_cases.wind_mps");
        double bedM = needs.setting("bed_level_m", dam.getBedLevelM());
        double slope = needs.setting("upstream_slope", dam.getUpstreamSlope());
        if (slope == 0) {
            needs.fault("upstream_slope", TEXTS.text("verticalFace"));
        }
        windy.forEach(each -> check(each, bedM, needs));
        needs.refuseIfAny();
        List<CrestResult> results =
                windy.stream().map(each -> crest(context, each, bedM, slope)).toList();
        context.add(CrestResult.TABLE, results);
        CrestResult highest = Collections.max(results, Comparator.comparingDouble(CrestResult::crestLevelM));
        context.summarise(TEXTS.text("summary.crest", highest.crestLevelM(), highest.caseId()));
        Coefficient.reportUnconfirmed(context, "k_w", "k_r", "k_p", "k_sp_10", "k_sp_20", "k_beta");
    }

    private static void check(DamCase loadCase, double bedM, Needs needs) {
        Double levelM = loadCase.getUpstreamLevelM();
        if (levelM == null || levelM <= bedM) {
            needs.add(Fault.of(loadCase, "upstream_level_m", TEXTS.text("noReservoir")));
        }
        if (loadCase.getFetchM() == null) {
            needs.add(Fault.of(loadCase, "fetch_m", TEXTS.text("noFetch")));
        }
    }

    private static CrestResult crest(SolverContext context, DamCase loadCase, double bedM, double slope) {
        CrestSettings settings = context.settings(CrestSettings.class);
        double depthM = loadCase.getUpstreamLevelM() - bedM;
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.CREST)
                .inCase(loadCase.getId())
                .under(Clauses.WAVES)
                .given("gravity", "g", DamModel.GRAVITY_MPS2, Unit.NONE)
                .given("wind", "V", loadCase.getWindMps(), Unit.MPS)
                .given("fetch", "L", loadCase.getFetchM(), Unit.M)
                .given("windAngle", "β", loadCase.getWindAngleDeg(), Unit.DEG)
                .given("duration", "t", settings.getWindDurationH() * 3600, Unit.S)
                .given("depth", "d", depthM, Unit.M)
                .given("waterLevel", "Z", loadCase.getUpstreamLevelM(), Unit.M)
                .given("upstreamSlope", "m", slope, Unit.NONE)
                .given("margin", "a_0", settings.getFreeboardMarginM(), Unit.M)
                .given("rareFactor", "k_1", settings.getWave1pctFactor(), Unit.NONE)
                .given("setupFactor", "k_w", Coefficient.read(context, "k_w", loadCase.getWindMps()), Unit.NONE);
        double setupM = sheet.calculate("setup", "Δh = k_w * V^2 * L * cos(β * π / 180) / (g * d)", FINE_M);
        sheet.calculate("growth", "X = min(0.006 * sqrt(g * L) / V, 0.00104 * (g * t / V)^0.635)", Unit.NONE);
        sheet.calculate("relativeWave", "a = 0.16 * (1 - 1 / (1 + X)^2)", Unit.NONE);
        double heightM = sheet.calculate("waveHeight", "h = a * V^2 / g", FINE_M);
        double periodS = sheet.calculate("wavePeriod", "T = 19.5 * a^0.625 * V / g", Unit.S);
        double lengthM = sheet.calculate("waveLength", "λ = g * T^2 / (2 * π)", Unit.M);
        double rareM = sheet.calculate("rareWave", "h_1 = k_1 * h", FINE_M);
        double runupM = runupM(context, sheet, loadCase, slope, settings.getFacingRoughnessM() / rareM);
        double crestM = sheet.calculate("requiredCrest", "Z_c = Z + Δh + h_run + a_0", Unit.M);
        protect(context, sheet.given("stoneDensity", "ρ", settings.getStoneDensityTpm3(), Unit.TPM3), loadCase);
        if (depthM <= lengthM / 2) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "dam.shallow_water",
                            ElementRef.of(loadCase),
                            TEXTS.text("shallowWater", depthM, lengthM))
                    .inCase(loadCase.getId())
                    .measuring(depthM, lengthM / 2, Unit.M));
        }
        return new CrestResult(
                "crest",
                loadCase.getId(),
                setupM,
                heightM,
                periodS,
                lengthM,
                rareM,
                runupM,
                crestM,
                reaches(context, loadCase, crestM));
    }

    private static double runupM(
            SolverContext context, Worksheet sheet, DamCase loadCase, double slope, double roughness) {
        double bySpeed = Lines.levelAt(
                List.of(
                        new PlanPoint(10, Coefficient.read(context, "k_sp_10", slope)),
                        new PlanPoint(20, Coefficient.read(context, "k_sp_20", slope))),
                loadCase.getWindMps());
        sheet.given("roughnessFactor", "k_r", Coefficient.read(context, "k_r", roughness), Unit.NONE)
                .given("permeabilityFactor", "k_p", Coefficient.read(context, "k_p", roughness), Unit.NONE)
                .given("speedFactor", "k_sp", bySpeed, Unit.NONE)
                .given(
                        "angleFactor",
                        "k_β",
                        Coefficient.read(context, "k_beta", Math.abs(loadCase.getWindAngleDeg())),
                        Unit.NONE);
        Double given = loadCase.getRunupFactor();
        if (given == null) {
            sheet.calculate("runupFactor", "k_run = 2 / m * (λ / h_1)^(1 / 3)", Unit.NONE);
        } else {
            sheet.given("runupFactor", "k_run", given, Unit.NONE);
        }
        return sheet.calculate("runup", "h_run = k_r * k_p * k_sp * k_run * k_β * h_1", Unit.M);
    }

    private static void protect(SolverContext context, Worksheet sheet, DamCase loadCase) {
        double massKg = sheet.calculate(
                "stoneMass", "M = 79 * ρ * h_1^3 * sqrt(λ / h_1) / ((ρ - 1)^3 * sqrt(1 + m^3))", Unit.KG);
        double sizeM = sheet.calculate("stoneSize", "D = (6 * M / (1000 * π * ρ))^(1 / 3)", Unit.M);
        context.add(ProtectionResult.TABLE, List.of(new ProtectionResult("riprap", loadCase.getId(), massKg, sizeM)));
    }

    private static @Nullable Boolean reaches(SolverContext context, DamCase loadCase, double crestM) {
        Optional<Section> section = context.result(Section.KEY);
        if (section.isEmpty()) {
            return null;
        }
        double topM = section.get().topM();
        if (topM < crestM) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "dam.crest_too_low",
                            ElementRef.of(loadCase),
                            TEXTS.text("crestTooLow", topM, crestM))
                    .inCase(loadCase.getId())
                    .measuring(topM, crestM, Unit.M)
                    .under(Clauses.EARTH_DAMS));
        }
        return topM >= crestM;
    }
}
