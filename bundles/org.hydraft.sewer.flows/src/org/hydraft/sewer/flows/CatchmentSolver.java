package org.hydraft.sewer.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.network.BlockSide;
import org.hydraft.sewer.model.network.SewerSettings;
import org.hydraft.sewer.model.results.BlockResult;

/** Cuts the blocks into catchments, and spreads the residents' flow over them. */
public final class CatchmentSolver implements Solver {
    private static final Messages TEXTS = Messages.of(CatchmentSolver.class);

    @Override
    public void solve(SolverContext context) {
        List<BlockSide> sides = context.rows(BlockSide.class);
        if (sides.isEmpty()) {
            return;
        }
        List<Catchments.Part> parts = cut(context, sides);
        double areaHa = parts.stream().mapToDouble(Catchments.Part::areaHa).sum();
        double modulusLpsha = areaHa > 0 ? modulusLpsha(context, areaHa) : 0;
        Map<String, Double> areasHa = new HashMap<>();
        parts.forEach(part -> areasHa.put(part.side(), part.areaHa()));
        context.add(
                BlockResult.TABLE,
                sides.stream()
                        .map(side -> {
                            double ownHa = areasHa.getOrDefault(side.getId(), 0.0);
                            return new BlockResult(side.getId(), ownHa, modulusLpsha * ownHa);
                        })
                        .toList());
        context.give(Catchments.KEY, new Catchments(parts, areaHa, modulusLpsha));
    }

    private static List<Catchments.Part> cut(SolverContext context, List<BlockSide> sides) {
        List<Catchments.Part> parts = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Catchments.blocks(sides).forEach((name, rows) -> {
            context.progress().checkCancelled();
            BlockCutter cutter = new BlockCutter(rows);
            if (!cutter.isPolygon()) {
                faults.add(Fault.of(rows.get(0), "block", TEXTS.text("noPolygon", name)));
            } else if (!parts.addAll(cutter.cut(rows))) {
                context.report(Finding.of(
                        Severity.WARNING,
                        "sewer.unserved_block",
                        ElementRef.of(rows.get(0)),
                        TEXTS.text("unserved", name)));
            }
        });
        Refusal.ifAny(faults);
        return List.copyOf(parts);
    }

    private static double modulusLpsha(SolverContext context, double areaHa) {
        SewerSettings settings = context.settings(SewerSettings.class);
        if (settings.getPopulation() * settings.getNormLpd() == 0) {
            String key = settings.getPopulation() == 0 ? "sewer.population" : "sewer.norm_lpd";
            context.report(Finding.of(
                    Severity.WARNING, "sewer.no_residents", ElementRef.setting(key), TEXTS.text("noResidents")));
        }
        return context.record(Step.of("sewer.catchments", ElementRef.NONE, TEXTS.text("modulus"))
                        .given("q_n", settings.getNormLpd(), Unit.LPD, TEXTS.text("norm"))
                        .given("N", settings.getPopulation(), Unit.NONE.withDecimals(0), TEXTS.text("population"))
                        .given("F", areaHa, Unit.HA, TEXTS.text("area"))
                        .calculate("q_0 = q_n * N / (86400 * F)", Unit.LPSHA))
                .value();
    }
}
