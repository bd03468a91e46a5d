package org.hydraft.drain.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainFactory;
import org.hydraft.drain.model.network.DrainNode;
import org.hydraft.drain.model.network.SiphonPipe;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.model.results.OfferedCollector;
import org.hydraft.drain.model.results.OfferedPipe;
import org.hydraft.drain.model.results.OfferedWell;
import org.hydraft.drain.model.results.ReliefResult;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** Writes into the project what the last calculation offers. Stale results offer nothing. */
final class Offers {
    private Offers() {}

    private static <R extends Record> List<R> fresh(ResultTable<R> table) {
        Session session = Session.current();
        return session.calculation()
                .filter(known -> !session.isStale())
                .map(known -> known.results(table))
                .orElse(List.of());
    }

    static <R extends Record> boolean has(ResultTable<R> table, Element row) {
        return fresh(table).stream().anyMatch(result -> table.idOf(result).equals(row.getId()));
    }

    /** The levels hold only together, since raising one chamber loads the wells of the next: all are taken, whichever is selected. */
    static void adoptSafeLevels(List<Element> selected, Edits edits) {
        Map<String, Double> levelsM = fresh(ReliefResult.TABLE).stream()
                .collect(Collectors.toMap(ReliefResult::id, ReliefResult::safeLevelM));
        for (Collector chamber : Projects.rows(edits.project(), Collector.class)) {
            if (levelsM.containsKey(chamber.getId())) {
                chamber.setLevelM(levelsM.get(chamber.getId()));
                chamber.setFlowLps(null);
            }
        }
    }

    /** A line lies under its pipes and is hard to pick, so its chambers stand for it too. */
    static Optional<WellLine> lineOf(Element row) {
        if (row instanceof Collector chamber) {
            return Optional.ofNullable(chamber.getLine());
        }
        return row instanceof WellLine line ? Optional.of(line) : Optional.empty();
    }

    /** Replaces the chambers of the selected lines, and the wells and pipes that run to them. */
    static void adoptLayouts(List<Element> selected, Edits edits) {
        List<WellLine> lines = selected.stream()
                .flatMap(row -> lineOf(row).stream())
                .distinct()
                .toList();
        List<OfferedCollector> chambers = fresh(OfferedCollector.TABLE);
        List<OfferedWell> wells = fresh(OfferedWell.TABLE);
        List<OfferedPipe> pipes = fresh(OfferedPipe.TABLE);
        if (chambers.isEmpty()) {
            return;
        }
        List<Collector> old = Projects.rows(edits.project(), Collector.class).stream()
                .filter(chamber -> lineOf(chamber).filter(lines::contains).isPresent())
                .toList();
        List<Collector> earlier = old.stream().map(EcoreUtil::copy).toList();
        edits.delete(withWells(old, edits.project()));
        for (WellLine line : lines) {
            Map<String, DrainNode> nodes = new HashMap<>();
            chambers.stream()
                    .filter(offer -> offer.line().equals(line.getId()))
                    .forEach(offer -> nodes.put(offer.id(), edits.add(chamber(offer, line, earlier))));
            wells.stream()
                    .filter(offer -> offer.line().equals(line.getId()))
                    .forEach(offer -> nodes.put(offer.id(), edits.add(well(offer, line))));
            pipes.stream()
                    .filter(offer -> offer.line().equals(line.getId()))
                    .forEach(offer -> edits.add(pipe(offer, nodes)));
        }
    }

    private static List<DrainNode> withWells(List<Collector> chambers, Project project) {
        Map<DrainNode, List<SiphonPipe>> entering =
                Projects.rows(project, SiphonPipe.class).stream().collect(Collectors.groupingBy(SiphonPipe::getTo));
        List<DrainNode> nodes = new ArrayList<>(chambers);
        for (int i = 0; i < nodes.size(); i++) {
            entering.getOrDefault(nodes.get(i), List.of()).forEach(pipe -> nodes.add(pipe.getFrom()));
        }
        return nodes;
    }

    /** The ground stays empty where it comes from the terrain. */
    private static <T extends DrainNode> T placed(T node, String id, double xM, double yM, WellLine line) {
        node.setId(id);
        node.setXM(xM);
        node.setYM(yM);
        node.setGroundM(line.getGroundM());
        return node;
    }

    /** It delivers as the nearest of the chambers that it replaces did. */
    private static Collector chamber(OfferedCollector offer, WellLine line, List<Collector> earlier) {
        Collector chamber = placed(DrainFactory.eINSTANCE.createCollector(), offer.id(), offer.xM(), offer.yM(), line);
        chamber.setLine(line);
        chamber.setLevelM(offer.levelM());
        chamber.setSuctionDiameterMm(offer.suctionDiameterMm());
        earlier.stream()
                .min(Comparator.comparingDouble(other -> PlanPoint.of(other).distanceM(PlanPoint.of(chamber))))
                .ifPresent(nearest -> {
                    chamber.setDeliveryLevelM(nearest.getDeliveryLevelM());
                    if (nearest.isSetMainLengthM()) {
                        chamber.setMainLengthM(nearest.getMainLengthM());
                    }
                });
        return chamber;
    }

    private static Borewell well(OfferedWell offer, WellLine line) {
        Borewell well = placed(DrainFactory.eINSTANCE.createBorewell(), offer.id(), offer.xM(), offer.yM(), line);
        well.setRadiusM(offer.radiusM());
        return well;
    }

    private static SiphonPipe pipe(OfferedPipe offer, Map<String, DrainNode> nodes) {
        SiphonPipe pipe = DrainFactory.eINSTANCE.createSiphonPipe();
        pipe.setId(offer.id());
        pipe.setFrom(Objects.requireNonNull(nodes.get(offer.from())));
        pipe.setTo(Objects.requireNonNull(nodes.get(offer.to())));
        pipe.setInnerDiameterMm(offer.innerDiameterMm());
        if (!offer.bends().isEmpty()) {
            pipe.setBends(Polyline.valueOf(offer.bends()));
        }
        return pipe;
    }
}
