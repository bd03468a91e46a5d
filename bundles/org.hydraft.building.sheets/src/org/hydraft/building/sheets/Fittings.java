package org.hydraft.building.sheets;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.plumbing.AccessResult;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.systems.Equipment;
import org.hydraft.building.model.systems.HoseReel;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.project.SpatialNode;

/** What stands on the plumbing of a building, in a plan or a scheme. */
final class Fittings {
    private static final double FIXTURE_PITCH_MM = 4.6;

    private final Design design;
    private final Scope<PlumbingValues> building;

    Fittings(Design design, Scope<PlumbingValues> building) {
        this.design = design;
        this.building = building;
    }

    /** The fixtures of a node stand in a row on a thin branch, to its right. */
    void fixtures(Picture.Canvas canvas, PlumbingNode node, Predicate<Fixture> wanted) {
        Drawing drawing = canvas.drawing().of(node);
        Xy start = canvas.at(node);
        Xy branch = start.plus(3, canvas.isPlan() ? 7 : 3);
        Xy end = branch;
        for (Map.Entry<Fixture, Integer> entry : design.fixtures(node).entrySet()) {
            if (wanted.test(entry.getKey())) {
                end = end.plus(end == branch ? FIXTURE_PITCH_MM / 2 : FIXTURE_PITCH_MM, 0);
                drawing.line(end, end.plus(0, -0.7), Signs.PEN);
                canvas.signs().put(drawing, Signs.of(entry.getKey()), end.plus(0, -1.7));
                if (entry.getValue() > 1) {
                    drawing.label(Label.at(
                                    canvas.key() + "/count/" + node.getId() + "/"
                                            + entry.getKey().id(),
                                    end,
                                    0.3,
                                    List.of(Text.of("×" + entry.getValue())))
                            .with(Label.Trait.ABOVE));
                }
            }
        }
        if (end != branch) {
            drawing.polyline(List.of(start, branch, end), Signs.PEN);
        }
    }

    void equipment(Picture.Canvas canvas, List<PlumbingPipe> pipes) {
        Map<PlumbingPipe, Integer> counts = new HashMap<>();
        for (Equipment item : design.calculation().rows(Equipment.class)) {
            pipes.stream()
                    .filter(pipe -> pipe.getTo() == item.getNode() && pipe.getSystem() == item.getSystem())
                    .findFirst()
                    .ifPresent(pipe ->
                            canvas.put(Signs.of(item.getKind()), pipe, 4.5 * counts.merge(pipe, 1, Integer::sum)));
        }
    }

    void reels(Picture.Canvas canvas, Collection<? extends SpatialNode> nodes) {
        for (HoseReel reel : design.calculation().rows(HoseReel.class)) {
            if (nodes.contains(reel.getNode())) {
                canvas.signs().put(canvas.drawing().of(reel), Signs.REEL, canvas.at(reel.getNode()), 180);
                canvas.label("reel/" + reel.getId(), reel.getNode(), Design.TEXTS.text("reel", reel.getId()));
            }
        }
    }

    /** The meter and the booster stand in the first cold pipe. */
    void inlet(Picture.Canvas canvas, List<PlumbingPipe> cold) {
        PlumbingNode inlet = building.values().getInlet();
        cold.stream().filter(pipe -> pipe.getFrom() == inlet).findFirst().ifPresent(pipe -> {
            List<Xy> course = canvas.along(pipe);
            canvas.signs()
                    .put(
                            canvas.drawing().of(inlet),
                            Signs.INLET,
                            course.get(0),
                            course.get(0).angleDegTo(course.get(1)));
            canvas.label("inlet", inlet, Design.TEXTS.text("inlet", Pipework.mark(PipeSystem.COLD)));
            design.result(BuildingResult.TABLE, building).ifPresent(result -> {
                Double boosterM = result.boosterHeadM();
                canvas.put(Signs.METER, pipe, 18);
                if (boosterM != null && boosterM > 0) {
                    canvas.put(Signs.PUMP, pipe, 11);
                }
            });
        });
    }

    void heater(Picture.Canvas canvas, Collection<? extends SpatialNode> nodes) {
        PlumbingNode heater = building.values().getHeater();
        if (heater != null && nodes.contains(heater)) {
            canvas.put(Signs.HEATER, heater);
        }
    }

    /** The ends of those of the pipes that no pipe of their system leaves. */
    void outlets(Picture.Canvas canvas, PipeSystem system, Collection<? extends SpatialNode> shown, Xy shiftMm) {
        List<PlumbingPipe> all = design.pipes(building, system);
        Set<PlumbingNode> left = all.stream().map(PlumbingPipe::getFrom).collect(Collectors.toSet());
        List<PlumbingNode> ends = all.stream()
                .map(PlumbingPipe::getTo)
                .filter(node -> !left.contains(node))
                .distinct()
                .toList();
        for (PlumbingNode end : ends) {
            if (shown.contains(end)) {
                canvas.signs()
                        .put(
                                canvas.drawing().of(end),
                                Signs.MANHOLE,
                                canvas.at(end).plus(shiftMm));
                canvas.label(
                        "outlet/" + system.getLiteral(),
                        end,
                        Design.TEXTS.text("outlet", Pipework.mark(system), ends.indexOf(end) + 1));
            }
        }
    }

    void access(Picture.Canvas canvas, List<PlumbingNode> nodes) {
        Map<String, AccessResult> byNode = design.calculation().resultsById(AccessResult.TABLE, "");
        for (PlumbingNode node : nodes) {
            AccessResult access = byNode.get(node.getId());
            if (access != null && access.fitting().equals("access")) {
                canvas.signs()
                        .put(
                                canvas.drawing().of(node),
                                Signs.ACCESS,
                                canvas.at(node).plus(0, -3));
            } else if (access != null) {
                canvas.put(Signs.CLEANOUT, node);
            }
        }
    }

    void funnels(Picture.Canvas canvas, Collection<? extends SpatialNode> nodes) {
        for (Roof roof : design.roofs(building)) {
            roof.getNodes().stream().filter(nodes::contains).forEach(node -> {
                canvas.put(Signs.FUNNEL, node);
                canvas.label(
                        "funnel",
                        node,
                        Text.of(roof.getFunnelType()),
                        Network.size(design.result(roof).funnelMm()));
            });
        }
    }
}
