package org.hydraft.water.rings.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.balance.NetworkDevice;
import org.hydraft.water.model.balance.NetworkNode;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.operation.InpUnits;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.FrictionLaw;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCatalogue;
import org.hydraft.water.model.pipes.PipeSize;

/** The nodes and pipes of the project, numbered. */
final class Layout {
    private static final Messages TEXTS = Messages.of(Layout.class);
    private static final double SHORTEST_M = 0.001;
    /** Classes of one size differ less than this in their bores, and neighbouring sizes mostly more. */
    private static final double BORE_MISMATCH = 0.12;

    private final SolverContext context;
    private final PipeCatalogue catalogue;
    private final List<Fault> faults;
    private final Map<String, Integer> indexOfNode = new HashMap<>();
    private final List<NetworkNode> nodes = new ArrayList<>();
    private final List<NetworkPipe> pipes = new ArrayList<>();
    private final Map<String, Extension> addedLaws = new HashMap<>();
    private final List<NetworkDevice> devices = new ArrayList<>();
    private final RunSettings run;
    private final Graph graph;

    Layout(SolverContext context, List<Fault> faults) {
        this.context = context;
        this.faults = faults;
        catalogue = new PipeCatalogue(context);
        context.extensions().at(FrictionLaw.POINT).forEach(law -> addedLaws.putIfAbsent(law.id(), law));
        run = context.settings(RunSettings.class);
        Survey survey = context.survey();
        for (WaterNode node : context.rows(WaterNode.class)) {
            indexOfNode.put(node.getId(), nodes.size());
            nodes.add(new NetworkNode(node.getId(), PlanPoint.of(node), survey.groundM(node)));
        }
        for (WaterPipe pipe : context.rows(WaterPipe.class)) {
            pipes.add(read(pipe, survey.lengthM(pipe)));
        }
        context.rows(Pump.class).forEach(pump -> devices.add(device(pump, 0)));
        context.rows(ControlValve.class).forEach(valve -> devices.add(device(valve, valve.getDiameterMm())));
        graph = new Graph(
                nodes.size(),
                IntStream.concat(
                                pipes.stream().mapToInt(NetworkPipe::from),
                                devices.stream().mapToInt(NetworkDevice::from))
                        .toArray(),
                IntStream.concat(
                                pipes.stream().mapToInt(NetworkPipe::to),
                                devices.stream().mapToInt(NetworkDevice::to))
                        .toArray());
    }

    private NetworkDevice device(WaterLink link, double diameterMm) {
        return new NetworkDevice(
                ElementRef.of(link),
                indexOf(link.getFrom().getId()),
                indexOf(link.getTo().getId()),
                diameterMm);
    }

    private Friction friction(WaterPipe pipe) {
        Double given = pipe.getRoughness();
        double roughness = given == null ? Double.NaN : given;
        boolean isUsable = pipe.getLaw().equals(Friction.DARCY_WEISBACH) ? roughness >= 0 : roughness > 0;
        if (Friction.needsRoughness(pipe.getLaw()) && !isUsable) {
            faults.add(Fault.of(pipe, "roughness", TEXTS.text("noRoughness", pipe.getLaw())));
        }
        return new Friction(roughness, pipe.getMinorLoss(), run.getViscosity(), InpUnits.cubicFootM3(run));
    }

    private NetworkPipe read(WaterPipe pipe, double lengthM) {
        if (lengthM < SHORTEST_M) {
            faults.add(Fault.of(
                    pipe,
                    "length_m",
                    TEXTS.text("noLength", pipe.getFrom().getId(), pipe.getTo().getId())));
        }
        // Validation has already refused a material that the catalogue lacks.
        Material material = catalogue.material(pipe.getMaterial()).orElseThrow();
        return new NetworkPipe(
                pipe.getId(),
                indexOf(pipe.getFrom().getId()),
                indexOf(pipe.getTo().getId()),
                Polyline.of(pipe),
                lengthM,
                material,
                pipe.getLaw(),
                pipe.getAgeingFactor(),
                pipe.getLines(),
                givenBore(pipe, material),
                addedLaws.containsKey(pipe.getLaw())
                        ? addedLaws.get(pipe.getLaw()).create(FrictionLaw.class)
                        : null,
                friction(pipe));
    }

    private @Nullable Bore givenBore(WaterPipe pipe, Material material) {
        Double nominalMm = pipe.getDiameterMm();
        Double innerMm = pipe.getInnerDiameterMm();
        if (innerMm == null) {
            return nominalMm == null ? null : standardBore(pipe, material, nominalMm);
        }
        double nearestMm =
                catalogue.nearest(material, innerMm).map(PipeSize::diameterMm).orElse(innerMm);
        if (nominalMm == null) {
            double namedMm = isNear(innerMm, catalogue.bore(material, nearestMm)) ? nearestMm : innerMm;
            context.choose(Choice.of(pipe, "diameter_mm", namedMm));
            return new Bore(material, namedMm, innerMm);
        }
        if (nearestMm != nominalMm && !isNear(innerMm, catalogue.bore(material, nominalMm))) {
            warn(pipe, "water.bore_mismatch", TEXTS.text("boreMismatch", pipe.getId(), nominalMm, innerMm));
        }
        return new Bore(material, nominalMm, innerMm);
    }

    private static boolean isNear(double innerMm, Bore standard) {
        return Math.abs(innerMm / standard.innerDiameterMm() - 1) <= BORE_MISMATCH;
    }

    private Bore standardBore(WaterPipe pipe, Material material, double nominalMm) {
        if (!catalogue.sizes(material).isEmpty()
                && catalogue.size(material, nominalMm).isEmpty()) {
            List<Double> sizesMm =
                    catalogue.sizes(material).stream().map(PipeSize::diameterMm).toList();
            warn(
                    pipe,
                    "water.size_not_standard",
                    TEXTS.text("notStandard", pipe.getId(), nominalMm, material.series(), sizesMm));
        }
        return catalogue.bore(material, nominalMm);
    }

    private void warn(WaterPipe pipe, String rule, Text message) {
        context.report(Finding.of(Severity.WARNING, rule, ElementRef.of(pipe), message));
    }

    /** -1 for the empty id. */
    int indexOf(String nodeId) {
        return indexOfNode.getOrDefault(nodeId, -1);
    }

    List<NetworkNode> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    List<NetworkPipe> pipes() {
        return Collections.unmodifiableList(pipes);
    }

    List<NetworkDevice> devices() {
        return Collections.unmodifiableList(devices);
    }

    /** Its edges are the pipes, then the devices. */
    Graph graph() {
        return graph;
    }
}
