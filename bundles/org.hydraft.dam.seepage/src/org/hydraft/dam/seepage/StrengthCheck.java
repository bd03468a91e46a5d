package org.hydraft.dam.seepage;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.Coefficient;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.input.SeepageSettings;
import org.hydraft.dam.model.results.ClassResult;
import org.hydraft.dam.model.results.GradientResult;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.seepage.Conductances.Exit;
import org.hydraft.dam.seepage.mesh.Mesh;
import org.hydraft.model.geometry.PlanPoint;

/** Seepage strength: the mean gradient of each zone, and the gradient where water leaves without a filter. */
final class StrengthCheck {
    private static final Messages TEXTS = Messages.of(StrengthCheck.class);
    /** The gradient at a corner is infinite, so that of an exit is taken over this depth. */
    private static final double EXIT_DEPTH_M = 1;

    private final SolverContext context;
    private final String caseId;

    StrengthCheck(SolverContext context, String caseId) {
        this.context = context;
        this.caseId = caseId;
    }

    /** The mean is weighted by the flow, so that still water does not dilute it. */
    void zones(Seepage seepage) {
        Mesh mesh = seepage.mesh;
        Map<String, double[]> sums = new HashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int each = triangle;
            if (IntStream.range(0, 3).allMatch(corner -> seepage.isWet(mesh.node(each, corner)))) {
                double[] gradient = mesh.gradient(seepage.headsM, triangle);
                double size = Math.hypot(gradient[0], gradient[1]);
                double[] sum = sums.computeIfAbsent(mesh.zone(triangle).name(), name -> new double[2]);
                sum[0] += size * size * mesh.areaM2(triangle);
                sum[1] += size * mesh.areaM2(triangle);
            }
        }
        for (Zone zone : seepage.section.zones()) {
            double[] sum = sums.get(zone.name());
            if (sum != null && sum[1] > 0) {
                mean("zone " + zone.name(), zone.soil(), sum[0] / sum[1]);
            }
        }
    }

    void mean(String id, Soil soil, double gradient) {
        double critical = Double.isNaN(soil.criticalGradient())
                ? Coefficient.read(context, "critical_gradient", soil.isCohesive() ? 1 : 0)
                : soil.criticalGradient();
        double allowed = critical / ClassResult.reliability(context);
        add(id, soil, gradient, allowed, "dam.mean_gradient", TEXTS.text("meanTooHigh", soil.id(), gradient, allowed));
    }

    void exit(Seepage seepage) {
        double safety = context.settings(SeepageSettings.class).getExitGradientSafety();
        ToDoubleFunction<Exit> allowed =
                exit -> (exit.zone().soil().saturatedKnm3() / DamModel.WATER_KNM3 - 1) / safety;
        seepage.solution.net.exits.stream()
                .filter(exit -> seepage.solution.discharges(exit.from()) && seepage.solution.discharges(exit.to()))
                .filter(exit -> allowed.applyAsDouble(exit) > 0)
                .max(Comparator.comparingDouble(exit -> gradientAt(seepage, exit) / allowed.applyAsDouble(exit)))
                .ifPresent(exit -> {
                    double gradient = gradientAt(seepage, exit);
                    double limit = allowed.applyAsDouble(exit);
                    PlanPoint at = seepage.mesh.point(exit.from());
                    Text message = TEXTS.text("exitTooHigh", at.xM(), at.yM(), gradient, limit);
                    add("exit", exit.zone().soil(), gradient, limit, "dam.exit_gradient", message);
                });
    }

    /** The mean along the inward normal, as far as it stays in that zone. */
    private static double gradientAt(Seepage seepage, Exit exit) {
        Edge side = new Edge(seepage.mesh.point(exit.from()), seepage.mesh.point(exit.to()));
        DoubleSummaryStatistics gradients = new DoubleSummaryStatistics();
        for (double depthM = 1e-4; depthM < EXIT_DEPTH_M; depthM += EXIT_DEPTH_M / 10) {
            double xM = side.at(0.5).xM() - depthM * side.riseM() / side.lengthM();
            double yM = side.at(0.5).yM() + depthM * side.runM() / side.lengthM();
            if (seepage.section.zoneAt(xM, yM).equals(Optional.of(exit.zone())) && seepage.signedM(xM, yM) >= 0) {
                gradients.accept(seepage.gradient(xM, yM));
            }
        }
        return gradients.getAverage();
    }

    private void add(String id, Soil soil, double gradient, double allowed, String rule, Text message) {
        context.add(
                GradientResult.TABLE,
                List.of(new GradientResult(id, caseId, soil.id(), gradient, allowed, gradient <= allowed)));
        if (gradient > allowed) {
            context.report(Finding.of(Severity.WARNING, rule, soil.element(), message)
                    .inCase(caseId)
                    .measuring(gradient, allowed, Unit.NONE)
                    .under(Clauses.EARTH_DAMS));
        }
    }
}
