package org.hydraft.water.design.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PressureClass;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.sizing.PressureResult;

/** Gives each pipe the lightest class that bears its greatest head in any case (Tkachuk and Shadura, section 3.4). */
public final class PressureClassSolver implements Solver {
    private static final Messages TEXTS = Messages.of(PressureClassSolver.class);
    static final double MPA_PER_M = 0.00981;

    @Override
    public void solve(SolverContext context) {
        context.result(NetworkHydraulics.KEY).ifPresent(hydraulics -> solve(context, hydraulics.network()));
    }

    private static void solve(SolverContext context, Network network) {
        if (network.pipes().stream().allMatch(pipe -> pipe.material().material().equals(Material.UNKNOWN))) {
            return;
        }
        Map<String, NodeResult> highest = new HashMap<>();
        BinaryOperator<NodeResult> higher = BinaryOperator.maxBy(Comparator.comparingDouble(NodeResult::freeHeadM));
        context.results(NodeResult.TABLE).forEach(row -> highest.merge(row.id(), row, higher));
        List<PressureClass> catalogue = context.catalogue(PressureClass.CATALOGUE).stream()
                .sorted(Comparator.comparingDouble(PressureClass::ratedMpa))
                .toList();
        Set<PressureClass> doubted = new HashSet<>();
        List<PressureResult> rows = new ArrayList<>();
        for (NetworkPipe pipe : network.pipes()) {
            List<PressureClass> classes = catalogue.stream()
                    .filter(each -> each.series().equals(pipe.material().family()))
                    .toList();
            IntStream.of(pipe.from(), pipe.to())
                    .mapToObj(node -> network.nodes().get(node).id())
                    .filter(highest::containsKey)
                    .map(highest::get)
                    .reduce(higher)
                    .ifPresent(worst -> rows.add(classify(context, pipe, worst, classes, doubted)));
        }
        context.add(PressureResult.TABLE, rows);
    }

    private static PressureResult classify(
            SolverContext context,
            NetworkPipe pipe,
            NodeResult worst,
            List<PressureClass> classes,
            Set<PressureClass> doubted) {
        double pressureMpa = MPA_PER_M * worst.freeHeadM();
        Optional<PressureClass> lightest =
                classes.stream().filter(each -> each.ratedMpa() >= pressureMpa).findFirst();
        if (lightest.isEmpty()) {
            if (!classes.isEmpty()) {
                double mostMpa = classes.get(classes.size() - 1).ratedMpa();
                Text message = TEXTS.text(
                        "tooHigh",
                        pipe.id(),
                        pressureMpa,
                        Material.nameOf(pipe.material().material()),
                        mostMpa);
                context.report(Finding.of(Severity.ERROR, "water.pressure_class", pipe.ref(), message)
                        .inCase(worst.caseId())
                        .measuring(pressureMpa, mostMpa, Unit.MPA)
                        .under(Clauses.norm("8.21")));
            }
            return new PressureResult(pipe.id(), worst.freeHeadM(), worst.caseId(), pressureMpa, "", null);
        }
        PressureClass chosen = lightest.get();
        if (!chosen.confirmed() && doubted.add(chosen)) {
            Text message = TEXTS.text(
                    "unconfirmed", chosen.pressureClass(), Material.nameOf(chosen.series()), chosen.ratedMpa());
            context.report(Finding.of(Severity.NOTE, "water.unconfirmed_pressure_class", pipe.ref(), message));
        }
        return new PressureResult(
                pipe.id(), worst.freeHeadM(), worst.caseId(), pressureMpa, chosen.pressureClass(), chosen.ratedMpa());
    }
}
