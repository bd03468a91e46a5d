package org.hydraft.water.epanet.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Project;
import org.hydraft.water.epanet.read.KeptSections;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.CurveUse;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.operation.InpUnits;

/** Writes the nodes, then the links, then the rest, in the units that the project came in. */
public final class InpWriter {
    private static final int FACTORS_IN_A_LINE = 6;

    private final Export export;
    private final InpUnits units;
    private final InpText out = new InpText();
    private final KeptLines kept;

    /** @throws Refusal if the network has to be calculated and cannot be */
    public InpWriter(Project project, Supplier<Calculation> calculation) {
        export = new Export(project);
        units = InpUnits.of(export.run);
        DesignCase.apply(export, calculation);
        Islands.remove(export);
        Spacers.insert(export);
        kept = new KeptLines(export);
        keep("TITLE");
        InpNetwork network = new InpNetwork(export, out);
        network.writeNodes();
        network.writeLinks();
        network.writeDraws();
        series();
        new InpControls(export, out).write();
        times();
        options();
        KeptSections.KNOWN.stream().filter(kept.sections()::contains).forEach(this::keep);
        network.writePlan();
        out.section("END", "");
        export.warnOf("afterEnd", kept.sections());
        kept.sections().forEach(this::keep);
    }

    public String text() {
        return out.toString();
    }

    /** What had to be adapted. */
    public List<Fault> warnings() {
        return List.copyOf(export.warnings);
    }

    /** By now all pipes have the same. */
    static String lawOf(Export export) {
        return export.rows(WaterPipe.class).stream()
                .map(WaterPipe::getLaw)
                .findFirst()
                .orElse(Friction.HAZEN_WILLIAMS);
    }

    private void keep(String section) {
        out.section(section, "");
        kept.take(section).forEach(out::line);
    }

    private void series() {
        out.section("PATTERNS", "ID Factors");
        for (TimePattern pattern : export.rows(TimePattern.class)) {
            List<Double> factors = pattern.getFactors().isEmpty() ? List.of(1.0) : pattern.getFactors();
            for (int first = 0; first < factors.size(); first += FACTORS_IN_A_LINE) {
                List<Object> fields = new ArrayList<>(List.of(pattern));
                fields.addAll(factors.subList(first, Math.min(factors.size(), first + FACTORS_IN_A_LINE)));
                out.row(first == 0 ? pattern.getNote() : null, fields.toArray());
            }
        }
        // What uses a curve decides its units, whatever its own row says.
        export.rows(Pump.class).forEach(pump -> use(pump.getCurve(), CurveUse.PUMP));
        export.rows(StorageTank.class).forEach(tank -> use(tank.getCurve(), CurveUse.VOLUME));
        export.rows(ControlValve.class)
                .forEach(valve ->
                        use(valve.getCurve(), valve.getType() == ValveType.GPV ? CurveUse.LOSS : CurveUse.OPENING));
        out.section("CURVES", "ID X Y");
        for (Curve curve : export.rows(Curve.class)) {
            for (PlanPoint point : curve.getPoints() == null
                    ? List.<PlanPoint>of()
                    : curve.getPoints().points()) {
                out.row(
                        null,
                        curve,
                        point.xM() / units.xOf(curve.getCurveUse()),
                        point.yM() / units.yOf(curve.getCurveUse()));
            }
        }
    }

    private static void use(@Nullable Curve curve, CurveUse use) {
        if (curve != null) {
            curve.setCurveUse(use);
        }
    }

    private void times() {
        RunSettings run = export.run;
        out.section("TIMES", "");
        out.sentence("Duration", InpText.time(Objects.requireNonNullElse(run.getDurationH(), 0.0)));
        out.sentence("Hydraulic Timestep", InpText.time(run.getStepH()));
        out.sentence("Pattern Timestep", InpText.time(run.getPatternStepH()));
        out.sentence("Pattern Start", InpText.time(run.getPatternStartH()));
        out.sentence("Report Timestep", InpText.time(run.getReportStepH()));
        if (run.getRuleStepH() != null) {
            out.sentence("Rule Timestep", InpText.time(run.getRuleStepH()));
        }
        out.sentence("Start ClockTime", InpText.time(run.getStartClockH() % 24));
        kept.take("TIMES").forEach(out::line);
    }

    private void options() {
        RunSettings run = export.run;
        out.section("OPTIONS", "");
        out.sentence("Units", run.getInpFlowUnit().name());
        if (run.isSetInpPressureUnit()) {
            out.sentence("Pressure", run.getInpPressureUnit().name());
        }
        out.sentence(
                "Headloss",
                Map.of(Friction.DARCY_WEISBACH, "D-W", Friction.CHEZY_MANNING, "C-M")
                        .getOrDefault(lawOf(export), "H-W"));
        out.sentence("Specific Gravity", run.getSpecificGravity());
        out.sentence("Viscosity", run.getViscosity());
        out.sentence("Accuracy", run.getAccuracy());
        // Each demand names its own pattern, so the default must be one that does not exist.
        String none = "1";
        while (Export.idsOf(export.rows(TimePattern.class)).contains(none)) {
            none = "no" + none;
        }
        out.sentence("Pattern", none);
        out.sentence("Demand Multiplier", run.getDemandMultiplier());
        out.sentence("Emitter Exponent", run.getEmitterExponent());
        if (!run.isEmitterBackflow()) {
            out.sentence("Backflow Allowed NO");
        }
        if (run.isPressureDriven() || run.isSetFullDemandHeadM()) {
            out.sentence("Demand Model", run.isPressureDriven() ? "PDA" : "DDA");
            out.sentence("Minimum Pressure", run.getNoDemandHeadM() / units.pressureM());
            out.sentence("Required Pressure", run.getFullDemandHeadM() / units.pressureM());
            out.sentence("Pressure Exponent", run.getDemandExponent());
        }
        kept.take("OPTIONS").forEach(out::line);
    }
}
