package org.hydraft.water.structures.pumps;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.SystemCurve;

/** The station's duties and, where it has a pump curve, its pumps and the sections of its conduit. */
final class StationDesign {
    private static final Messages TEXTS = Messages.of(StationDesign.class);

    private final SolverContext context;
    private final Station station;
    private final List<StationCase> cases;
    private final Suction suction;
    private final Optional<PumpCurve> curve;

    StationDesign(SolverContext context, Station station, List<StationCase> cases) {
        this.context = context;
        this.station = station;
        this.cases = cases;
        this.suction = Suction.of(context, station);
        this.curve = PumpCurve.of(station);
    }

    void design() {
        Optional<PumpCounts> counts = curve.map(each -> new PumpCounts(context, station, each));
        Optional<Duty> ordinary = Duty.ordinary(context, station, cases, suction);
        Optional<Integer> pumps = ordinary.flatMap(duty -> counts.flatMap(each -> each.working(duty)));
        Optional<Duty> fire = Duty.inFire(context, station, cases, suction);
        Optional<Integer> firePumps = fire.flatMap(duty -> counts.flatMap(each -> each.working(duty)));
        Stream.concat(ordinary.stream(), fire.stream()).forEach(duty -> duty.reportIfNeedless(context, station));
        boolean everyDutyIsMet = pumps.isPresent() == ordinary.isPresent() && firePumps.isPresent() == fire.isPresent();
        Optional<Integer> standby = Stream.concat(pumps.stream(), firePumps.stream())
                .max(Integer::compare)
                .filter(working -> everyDutyIsMet)
                .map(working -> counts.orElseThrow().standby(working));
        ordinary.ifPresent(duty -> summarise("summary.duty", duty, pumps));
        fire.ifPresent(duty -> summarise("summary.fireDuty", duty, firePumps));
        standby.ifPresent(count -> context.summarise(TEXTS.text("summary.standby", count)));
        advise(ordinary);
        Optional<Conduit.Sections> sections = conduit(ordinary, pumps);
        context.add(
                SystemCurve.TABLE,
                cases.stream()
                        .map(each -> systemCurve(each, each.kind() == CaseKind.FIRE ? firePumps : pumps))
                        .toList());
        context.add(
                StationResult.TABLE,
                List.of(new StationResult(
                        station.getId(),
                        ordinary.map(duty -> duty.flow().value()).orElseGet(this::flowWithoutPeakLps),
                        orNull(ordinary.map(duty -> duty.head().value())),
                        orNull(fire.map(duty -> duty.flow().value())),
                        orNull(fire.map(duty -> duty.head().value())),
                        orNull(pumps),
                        orNull(firePumps),
                        orNull(standby),
                        orNull(sections.map(Conduit.Sections::count)),
                        orNull(sections.map(Conduit.Sections::crossConnections)))));
    }

    private static <T> @Nullable T orNull(Optional<T> value) {
        return value.isPresent() ? value.get() : null;
    }

    private double flowWithoutPeakLps() {
        return context.result(DesignLoads.KEY)
                .map(DesignLoads::designSupplyLps)
                .orElse(cases.get(0).flowLps());
    }

    private void summarise(String key, Duty duty, Optional<Integer> pumps) {
        Text line = TEXTS.text(key, duty.flow().value(), duty.head().value());
        context.summarise(
                pumps.map(count -> TEXTS.text("summary.withPumps", line, count)).orElse(line));
    }

    private void advise(Optional<Duty> ordinary) {
        if (curve.isEmpty()) {
            boolean halfGiven = station.getShutoffHeadM() != null || station.getPumpResistanceS2m5() != null;
            report(halfGiven ? Severity.WARNING : Severity.NOTE, "water.no_pump_curve", TEXTS.text("station.noCurve"));
        }
        if (ordinary.isEmpty()) {
            report(Severity.WARNING, "water.no_duty", TEXTS.text("station.noPeak"));
        } else if (ordinary.get().head().value() <= 0) {
            report(Severity.NOTE, "water.gravity_supply", TEXTS.text("station.gravity"));
        }
    }

    private Optional<Conduit.Sections> conduit(Optional<Duty> ordinary, Optional<Integer> pumps) {
        if (station.getConduit() == null) {
            return Optional.empty();
        }
        Conduit conduit = new Conduit(context, station);
        if (station.getConduit().getLines() == 1) {
            context.results(TownResult.TABLE).forEach(conduit::reportSingleLine);
            return Optional.empty();
        }
        return pumps.map(count -> conduit.sections(ordinary.orElseThrow().solved(), curve.orElseThrow(), count));
    }

    private SystemCurve systemCurve(StationCase solved, Optional<Integer> working) {
        SystemCurve system = SystemCurves.of(solved, station, suction);
        if (working.isEmpty()) {
            return system;
        }
        PumpCurve pump = curve.orElseThrow();
        int pumps =
                solved.kind() == CaseKind.MINIMUM ? SystemCurves.pumpsFor(system, pump, working.get()) : working.get();
        return SystemCurves.withPumps(system, pump, pumps);
    }

    private void report(Severity severity, String rule, Text message) {
        context.report(Finding.of(severity, rule, ElementRef.of(station), message));
    }
}
