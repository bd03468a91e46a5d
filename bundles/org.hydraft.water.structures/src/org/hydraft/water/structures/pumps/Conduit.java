package org.hydraft.water.structures.pumps;

import java.util.Comparator;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.StructureNorms;

/** What keeps the town supplied while the conduit is mended: cross-connections between its lines, or a reserve. */
final class Conduit {
    private static final Messages TEXTS = Messages.of(Conduit.class);
    private static final double SHALLOW_M = 2;

    /** @param count unrounded */
    record Sections(double count, int crossConnections) {}

    private final SolverContext context;
    private final Station station;
    private final WaterPipe pipe;

    Conduit(SolverContext context, Station station) {
        this.context = context;
        this.station = station;
        this.pipe = station.getConduit();
    }

    /** With one section of one line shut, the emergency share must still pass. For two lines or more. */
    Sections sections(StationCase peak, PumpCurve curve, int pumps) {
        double lossM = context.results(PipeResult.TABLE).stream()
                .filter(row -> row.id().equals(pipe.getId()) && row.caseId().equals(peak.id()))
                .mapToDouble(row -> Math.abs(row.headlossM()))
                .sum();
        Step flow = step("conduit.flow").state("Q", peak.flowLps() / 1000, Unit.M3PS);
        Step conduit = context.record(step("conduit.resistance")
                .given("h_c", lossM, Unit.M, TEXTS.text("conduit.loss"))
                .given(flow)
                .calculate("S_c = h_c / Q^2", Unit.S2M5));
        Step pipework = context.record(step("conduit.stationResistance")
                .given("h_ps", station.getLossM(), Unit.M, TEXTS.text("duty.loss"))
                .given(flow)
                .calculate("S_k = h_ps / Q^2", Unit.S2M5));
        Step working = context.record(step("conduit.pumpsResistance")
                .given("S", curve.resistanceS2m5(), Unit.S2M5, TEXTS.text("pump.resistance"))
                .given("n_p", pumps, Unit.NONE, TEXTS.text("pump.count"))
                .calculate("S_p = S / n_p^2", Unit.S2M5));
        Step sections = context.record(step("conduit.sections")
                .forColumn("conduit_sections")
                .given("a", station.getEmergencyShare(), Unit.NONE, TEXTS.text("conduit.share"))
                .given("m", pipe.getLines(), Unit.NONE, TEXTS.text("conduit.lines"))
                .given(conduit)
                .given(pipework)
                .given(working)
                .calculate(
                        "n = a^2 * (2 * m - 1) * S_c / ((1 - a^2) * (m - 1)^2 * (S_p + S_k + S_c))",
                        Unit.NONE.withDecimals(2)));
        Step cross = context.record(step("conduit.crossConnections")
                .forColumn("cross_connections")
                .given(sections)
                .calculate("n_cc = max(0, ceil(n) - 1)", Unit.NONE));
        context.summarise(TEXTS.text("summary.conduit", pipe.getLines(), cross.value()));
        return new Sections(sections.value(), (int) cross.value());
    }

    /** A conduit of one line calls for a reserve in the town, to last while it is mended. */
    void reportSingleLine(TownResult town) {
        double diameterMm = context.results(PipeDesign.TABLE).stream()
                .filter(row -> row.id().equals(pipe.getId()))
                .mapToDouble(PipeDesign::diameterMm)
                .sum();
        StructureNorms.RepairTime time = context.catalogue(StructureNorms.REPAIR_TIMES).stream()
                .filter(row -> diameterMm <= limitOf(row))
                .min(Comparator.comparingDouble(Conduit::limitOf))
                .orElseThrow(() ->
                        Refusal.badInput(Fault.of(station, "conduit", TEXTS.text("conduit.noRepairTime", diameterMm))));
        double repairH =
                context.settings(WaterSettings.class).getPipeDepthM() <= SHALLOW_M ? time.shallowH() : time.deepH();
        Step reserve = context.record(step("conduit.reserve")
                .given("a", station.getEmergencyShare(), Unit.NONE, TEXTS.text("conduit.share"))
                .given("Q_day.max", town.maxM3pd(), Unit.M3PD, TEXTS.text("conduit.maxDay"))
                .given("t", repairH, Unit.H, TEXTS.text("conduit.repairTime"))
                .calculate("W_em = a * Q_day.max * t / 24", Unit.M3));
        context.report(Finding.of(
                        Severity.WARNING,
                        "water.single_conduit",
                        ElementRef.of(pipe),
                        TEXTS.text("conduit.single", reserve.value(), repairH))
                .measuring(1, 2, Unit.PCS)
                .under(Clauses.norm("8.3")));
    }

    private static double limitOf(StructureNorms.RepairTime row) {
        Double limit = row.diameterUpToMm();
        return limit == null ? Double.POSITIVE_INFINITY : limit;
    }

    private Step.Builder step(String title) {
        return Step.of(Topics.CONDUIT, ElementRef.of(station), TEXTS.text(title))
                .under(Clauses.book("4.1.2"));
    }
}
