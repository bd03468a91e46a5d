package org.hydraft.drain.siphons.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.StandbyRule;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drain.siphons.flow.ChamberLevels;
import org.hydraft.drain.siphons.flow.Polyethylene;
import org.hydraft.drain.siphons.input.FirstSizes;

/** The duty and the number of a chamber's pumps, and the box that holds their bells. */
final class PumpingStation {
    private static final Messages TEXTS = Messages.of(PumpingStation.class);
    private static final int LEAST_WORKING = 2;
    private static final int MOST_WORKING = 20;
    private static final double MAIN_VELOCITY_MPS = 1.5;
    private static final double OUTLET_BELL_SHARE = 1.4;
    /** From the deck to the axis of a pump. */
    private static final double AXIS_M = 0.5;

    private final SolverContext context;
    private final FirstSizes first;
    private final DrainSettings settings;
    private final Chamber chamber;
    private final Collector row;
    private final CollectorResult levels;
    private final List<Double> outletsMm;
    private final double flowLps;
    private final List<Finding> remarks = new ArrayList<>();

    PumpingStation(
            SolverContext context,
            FirstSizes first,
            WellField field,
            int index,
            Collector row,
            CollectorResult levels) {
        this.context = context;
        this.first = first;
        this.row = row;
        this.levels = levels;
        settings = first.settings();
        chamber = field.chambers().get(index);
        flowLps = Math.max(0, levels.flowLps());
        outletsMm = field.branchesOf(index).stream()
                .map(branch -> SiphonSize.outerMm(
                        first.sizes(), field.well(branch.outlet()).pipe().boreMm()))
                .toList();
    }

    /** Findings that other chambers may share, and that are to be told once. */
    List<Finding> remarks() {
        return remarks;
    }

    PumpingResult design(double crownM) {
        Double mainMm = row.getMainLengthM() > 0 ? Double.valueOf(mainMm()) : null;
        Double headM = headM(mainMm);
        int working = working(headM);
        int standby = standby(working);
        double outletBellM = OUTLET_BELL_SHARE * Collections.max(outletsMm) / 1000;
        double outletM = levels.levelM() - 2 * outletBellM;
        Double suctionMm = chamber.suctionMm();
        Double floorM = levels.floorM();
        Double groundM = chamber.groundM();
        if (suctionMm == null || floorM == null || groundM == null) {
            remarks.add(Finding.of(Severity.NOTE, "drain.unsized_chamber", chamber.ref(), TEXTS.text("unsized")));
            return new PumpingResult(
                    chamber.id(),
                    working,
                    standby,
                    flowLps / working,
                    headM,
                    row.getMainLengthM(),
                    mainMm,
                    crownM,
                    outletBellM,
                    outletM,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
        if (outletM - floorM < outletBellM / 2) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "drain.outlet_at_floor",
                    chamber.ref(),
                    TEXTS.text("outletAtFloor", chamber.id(), outletM, floorM)));
        }
        double bellM = ChamberLevels.bellM(suctionMm);
        double sideM = sideM(working + standby, bellM, outletBellM);
        double deckM = Math.min(groundM, levels.levelM() + settings.getSuctionLiftM() - AXIS_M);
        double concreteM3 = concreteM3(sideM, groundM - floorM, deckM < groundM - PumpingResult.SLAB_M ? 2 : 1);
        return new PumpingResult(
                chamber.id(),
                working,
                standby,
                flowLps / working,
                headM,
                row.getMainLengthM(),
                mainMm,
                crownM,
                outletBellM,
                outletM,
                bellM,
                levels.levelM() - 2 * bellM,
                sideM,
                deckM,
                concreteM3);
    }

    private double concreteM3(double sideM, double depthM, int slabs) {
        double wallM = settings.getWallM();
        double outerM2 = Math.pow(sideM + 2 * wallM, 2);
        return outerM2 * wallM + (outerM2 - sideM * sideM) * depthM + slabs * sideM * sideM * PumpingResult.SLAB_M;
    }

    private double mainMm() {
        if (row.getMainDiameterMm() != null) {
            return row.getMainDiameterMm();
        }
        double boreMm = first.carrying(flowLps, MAIN_VELOCITY_MPS).innerDiameterMm();
        context.choose(Choice.of(row, "main_diameter_mm", boreMm));
        return boreMm;
    }

    private @Nullable Double headM(@Nullable Double mainMm) {
        Double deliveryM = row.getDeliveryLevelM() != null ? row.getDeliveryLevelM() : settings.getDeliveryLevelM();
        if (deliveryM == null) {
            remarks.add(Finding.of(
                    Severity.NOTE,
                    "drain.no_delivery",
                    ElementRef.setting("drain.delivery_level_m"),
                    TEXTS.text("noDelivery")));
            return null;
        }
        Step.Builder mainLoss = step("mainLoss", "");
        Step main = mainMm == null
                ? mainLoss.state("h_m", 0, Unit.M)
                : context.record(mainLoss.given("L", row.getMainLengthM(), Unit.M, TEXTS.text("mainLength"))
                        .given("q", flowLps, Unit.LPS, TEXTS.text("flow"))
                        .given("d", mainMm, Unit.MM, TEXTS.text("mainBore"))
                        .calculate("h_m = " + Polyethylene.FORMULA, Unit.M));
        double headM = context.record(step("head", "head_m")
                        .given("Z_d", deliveryM, Unit.M, TEXTS.text("deliveryLevel"))
                        .given("Z_ch", levels.levelM(), Unit.M, TEXTS.text("chamberLevel"))
                        .given("h_p", settings.getStationLossM(), Unit.M, TEXTS.text("stationLoss"))
                        .given(main)
                        .calculate("H_p = Z_d - Z_ch + h_p + h_m", Unit.M))
                .value();
        if (headM <= 0) {
            context.report(Finding.of(
                    Severity.WARNING, "drain.no_lift", chamber.ref(), TEXTS.text("noLift", chamber.id(), deliveryM)));
        }
        return headM;
    }

    private int working(@Nullable Double headM) {
        Double shutoffM = settings.getPumpShutoffHeadM();
        Double resistance = settings.getPumpResistanceS2m5();
        if ((shutoffM == null) != (resistance == null)) {
            throw Refusal.badInput(Fault.of(
                    ElementRef.setting(shutoffM == null ? "drain.pump_shutoff_head_m" : "drain.pump_resistance_s2m5"),
                    "",
                    TEXTS.text("halfCurve")));
        }
        if (headM == null || shutoffM == null || resistance == null) {
            return LEAST_WORKING;
        }
        if (shutoffM - headM <= resistance * Math.pow(flowLps / 1000 / MOST_WORKING, 2)) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "drain.weak_pump",
                            chamber.ref(),
                            TEXTS.text("weakPump", chamber.id(), headM, shutoffM))
                    .measuring(shutoffM, headM, Unit.M));
            return LEAST_WORKING;
        }
        Step each = context.record(step("pumpFlow", "")
                .given("H_0", shutoffM, Unit.M, TEXTS.text("shutoffHead"))
                .given("H_p", headM, Unit.M, TEXTS.text("head"))
                .given("S_p", resistance, Unit.S2M5, TEXTS.text("pumpResistance"))
                .calculate("q_p = 1000 * sqrt((H_0 - H_p) / S_p)", Unit.LPS));
        return (int) context.record(step("working", "working_pumps")
                        .given("q", flowLps, Unit.LPS, TEXTS.text("flow"))
                        .given(each)
                        .calculate("n_p = max(" + LEAST_WORKING + ", ceil(q / q_p))", Unit.PCS))
                .value();
    }

    private int standby(int working) {
        ElementRef table = ElementRef.wholeTable(StandbyRule.CATALOGUE.name());
        StandbyRule rule = context.catalogue(StandbyRule.CATALOGUE).stream()
                .filter(each -> each.covers(settings.getCategory(), working))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(
                        Fault.of(table, "", TEXTS.text("noStandbyRule", settings.getCategory(), working))));
        if (!rule.confirmed()) {
            remarks.add(
                    Finding.of(Severity.NOTE, "drain.unconfirmed_standby", table, TEXTS.text("unconfirmedStandby")));
        }
        return rule.standby();
    }

    /** Bells stand in rows, 0.75 of their diameter from the walls and 1.5 apart: those of the pumps in one, those of the siphons in another. */
    private double sideM(int pumps, double bellM, double outletBellM) {
        Step needed = context.record(step("neededSide", "")
                .given("N", pumps, Unit.PCS, TEXTS.text("pumps"))
                .given("B", bellM, Unit.M, TEXTS.text("bell"))
                .given("m", outletsMm.size(), Unit.PCS, TEXTS.text("outlets"))
                .given("B_o", outletBellM, Unit.M, TEXTS.text("outletBell"))
                .calculate("a = 2.5 * max(N * B, m * B_o, B + B_o)", Unit.M));
        Double givenM = row.getSideM();
        if (givenM == null) {
            double sideM = Math.ceil(2 * needed.value() - 1e-9) / 2;
            context.choose(new Choice(chamber.ref(), "side_m", Numbers.exact(sideM)));
            return sideM;
        }
        if (givenM < needed.value() - 1e-9) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "drain.small_chamber",
                            chamber.ref(),
                            TEXTS.text("smallChamber", chamber.id(), givenM, needed.value()))
                    .measuring(givenM, needed.value(), Unit.M));
        }
        return givenM;
    }

    private Step.Builder step(String title, String column) {
        return DrainTopic.STATION.step(chamber.ref(), TEXTS.text(title)).forColumn(column);
    }
}
