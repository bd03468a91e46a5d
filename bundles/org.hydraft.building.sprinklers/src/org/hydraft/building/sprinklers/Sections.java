package org.hydraft.building.sprinklers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.norms.HeadType;
import org.hydraft.building.model.norms.SprinklerSize;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.model.project.Element;
import org.hydraft.numerics.graph.Graph;

/** Parts the sprinkler tables into sections, and finds what is wrong with them. */
final class Sections {
    private static final Messages TEXTS = Messages.of(Sections.class);
    /** Thinner pipes clog, so they are never chosen. */
    private static final double LEAST_CHOSEN_MM = 20;
    /** A discharge factor so many times the largest listed one is in a maker's units. */
    private static final double WRONG_UNIT_TIMES = 3;

    private final SolverContext context;
    private final List<SprinklerNode> nodes;
    private final List<SprinklerPipe> pipes;
    private final Map<SprinklerNode, Integer> partOf = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    private Sections(SolverContext context) {
        this.context = context;
        nodes = byId(context.rows(SprinklerNode.class));
        pipes = byId(context.rows(SprinklerPipe.class));
        int[] parts = graph(nodes, pipes).parts();
        for (int node = 0; node < parts.length; node++) {
            partOf.put(nodes.get(node), parts[node]);
        }
    }

    /** @throws Refusal with every fault */
    static List<Section> of(SolverContext context) {
        return new Sections(context).read();
    }

    private static <T extends Element> List<T> byId(List<T> rows) {
        return rows.stream().sorted(Comparator.comparing(Element::getId)).toList();
    }

    private static Graph graph(List<SprinklerNode> nodes, List<SprinklerPipe> pipes) {
        Map<SprinklerNode, Integer> index = new HashMap<>();
        nodes.forEach(node -> index.put(node, index.size()));
        return new Graph(
                nodes.size(),
                pipes.stream()
                        .mapToInt(pipe -> index.getOrDefault(pipe.getFrom(), -1))
                        .toArray(),
                pipes.stream()
                        .mapToInt(pipe -> index.getOrDefault(pipe.getTo(), -1))
                        .toArray());
    }

    private int part(SprinklerNode node) {
        return partOf.getOrDefault(node, -1);
    }

    private List<Section> read() {
        List<Scope<SprinklerValues>> scopes = Scope.sections(context);
        Map<Integer, String> fed = new HashMap<>();
        List<Section> sections = new ArrayList<>();
        for (Scope<SprinklerValues> scope : scopes) {
            SprinklerNode inlet = scope.values().getInlet();
            if (inlet == null) {
                if (!scope.isSole() || scopes.size() == 1) {
                    faults.add(scope.fault("inlet", TEXTS.text("noInlet")));
                }
            } else if (fed.containsValue(scope.id())) {
                faults.add(scope.fault("id", TEXTS.text("reservedId", scope.id())));
            } else if (fed.putIfAbsent(part(inlet), scope.id()) != null) {
                faults.add(scope.fault("inlet", TEXTS.text("twoInlets", fed.getOrDefault(part(inlet), ""))));
            } else {
                sections.add(section(scope, inlet));
            }
        }
        if (faults.isEmpty()) {
            nodes.stream().filter(node -> !fed.containsKey(part(node))).forEach(this::unfed);
        }
        Refusal.ifAny(faults);
        return sections;
    }

    private void unfed(SprinklerNode node) {
        if (node.getKFactor() != null) {
            faults.add(Fault.of(node, "", TEXTS.text("unfedHead")));
        } else {
            context.report(Finding.of(
                    Severity.WARNING,
                    "sprinkler.unfed_node",
                    ElementRef.of(node),
                    TEXTS.text("unfedNode", node.getId())));
        }
    }

    private Section section(Scope<SprinklerValues> scope, SprinklerNode inlet) {
        List<SprinklerNode> own =
                nodes.stream().filter(node -> part(node) == part(inlet)).toList();
        List<SprinklerPipe> ownPipes = pipes.stream()
                .filter(pipe -> part(pipe.getFrom()) == part(inlet))
                .toList();
        if (inlet.getKFactor() != null) {
            faults.add(Fault.of(inlet, "k_factor", TEXTS.text("headAtInlet")));
        }
        checkSupply(scope);
        List<HeadType> types = context.catalogue(HeadType.CATALOGUE);
        double largestK = types.stream().mapToDouble(HeadType::kFactor).max().orElseThrow();
        own.stream()
                .filter(node -> node.getKFactor() != null && node.getKFactor() > WRONG_UNIT_TIMES * largestK)
                .forEach(node -> faults.add(Fault.of(node, "k_factor", TEXTS.text("hugeK", largestK))));
        List<SprinklerSize> series = context.catalogue(SprinklerSize.CATALOGUE).stream()
                .sorted(Comparator.comparingDouble(SprinklerSize::diameterMm))
                .toList();
        return new Section(
                scope,
                own,
                ownPipes,
                graph(own, ownPipes),
                own.indexOf(inlet),
                ownPipes.stream().mapToDouble(context.survey()::lengthM).toArray(),
                own.stream()
                        .mapToDouble(node -> neededHeadM(node, scope.values(), types))
                        .toArray(),
                ownPipes.stream().map(pipe -> sizes(pipe, series)).toList());
    }

    private void checkSupply(Scope<SprinklerValues> scope) {
        SprinklerValues values = scope.values();
        if ((values.getSupplyFlowLps() == null) != (values.getSupplyResidualM() == null)) {
            faults.add(scope.fault(
                    values.getSupplyFlowLps() == null ? "supply_flow_lps" : "supply_residual_m",
                    TEXTS.text("halfATest")));
        }
    }

    private static double neededHeadM(SprinklerNode node, SprinklerValues values, List<HeadType> types) {
        Double k = node.getKFactor();
        return k == null
                ? Double.NaN
                : Math.max(
                        Math.pow(values.getIntensityLpsm2() * Section.areaOfM2(node, values) / k, 2),
                        HeadType.of(k, types).minHeadM());
    }

    private List<SprinklerSize> sizes(SprinklerPipe pipe, List<SprinklerSize> catalogue) {
        List<SprinklerSize> series = catalogue.stream()
                .filter(size -> size.series().equals(pipe.getSeries()))
                .toList();
        Double givenMm = pipe.getDiameterMm();
        List<SprinklerSize> sizes = series.stream()
                .filter(size -> size.k1() > 0
                        && (givenMm == null ? size.diameterMm() >= LEAST_CHOSEN_MM : size.diameterMm() == givenMm))
                .toList();
        if (sizes.isEmpty()) {
            faults.add(Fault.of(
                    pipe,
                    "diameter_mm",
                    TEXTS.text(
                            "noSuchSize",
                            pipe.getSeries(),
                            series.stream().map(SprinklerSize::diameterMm).toList())));
        }
        return sizes;
    }
}
