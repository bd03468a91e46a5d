package org.hydraft.building.ui;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.building.model.systems.BuildingPackage.Literals;
import org.hydraft.building.model.systems.Equipment;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.building.model.systems.Room;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.SpatialNode;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;

/** What drawing means for the pipes of a building. */
record IndoorRules(NetworkTypes types, Viewpoint viewpoint) implements NetworkRules {
    static IndoorRules ofPlumbing() {
        Viewpoint viewpoint = new Viewpoint(Literals.PLUMBING_NODE);
        return new IndoorRules(
                new NetworkTypes(
                        List.of(Literals.PLUMBING_NODE),
                        List.of(Literals.PLUMBING_PIPE),
                        List.of(),
                        List.of(Literals.HOSE_REEL__NODE, Literals.EQUIPMENT__NODE, Literals.ROOF__NODES),
                        List.of(),
                        viewpoint),
                viewpoint);
    }

    static IndoorRules ofSprinklers() {
        Viewpoint viewpoint = new Viewpoint(Literals.SPRINKLER_NODE);
        return new IndoorRules(
                new NetworkTypes(
                        List.of(Literals.SPRINKLER_NODE),
                        List.of(Literals.SPRINKLER_PIPE),
                        List.of(Literals.ROOM__OUTLINE),
                        List.of(),
                        List.of(),
                        viewpoint),
                viewpoint);
    }

    @Override
    public List<EStructuralFeature> inherited() {
        return List.of(Literals.PLUMBING_PIPE__SERIES, Literals.SPRINKLER_PIPE__SERIES);
    }

    @Override
    public void prepare(Element row, Project project) {
        PipeSystem system = viewpoint.system().orElse(PipeSystem.COLD);
        if (row instanceof PlumbingPipe pipe) {
            pipe.setSystem(system);
        } else if (row instanceof Equipment equipment) {
            equipment.setSystem(system);
        } else if (row instanceof Room room) {
            viewpoint
                    .level()
                    .storey()
                    .filter(storey -> storey.eContainer() != null)
                    .ifPresent(room::setStorey);
        } else if (row instanceof Roof roof && roof.getNodes().get(0).getElevationM() > 0) {
            roof.setHeightM(roof.getNodes().get(0).getElevationM());
        }
    }

    @Override
    public boolean areAlike(Link<?> one, Link<?> other) {
        return Fitter.systemOf(one).equals(Fitter.systemOf(other));
    }

    /** The node goes onto the pipe in all three dimensions. */
    @Override
    public void prepareBetween(Node node, Link<?> link) {
        List<PlanPoint> course = viewpoint.course(link);
        double share = Geometry.nearest(course, viewpoint.at(node)).alongM() / new Polyline(course).lengthM();
        SpatialNode from = (SpatialNode) link.getFrom();
        SpatialNode to = (SpatialNode) link.getTo();
        if (viewpoint.isPlan()) {
            ((SpatialNode) node)
                    .setElevationM(
                            Geometry.toMm(from.getElevationM() + share * (to.getElevationM() - from.getElevationM())));
        } else {
            PlanPoint shown = viewpoint.at(node);
            Geometry.Place place = Geometry.nearest(course, shown);
            List<PlanPoint> plan = Polyline.of(link).points();
            int segment = place.segment();
            double within = course.get(segment).distanceM(place.point())
                    / Math.max(course.get(segment).distanceM(course.get(segment + 1)), NetworkEdits.TOUCH_M);
            node.setYM(Geometry.toMm(Geometry.between(plan.get(segment), plan.get(segment + 1), within)
                    .yM()));
            viewpoint.place(node, shown);
        }
    }

    /** The pipes of other systems between the same nodes are cut there too, so that the node can serve them all. */
    @Override
    public void split(Link<?> first, Link<?> second, double share, Project project) {
        if (first instanceof PlumbingPipe head && second instanceof PlumbingPipe tail) {
            shareHeat(head, tail, share);
            if (head.getBends() == null && tail.getBends() == null) {
                Projects.rows(project, PlumbingPipe.class).stream()
                        .filter(other -> other.getSystem() != head.getSystem()
                                && other.getBends() == null
                                && joins(other, head.getFrom(), tail.getTo()))
                        .forEach(other -> cut(
                                other, head.getTo(), other.getFrom() == head.getFrom() ? share : 1 - share, project));
            }
        }
    }

    private static boolean joins(PlumbingPipe pipe, Node one, Node other) {
        return pipe.getFrom() == one && pipe.getTo() == other || pipe.getFrom() == other && pipe.getTo() == one;
    }

    private void cut(PlumbingPipe pipe, PlumbingNode node, double share, Project project) {
        PlumbingPipe rest = EcoreUtil.copy(pipe);
        pipe.setTo(node);
        rest.setFrom(node);
        rest.setId(Fitter.freeId(
                rest,
                Projects.rows(project, PlumbingPipe.class).stream()
                        .map(Element::getId)
                        .collect(Collectors.toCollection(HashSet::new))));
        shareHeat(pipe, rest, share);
        if (pipe.getLengthM() != null) {
            pipe.setLengthM(Geometry.toMm(rest.getLengthM() * share));
            rest.setLengthM(Geometry.toMm(rest.getLengthM() - pipe.getLengthM()));
        }
        Projects.add(project, rest);
    }

    private static void shareHeat(PlumbingPipe first, PlumbingPipe second, double share) {
        if (first.isSetHeatLossKw()) {
            first.setHeatLossKw(Geometry.toMm(second.getHeatLossKw() * share));
            second.setHeatLossKw(Geometry.toMm(second.getHeatLossKw() - first.getHeatLossKw()));
        }
    }
}
