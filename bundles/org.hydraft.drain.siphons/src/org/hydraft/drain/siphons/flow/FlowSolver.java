package org.hydraft.drain.siphons.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.TablePoint;
import org.hydraft.drain.model.results.BorewellResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PointResult;
import org.hydraft.drain.model.results.SiphonPipeResult;
import org.hydraft.model.geometry.PlanPoint;

/** Finds the flow of every well and the level of every chamber. */
public final class FlowSolver implements Solver {
    private static final Messages TEXTS = Messages.of(FlowSolver.class);

    @Override
    public void solve(SolverContext context) {
        context.result(WellField.KEY).ifPresent(field -> {
            SolvedField solved = new FieldEquations(field, context.progress()).solve();
            refuseDryWells(solved);
            context.give(SolvedField.KEY, solved);
            addWells(context, solved);
            addPoints(context, solved);
            context.add(
                    CollectorResult.TABLE,
                    IntStream.range(0, field.chambers().size())
                            .mapToObj(chamber -> ChamberLevels.of(context, solved, chamber))
                            .toList());
            FieldChecks.report(context, solved);
            FlowSteps.record(context, solved);
            context.summarise(TEXTS.text(
                    "summary",
                    field.wells().size(),
                    field.chambers().size(),
                    solved.totalFlowLps(),
                    solved.overdrawn().size()));
        });
    }

    private static void refuseDryWells(SolvedField solved) {
        WellField field = solved.field();
        Map<Integer, List<String>> dry = new TreeMap<>();
        for (int well = 0; well < field.wells().size(); well++) {
            if (solved.wellLevelM(well) <= field.aquifer().baseM()) {
                dry.computeIfAbsent(field.chamberOf(well), chamber -> new ArrayList<>())
                        .add(field.well(well).id());
            }
        }
        List<Fault> faults = new ArrayList<>();
        dry.forEach((index, wells) -> {
            Chamber chamber = field.chambers().get(index);
            faults.add(Fault.of(
                    chamber.ref(),
                    chamber.isHeld() ? "level_m" : "flow_lps",
                    TEXTS.text(chamber.isHeld() ? "dry.held" : "dry.pumped", chamber.id(), chamber.duty(), wells)));
        });
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Kind.NO_SOLUTION, faults);
        }
    }

    private static void addWells(SolverContext context, SolvedField solved) {
        List<BorewellResult> wells = new ArrayList<>();
        List<SiphonPipeResult> pipes = new ArrayList<>();
        for (int i = 0; i < solved.field().wells().size(); i++) {
            Well well = solved.field().well(i);
            wells.add(new BorewellResult(
                    well.id(),
                    solved.flowLps(i),
                    solved.drawdownM(i),
                    solved.wellLevelM(i),
                    solved.field().aquifer().capacityLps(well),
                    !solved.isOverdrawn(i)));
            double flowLps = solved.pipeFlowLps(i);
            pipes.add(new SiphonPipeResult(
                    well.pipe().id(),
                    flowLps,
                    Polyethylene.velocityMps(well.pipe(), flowLps),
                    Polyethylene.loss(well.pipe()).lossM(flowLps / 1000)));
        }
        context.add(BorewellResult.TABLE, wells);
        context.add(SiphonPipeResult.TABLE, pipes);
    }

    private static void addPoints(SolverContext context, SolvedField solved) {
        List<PointResult> points = new ArrayList<>();
        for (TablePoint point : context.rows(TablePoint.class)) {
            double levelM = solved.waterTableM(PlanPoint.of(point));
            points.add(new PointResult(point.getId(), solved.field().aquifer().staticLevelM() - levelM, levelM));
        }
        if (!points.isEmpty()) {
            context.add(PointResult.TABLE, points);
        }
    }
}
