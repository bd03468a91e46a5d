package org.hydraft.water.structures.storage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.structures.TowerResult;
import org.hydraft.water.model.structures.TowerTank;

/** Sets the tower's tank as high as the peak case requires. Without that case it gives the tank alone. */
public final class TowerSolver implements Solver {
    private static final Messages TEXTS = Messages.of(TowerSolver.class);

    @Override
    public void solve(SolverContext context) {
        context.result(TowerTank.KEY).ifPresent(tank -> {
            Tower tower = context.single(Tower.class).orElseThrow();
            Optional<NodeResult> peak = context.result(DesignLoads.KEY).flatMap(loads -> loads.first(CaseKind.PEAK)
                    .map(load ->
                            context.resultsById(NodeResult.TABLE, load.id()).get(loads.towerNode())));
            TowerResult result =
                    peak.isPresent() ? raise(context, tower, tank, peak.get().headM()) : tankAlone(context, tank);
            context.add(TowerResult.TABLE, List.of(result));
        });
    }

    private static TowerResult tankAlone(SolverContext context, TowerTank tank) {
        context.summarise(TEXTS.text("summary.tank", tank.count(), tank.tankM3(), tank.totalM3()));
        return resultOf(tank, null, null, null, null);
    }

    private static TowerResult raise(SolverContext context, Tower tower, TowerTank tank, double headM) {
        Step min = context.record(step(tower, "tower.minLevel", "min_level_m").state("Z_min", headM, Unit.M));
        Step max = context.record(step(tower, "maxLevel", "max_level_m")
                .given(min)
                .given("h_reg", tank.regulatingDepthM(), Unit.M, TEXTS.text("regulatingDepth"))
                .calculate("Z_max = Z_min + h_reg", Unit.M));
        Step height = context.record(step(tower, "tower.height", "height_m")
                .given(min)
                .given("Z", context.survey().groundM(tower.getNode()), Unit.M, TEXTS.text("ground"))
                .given("h_fire", tank.fireDepthM(), Unit.M, TEXTS.text("fireDepth"))
                .calculate("H_t = Z_min - Z - h_fire", Unit.M));
        context.summarise(TEXTS.text(
                "summary.tower",
                tank.count(),
                tank.tankM3(),
                tank.totalM3(),
                height.value(),
                min.value(),
                max.value()));
        return resultOf(
                tank, min.value(), max.value(), height.value(), shaftM(context, tower, tank.shaftsM(), height.value()));
    }

    private static TowerResult resultOf(
            TowerTank tank,
            @Nullable Double minM,
            @Nullable Double maxM,
            @Nullable Double heightM,
            @Nullable Double shaftM) {
        return new TowerResult(
                tank.id(),
                tank.regulatingM3(),
                tank.fireM3(),
                tank.totalM3(),
                tank.count(),
                tank.tankM3(),
                tank.diameterM(),
                tank.fireDepthM(),
                tank.regulatingDepthM(),
                minM,
                maxM,
                heightM,
                shaftM);
    }

    private static @Nullable Double shaftM(SolverContext context, Tower tower, List<Double> shaftsM, double heightM) {
        if (heightM <= 0) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.tower_below_ground",
                            ElementRef.of(tower),
                            TEXTS.text("tower.belowGround", -heightM))
                    .measuring(heightM, 0, Unit.M));
            return null;
        }
        for (double shaftM : shaftsM) {
            if (shaftM >= heightM) {
                return context.record(step(tower, "tower.shaft", "shaft_m")
                                .under(Clauses.bookAppendix("12"))
                                .state("H_shaft", shaftM, Unit.M))
                        .value();
            }
        }
        if (!shaftsM.isEmpty()) {
            double highestM = Collections.max(shaftsM);
            context.report(Finding.of(
                            Severity.WARNING,
                            "water.tower_too_high",
                            ElementRef.of(tower),
                            TEXTS.text("tower.tooHigh", heightM, highestM))
                    .measuring(heightM, highestM, Unit.M));
        }
        return null;
    }

    private static Step.Builder step(Tower tower, String title, String column) {
        return Step.of(Topics.TOWER, ElementRef.of(tower), TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.book("4.2.1"));
    }
}
