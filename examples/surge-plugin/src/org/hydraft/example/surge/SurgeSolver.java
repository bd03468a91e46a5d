package org.hydraft.example.surge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;

/** Joukowsky's rise a·v/g and the closing time 2·l/a, for each pipe by itself. */
public final class SurgeSolver implements Solver {
    private static final Messages TEXTS = Messages.of(SurgeSolver.class);
    private static final double GRAVITY_MPS2 = 9.81;

    @Override
    public void solve(SolverContext context) {
        Map<String, PipeResult> fastest = new HashMap<>();
        BinaryOperator<PipeResult> faster = BinaryOperator.maxBy(Comparator.comparingDouble(PipeResult::velocityMps));
        context.results(PipeResult.TABLE).forEach(flow -> fastest.merge(flow.id(), flow, faster));
        if (fastest.isEmpty()) {
            return;
        }
        Map<String, Double> headsM = greatestHeadsM(context);
        Map<String, WaveSpeed> speeds = waveSpeeds(context);
        Set<String> materials = new HashSet<>();
        List<SurgeResult> rows = new ArrayList<>();
        for (PipeDesign pipe : context.results(PipeDesign.TABLE)) {
            WaveSpeed speed = speeds.get(pipe.material());
            if (materials.add(pipe.material())) {
                doubt(context, pipe.material(), speed);
            }
            if (speed != null && fastest.containsKey(pipe.id()) && headsM.containsKey(pipe.id())) {
                rows.add(surge(pipe, fastest.get(pipe.id()), speed.waveSpeedMps(), headsM.get(pipe.id())));
            }
        }
        context.add(SurgeResult.TABLE, rows);
        rows.forEach(row -> check(context, row));
        rows.stream().max(Comparator.comparingDouble(SurgeResult::riseM)).ifPresent(row -> explain(context, row));
    }

    private static SurgeResult surge(PipeDesign pipe, PipeResult flow, double waveSpeedMps, double headM) {
        double riseM = waveSpeedMps * flow.velocityMps() / GRAVITY_MPS2;
        double closingTimeS = 2 * pipe.lengthM() / waveSpeedMps;
        return new SurgeResult(
                pipe.id(), flow.caseId(), flow.velocityMps(), waveSpeedMps, riseM, closingTimeS, headM + riseM);
    }

    /** By pipe, the greatest free head at either end. */
    private static Map<String, Double> greatestHeadsM(SolverContext context) {
        Map<String, Double> atNodes = new HashMap<>();
        context.results(NodeResult.TABLE).forEach(node -> atNodes.merge(node.id(), node.freeHeadM(), Math::max));
        Map<String, Double> atPipes = new HashMap<>();
        for (WaterPipe pipe : context.rows(WaterPipe.class)) {
            for (String node : List.of(pipe.getFrom().getId(), pipe.getTo().getId())) {
                if (atNodes.containsKey(node)) {
                    atPipes.merge(pipe.getId(), atNodes.get(node), Math::max);
                }
            }
        }
        return atPipes;
    }

    private static Map<String, WaveSpeed> waveSpeeds(SolverContext context) {
        Map<String, WaveSpeed> speeds = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (WaveSpeed speed : context.catalogue(WaveSpeed.CATALOGUE)) {
            if (speeds.put(speed.material(), speed) != null || speed.waveSpeedMps() <= 0) {
                faults.add(Fault.of(
                        ElementRef.wholeTable(WaveSpeed.CATALOGUE.name()),
                        "",
                        TEXTS.text("badSpeed", speed.material())));
            }
        }
        Refusal.ifAny(faults);
        return speeds;
    }

    private static void doubt(SolverContext context, String material, WaveSpeed speed) {
        if (speed == null) {
            context.report(Finding.of(
                    Severity.WARNING, "surge.no_wave_speed", ElementRef.NONE, TEXTS.text("noSpeed", material)));
        } else if (!speed.confirmed()) {
            Text message = TEXTS.text("unconfirmed", material, speed.waveSpeedMps());
            context.report(Finding.of(Severity.NOTE, "surge.unconfirmed_wave_speed", ElementRef.NONE, message));
        }
    }

    private static void check(SolverContext context, SurgeResult row) {
        double allowedM = context.settings(SurgeSettings.class).allowedHeadM();
        if (row.peakHeadM() > allowedM) {
            Text message = TEXTS.text("tooHigh", row.id(), row.closingTimeS(), row.peakHeadM(), allowedM);
            context.report(Finding.of(Severity.WARNING, "surge.peak_head", row.pipe(), message)
                    .inCase(row.caseId())
                    .measuring(row.peakHeadM(), allowedM, Unit.M));
        }
    }

    /** A worked example for the note, and a line for the summary. */
    private static void explain(SolverContext context, SurgeResult row) {
        context.record(Step.of("surge", row.pipe(), TEXTS.text("rise_m"))
                .inCase(row.caseId())
                .forColumn("rise_m")
                .given("a", row.waveSpeedMps(), Unit.MPS.withDecimals(0), TEXTS.text("wave_speed_mps"))
                .given("v", row.velocityMps(), Unit.MPS, TEXTS.text("velocity_mps"))
                .calculate("ΔH = a * v / " + GRAVITY_MPS2, Unit.M));
        context.summarise(TEXTS.text("summary", row.riseM(), row.id()));
    }
}
