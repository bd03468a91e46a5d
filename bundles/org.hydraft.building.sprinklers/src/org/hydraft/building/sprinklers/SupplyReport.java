package org.hydraft.building.sprinklers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.TownHead;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.sprinklers.CurvePoint;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.building.model.systems.HeadKind;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;

/** What a section asks of its supply: the design flow, the pump, the reserve, and its curve against that of the supply. */
final class SupplyReport {
    private static final Messages TEXTS = Messages.of(SupplyReport.class);

    /** Buildings of the first group, and those above it (SNiP 2.04.09-84, table 1). */
    private record Group(double areaM2, double durationMinutes) {}

    private static final double FIRST_GROUP_LPSM2 = 0.08;
    private static final Group FIRST = new Group(120, 30);
    private static final Group HIGHER = new Group(240, 60);
    private static final int CURVE_POINTS = 12;
    /** The curve runs to this many times the head of the design point, over the lowest open head. */
    private static final double CURVE_REACH = 1.5;

    private final SolverContext context;
    private final Section section;
    private final SprinklerValues values;
    private final Sizer.Design design;
    private final double[] resistances;
    private final double staticM;
    private final Worksheet sheet;

    SupplyReport(SolverContext context, Section section, Sizer.Design design) {
        this.context = context;
        this.section = section;
        this.design = design;
        values = section.values();
        resistances = section.resistances(design.sizes());
        staticM = staticHeadM();
        sheet = Symbols.sheet(context, section);
    }

    private double staticHeadM() {
        Double givenM = values.getSupplyHeadM();
        SprinklerNode inlet = values.getInlet();
        double headM = givenM != null
                ? givenM
                : Scope.buildings(context).stream()
                        .filter(building -> building.is(inlet.getBuilding()))
                        .findFirst()
                        .flatMap(building -> TownHead.of(context, building, inlet.getElevationM()))
                        .map(TownHead::leastM)
                        .orElse(0.0);
        if (values.getSupplyResidualM() != null && values.getSupplyResidualM() > headM) {
            throw Refusal.badInput(section.scope().fault("supply_residual_m", TEXTS.text("risingSupply", headM)));
        }
        return headM;
    }

    /** The pump is sized for the head that is given, or for the required one where that is more. */
    void write(Solution solved, @Nullable Integer positions) {
        int[] open = design.worst().heads();
        double requiredM = design.worst().requiredHeadM();
        double dutyM = sheet.state("H_in", Math.max(requiredM, solved.headsM()[section.inlet()]));
        double inletLps = sheet.state("Q_in", flowAtLps(dutyM));
        double openM2 = IntStream.of(open).mapToDouble(section::areaM2).sum();
        Group group = values.getIntensityLpsm2() <= FIRST_GROUP_LPSM2 ? FIRST : HIGHER;
        double leastLps = sheet.calculate("Q_min = i * F", values.getIntensityLpsm2(), designAreaM2(group, openM2));
        boolean isShort = inletLps < leastLps * (1 - 1e-9);
        if (isShort) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "sprinkler.small_area",
                            ElementRef.of(values.getInlet()),
                            TEXTS.text("smallArea", section.scope().suffix(), inletLps, leastLps))
                    .measuring(inletLps, leastLps, Unit.LPS));
        }
        double flowLps = sheet.calculate("Q = max(Q_in, Q_min) + Q_hose", inletLps, leastLps, values.getExtraFlowLps());
        double supplyM = supplyHeadM(sheet, flowLps);
        double pumpM = sheet.calculate("H_p = max(H_in - H_s, 0)", dutyM, supplyM);
        double pumpM3ph = pumpM > 0 ? sheet.calculate("Q_p = 3.6 * Q", flowLps) : 0;
        double minutes = values.getDurationMinutes() == null ? group.durationMinutes() : values.getDurationMinutes();
        double reserveM3 = sheet.calculate("W = 0.06 * Q * t", flowLps, minutes);
        context.add(
                SectionSupply.TABLE,
                List.of(new SectionSupply(
                        section.scope().id(),
                        values.getInlet().getId(),
                        open.length,
                        openM2,
                        positions,
                        leastLps,
                        flowLps,
                        requiredM,
                        supplyM,
                        pumpM,
                        pumpM3ph,
                        minutes,
                        reserveM3)));
        context.summarise(
                pumpM > 0
                        ? TEXTS.text("summary.pump", pumpM3ph, pumpM, reserveM3)
                        : TEXTS.text("summary.noPump", reserveM3));
        if (isShort) {
            context.summarise(TEXTS.text("summary.smallArea", inletLps));
        }
        curve(dutyM);
    }

    private double designAreaM2(Group group, double openM2) {
        if (values.getKind() == HeadKind.DRENCHER) {
            return openM2;
        }
        return values.getDesignAreaM2() == null ? group.areaM2() : values.getDesignAreaM2();
    }

    private double flowAtLps(double inletHeadM) {
        return Solution.at(section, resistances, design.worst().heads(), inletHeadM)
                .inletFlowLps();
    }

    private double supplyHeadM(Worksheet on, double flowLps) {
        return values.getSupplyFlowLps() == null
                ? on.state("H_s", staticM)
                : on.calculate(
                        "H_s = H_0 - (H_0 - H_t) * (Q / Q_t)^2",
                        staticM,
                        values.getSupplyResidualM(),
                        flowLps,
                        values.getSupplyFlowLps());
    }

    private void curve(double dutyM) {
        double stillM = IntStream.of(design.worst().heads())
                        .mapToDouble(section::elevationM)
                        .min()
                        .orElseThrow()
                - section.elevationM(section.inlet());
        List<CurvePoint> points = new ArrayList<>();
        for (int i = 0; i <= CURVE_POINTS; i++) {
            double headM = stillM + CURVE_REACH * (dutyM - stillM) * Math.pow((double) i / CURVE_POINTS, 2);
            double flowLps = (i == 0 ? 0 : flowAtLps(headM)) + values.getExtraFlowLps();
            points.add(new CurvePoint(
                    section.scope().id() + "/" + i,
                    section.scope().id(),
                    flowLps,
                    headM,
                    supplyHeadM(sheet.unrecorded(), flowLps)));
        }
        context.add(CurvePoint.TABLE, points);
    }
}
