package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.network.PipeRole;
import org.hydraft.water.model.network.Sizing;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCatalogue;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.wells.model.catalogue.Flange;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.PipeKind;
import org.hydraft.wells.model.layout.PipeSpec;
import org.hydraft.wells.model.layout.Place;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Builds the {@link Net} of a calculated water network. */
final class NetReader {
    private static final double MPA_PER_M = 0.00981;
    private static final double STILL_LPS = 1e-6;
    /** An inch size or a bore this near to a nominal size takes its fittings. */
    private static final double SAME_SIZE = 0.06;
    /** The most that is allowed for a resident who draws from a standpipe (SNiP 2.04.02-84, table 1). */
    private static final double STANDPIPE_NORM_LPD = 50;

    private final SolverContext context;
    private final Net net = new Net();
    private final Map<String, Double> greatestHeadM = new HashMap<>();
    private final Map<String, Double> leastHeadM = new HashMap<>();
    private final Map<String, Double> flowLps = new HashMap<>();
    private final Set<String> mains = new HashSet<>();
    private final List<Integer> sizesMm;
    private final List<Zone> zones;
    private final WellSettings settings;

    NetReader(SolverContext context) {
        this.context = context;
        sizesMm = context.catalogue(Flange.CATALOGUE).stream()
                .map(Flange::dnMm)
                .distinct()
                .toList();
        zones = context.rows(Zone.class);
        settings = context.settings(WellSettings.class);
    }

    Net read() {
        context.rows(WaterNode.class)
                .forEach(node -> net.nodes.put(
                        node,
                        new Post(new Place(
                                node.getId(),
                                "",
                                1,
                                0,
                                PlanPoint.of(node),
                                context.survey().groundM(node)))));
        readResults();
        List<Post> roots = new ArrayList<>();
        context.single(Station.class).ifPresent(station -> roots.add(net.node(station.getNode())));
        markSources();
        readPipes();
        net.nodes.values().stream().filter(post -> post.source).forEach(roots::add);
        roots.addAll(net.nodes.values());
        net.orderFrom(roots);
        return net;
    }

    private void readResults() {
        Set<String> fires = context.result(NetworkHydraulics.KEY).stream()
                .flatMap(hydraulics -> hydraulics.network().cases().stream())
                .filter(NetworkCase::isFire)
                .map(NetworkCase::id)
                .collect(Collectors.toSet());
        boolean onlyFires = context.result(NetworkHydraulics.KEY)
                .filter(hydraulics -> hydraulics.network().cases().size() == fires.size())
                .isPresent();
        Predicate<String> steady = id -> onlyFires || !fires.contains(id);
        Map<String, Post> byId =
                net.nodes.values().stream().collect(Collectors.toMap(post -> post.place.node(), post -> post));
        for (NodeResult row : context.results(NodeResult.TABLE)) {
            Post post = byId.get(row.id());
            greatestHeadM.merge(row.id(), row.freeHeadM(), Math::max);
            if (post != null) {
                post.source |= row.demandLps() < -STILL_LPS;
                if (steady.test(row.caseId())) {
                    leastHeadM.merge(row.id(), row.freeHeadM(), Math::min);
                    post.draws |= row.demandLps() > STILL_LPS;
                }
            }
        }
        context.results(PipeResult.TABLE).stream()
                .filter(row -> steady.test(row.caseId()))
                .forEach(row -> flowLps.merge(row.id(), Math.abs(row.flowLps()), Math::max));
    }

    /** A node at a pump or a control valve counts as a source too: what lies beyond those is not followed. */
    private void markSources() {
        context.result(NetworkHydraulics.KEY).map(NetworkHydraulics::network).ifPresent(network -> {
            Set<String> sources = IntStream.range(0, network.nodes().size())
                    .filter(network::isSource)
                    .mapToObj(index -> network.nodes().get(index).id())
                    .collect(Collectors.toSet());
            net.nodes.values().forEach(post -> post.source |= sources.contains(post.place.node()));
        });
    }

    private void readPipes() {
        Map<String, PipeDesign> designs = context.resultsById(PipeDesign.TABLE, "");
        List<WaterPipe> pipes = context.rows(WaterPipe.class).stream()
                .filter(pipe -> designs.containsKey(pipe.getId()))
                .toList();
        Map<WaterNode, Long> degrees = pipes.stream()
                .flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
        net.nodes.forEach((node, post) -> post.structure = post.source && degrees.getOrDefault(node, 0L) == 1);
        context.single(Station.class)
                .filter(station -> station.getConduit() != null)
                .ifPresent(station -> mains.add(station.getConduit().getId()));
        context.rows(Sizing.class).stream()
                .filter(row -> row.getRole() == PipeRole.CONDUIT)
                .forEach(row -> mains.add(row.getId()));
        PipeCatalogue catalogue = new PipeCatalogue(context);
        for (WaterPipe pipe : pipes) {
            Conduit conduit = new Conduit(pipe, Objects.requireNonNull(designs.get(pipe.getId())), context.survey());
            PipeSpec spec = new PipeSpec(
                    PipeKind.of(catalogue
                            .material(conduit.design.material())
                            .map(Material::family)
                            .orElse("")),
                    nominalMm(conduit.design.diameterMm()),
                    (int) Math.round(conduit.outerMm()));
            Duty duty = duty(conduit, spec);
            List<Line> lines = IntStream.rangeClosed(1, conduit.design.lines())
                    .mapToObj(number -> new Line(conduit, number, spec, duty))
                    .toList();
            lines.forEach(line -> line.spans.put(
                    0.0, new Span(line, 0, conduit.lengthM(), net.node(pipe.getFrom()), net.node(pipe.getTo()))));
            net.pipes.put(pipe, lines);
        }
    }

    private int nominalMm(double diameterMm) {
        return sizesMm.stream()
                .filter(size -> Math.abs(size - diameterMm) <= SAME_SIZE * size)
                .findFirst()
                .orElse((int) Math.ceil(diameterMm));
    }

    private Duty duty(Conduit conduit, PipeSpec spec) {
        WaterPipe pipe = conduit.pipe;
        List<WaterNode> ends = List.of(pipe.getFrom(), pipe.getTo());
        boolean fromStructure = ends.stream().anyMatch(node -> net.node(node).structure);
        boolean transmission = pipe.getRole() == PipeRole.CONDUIT
                || mains.contains(pipe.getId())
                || fromStructure && (conduit.design.lines() > 1 || spec.dnMm() > Hydrants.LARGEST_MM);
        List<Zone> served = zonesOf(conduit);
        return new Duty(
                transmission,
                pipe.getRole() == PipeRole.DISTRIBUTION,
                served.stream()
                        .filter(zone -> zone.getStoreys() != null)
                        .mapToInt(Zone::getStoreys)
                        .max()
                        .orElse(settings.getStoreys()),
                settings.isStandpipes() || served.stream().anyMatch(NetReader::hasStandpipes),
                MPA_PER_M
                        * Math.max(
                                0,
                                ends.stream()
                                        .mapToDouble(node -> greatestHeadM.getOrDefault(node.getId(), 0.0))
                                        .max()
                                        .orElse(0)),
                flowLps.getOrDefault(pipe.getId(), 0.0) / conduit.design.lines(),
                Math.max(
                        0,
                        ends.stream()
                                .mapToDouble(node -> leastHeadM.getOrDefault(node.getId(), 0.0))
                                .min()
                                .orElse(0)));
    }

    private static boolean hasStandpipes(Zone zone) {
        return "standpipes".equals(zone.getHousing())
                || zone.getNormLpd() != null && zone.getNormLpd() <= STANDPIPE_NORM_LPD;
    }

    /** Those at its sides, else those whose outlines hold it, else the only one. */
    private List<Zone> zonesOf(Conduit conduit) {
        List<Zone> sides = Stream.of(conduit.pipe.getZoneLeft(), conduit.pipe.getZoneRight())
                .filter(Objects::nonNull)
                .toList();
        if (!sides.isEmpty()) {
            return sides;
        }
        PlanPoint middle = conduit.at(conduit.lengthM() / 2);
        return zones.stream()
                .filter(zone -> zones.size() == 1
                        || zone.getOutline() != null && holds(zone.getOutline().points(), middle))
                .toList();
    }

    private static boolean holds(List<PlanPoint> outline, PlanPoint point) {
        return outline.size() > 2
                && PointLocation.isInRing(
                        new Coordinate(point.xM(), point.yM()),
                        Conduit.lineOf(Stream.concat(outline.stream(), Stream.of(outline.get(0)))
                                        .toList())
                                .getCoordinates());
    }
}
