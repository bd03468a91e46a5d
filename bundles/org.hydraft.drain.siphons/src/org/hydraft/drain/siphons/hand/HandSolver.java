package org.hydraft.drain.siphons.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.field.Branch;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.SiphonPipe;
import org.hydraft.drain.model.results.HandResult;
import org.hydraft.drain.model.results.HandRound;
import org.hydraft.drain.model.results.SiphonPipeResult;
import org.hydraft.drain.siphons.flow.Polyethylene;
import org.hydraft.drain.siphons.input.FirstSizes;

/** Takes each branch through the hand method, for comparison. Nothing else rests on its results. */
public final class HandSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        context.result(SolvedField.KEY).map(SolvedField::field).ifPresent(field -> {
            FirstSizes first = FirstSizes.of(context);
            double[] resistancesS2m5 = resistancesS2m5(context, field, first);
            List<String> unsettled = new ArrayList<>();
            for (Branch branch : field.branches()) {
                context.progress().checkCancelled();
                if (!report(
                        context,
                        field,
                        branch,
                        new HandMethod(field, branch, resistancesS2m5)
                                .rounds(well -> first.flowLps(field.aquifer(), field.well(well))))) {
                    unsettled.add(field.well(branch.outlet()).pipe().id());
                }
            }
            if (!unsettled.isEmpty()) {
                context.report(Finding.of(
                        Severity.NOTE,
                        "drain.hand_unsettled",
                        new ElementRef(SiphonPipeResult.TABLE.about(), unsettled.get(0)),
                        Messages.of(HandSolver.class)
                                .text(
                                        "unsettled",
                                        unsettled.size(),
                                        field.branches().size())));
            }
        });
    }

    private static double[] resistancesS2m5(Inputs inputs, WellField field, FirstSizes first) {
        Map<String, Double> given = inputs.rows(SiphonPipe.class).stream()
                .filter(pipe -> pipe.getResistanceS2m5() != null)
                .collect(Collectors.toMap(SiphonPipe::getId, SiphonPipe::getResistanceS2m5));
        double[] flowsLps = first.pipeFlowsLps(field);
        return IntStream.range(0, flowsLps.length)
                .mapToDouble(well -> {
                    Siphon pipe = field.well(well).pipe();
                    double flowM3ps = flowsLps[well] / 1000;
                    return given.getOrDefault(
                            pipe.id(), Polyethylene.loss(pipe).lossM(flowM3ps) / (flowM3ps * flowM3ps));
                })
                .toArray();
    }

    /** Returns whether the rounds settled. */
    private static boolean report(SolverContext context, WellField field, Branch branch, List<List<HandRound>> rounds) {
        Siphon outlet = field.well(branch.outlet()).pipe();
        boolean isSettled = !rounds.isEmpty() && HandMethod.isSettled(rounds.get(rounds.size() - 1));
        if (!rounds.isEmpty()) {
            rounds.forEach(round -> context.add(HandRound.TABLE, round));
            List<HandRound> last = rounds.get(rounds.size() - 1);
            double headM = last.get(0).workingHeadM();
            context.add(
                    HandResult.TABLE,
                    List.of(new HandResult(
                            outlet.id(),
                            outlet.to(),
                            rounds.size(),
                            headM,
                            field.aquifer().staticLevelM() - headM,
                            last.stream().mapToDouble(HandRound::flowLps).sum(),
                            isSettled)));
        }
        return isSettled;
    }
}
