package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.building.model.Axonometry;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.plumbing.LoopResult;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.plumbing.StackResult;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.model.geometry.PlanPoint;

/** The axonometric schemes of each building: В1, В2, Т3 with Т4, К1 and К2. */
public final class PlumbingSchemes implements SheetSource {
    private static final Messages TEXTS = Design.TEXTS;
    private static final Xy RETURN_SHIFT_MM = new Xy(-2, -2);

    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        List<Page> pages = new ArrayList<>();
        for (Scope<PlumbingValues> building : design.buildings()) {
            Stream.of(
                            cold(design, building),
                            fire(design, building),
                            hot(design, building),
                            drains(design, building),
                            storm(design, building))
                    .flatMap(Optional::stream)
                    .forEach(picture -> pages.addAll(picture.pages(context)));
            pages.addAll(RoofScheme.pages(context, design, building));
        }
        return pages;
    }

    private static Optional<Picture> scheme(
            Design design, Scope<PlumbingValues> building, PipeSystem system, Network... others) {
        List<Network> networks = Stream.concat(Stream.of(Network.of(design, building, system)), Stream.of(others))
                .filter(network -> !network.pipes().isEmpty())
                .toList();
        if (design.pipes(building, system).isEmpty()) {
            return Optional.empty();
        }
        Text title = Design.titled(
                TEXTS.text(
                        "scheme",
                        Text.join(", ", networks.stream().map(Network::mark).toList())),
                building);
        return Optional.of(new Picture(design.pageId("scheme-" + system.getLiteral(), building), title, false, networks)
                .withLevels());
    }

    private static Optional<Picture> cold(Design design, Scope<PlumbingValues> building) {
        Fittings fittings = new Fittings(design, building);
        List<PlumbingPipe> pipes = design.pipes(building, PipeSystem.COLD);
        List<PlumbingNode> nodes = Design.nodesOf(pipes);
        return scheme(design, building, PipeSystem.COLD)
                .map(picture -> withPath(picture, design, building, "cold", pipes)
                        .with(canvas -> {
                            nodes.forEach(node -> fittings.fixtures(canvas, node, fixture -> fixture.coldLps() > 0));
                            fittings.inlet(canvas, pipes);
                            fittings.heater(canvas, nodes);
                            fittings.equipment(canvas, pipes);
                            fittings.reels(
                                    canvas,
                                    nodes.stream()
                                            .filter(Predicate.not(
                                                    Design.nodesOf(design.pipes(building, PipeSystem.FIRE))::contains))
                                            .toList());
                        }));
    }

    private static Optional<Picture> fire(Design design, Scope<PlumbingValues> building) {
        Fittings fittings = new Fittings(design, building);
        List<PlumbingPipe> pipes = design.pipes(building, PipeSystem.FIRE);
        return scheme(design, building, PipeSystem.FIRE)
                .map(picture -> withPath(picture, design, building, "fire", pipes)
                        .with(canvas -> {
                            fittings.equipment(canvas, pipes);
                            fittings.reels(canvas, Design.nodesOf(pipes));
                        }));
    }

    private static Optional<Picture> hot(Design design, Scope<PlumbingValues> building) {
        Fittings fittings = new Fittings(design, building);
        List<PlumbingPipe> pipes = design.pipes(building, PipeSystem.HOT);
        Network returns = Network.of(design, building, PipeSystem.CIRCULATION).shifted(RETURN_SHIFT_MM);
        return scheme(design, building, PipeSystem.HOT, returns)
                .map(picture -> withPath(picture, design, building, "hot", pipes)
                        .with(canvas -> {
                            Design.nodesOf(pipes)
                                    .forEach(node -> fittings.fixtures(canvas, node, fixture -> fixture.hotLps() > 0));
                            fittings.heater(canvas, Design.nodesOf(pipes));
                            fittings.equipment(canvas, pipes);
                            fittings.equipment(canvas, design.pipes(building, PipeSystem.CIRCULATION));
                            Set<String> starts = design.calculation()
                                    .resultsById(LoopResult.TABLE, "")
                                    .keySet();
                            returns.nodes().stream()
                                    .filter(node -> starts.contains(node.getId()))
                                    .forEach(node -> canvas.drawing()
                                            .line(
                                                    canvas.at(node),
                                                    canvas.at(node).plus(RETURN_SHIFT_MM),
                                                    returns.pen().type(LineType.SOLID)));
                        }));
    }

    /** Names the nodes by which the calculation table is read. */
    private static Picture withPath(
            Picture picture, Design design, Scope<PlumbingValues> building, String path, List<PlumbingPipe> pipes) {
        Set<String> ids = design
                .results(
                        PathStep.TABLE,
                        step -> step.building().equals(building.id())
                                && step.path().equals(path))
                .stream()
                .map(PathStep::id)
                .collect(Collectors.toSet());
        List<PlumbingNode> nodes = Design.nodesOf(
                pipes.stream().filter(pipe -> ids.contains(pipe.getId())).toList());
        picture.note(TEXTS.text("note.path"));
        return picture.with(canvas -> nodes.forEach(node -> canvas.drawing()
                .of(node)
                .disc(canvas.at(node), 0.6, Signs.PEN)
                .label(Label.at(
                                canvas.key() + "/node/" + node.getId(),
                                canvas.at(node),
                                1,
                                List.of(Text.of(node.getId())))
                        .with(Label.Trait.FRAMED))));
    }

    private static Optional<Picture> drains(Design design, Scope<PlumbingValues> building) {
        Fittings fittings = new Fittings(design, building);
        List<PlumbingNode> nodes = Design.nodesOf(design.pipes(building, PipeSystem.DRAIN));
        return scheme(design, building, PipeSystem.DRAIN)
                .map(picture -> withVents(picture, design, building, nodes).with(canvas -> {
                    nodes.forEach(node -> fittings.fixtures(canvas, node, any -> true));
                    fittings.access(canvas, nodes);
                    fittings.equipment(canvas, design.pipes(building, PipeSystem.DRAIN));
                    fittings.outlets(canvas, PipeSystem.DRAIN, nodes, Xy.ORIGIN);
                }));
    }

    private static Picture withVents(
            Picture picture, Design design, Scope<PlumbingValues> building, List<PlumbingNode> nodes) {
        Pen pen = Network.of(design, building, PipeSystem.DRAIN).pen();
        for (StackResult stack :
                design.results(StackResult.TABLE, each -> each.building().equals(building.id()))) {
            Double topM = stack.ventTopM();
            if (topM != null) {
                PlumbingNode node = nodes.stream()
                        .filter(each -> each.getId().equals(stack.topNode()))
                        .findFirst()
                        .orElseThrow();
                PlanPoint top = Axonometry.of(PlanPoint.of(node), topM);
                picture.include(top);
                picture.with(canvas -> {
                    Xy end = canvas.viewport().at(top);
                    canvas.drawing()
                            .line(canvas.at(node), end, pen)
                            .label(Label.at(
                                    canvas.key() + "/vent/" + node.getId(), end, 2, List.of(Design.level(topM))));
                    canvas.signs().put(canvas.drawing(), Signs.VENT, end);
                });
            }
        }
        return picture;
    }

    private static Optional<Picture> storm(Design design, Scope<PlumbingValues> building) {
        Fittings fittings = new Fittings(design, building);
        List<PlumbingNode> nodes = Design.nodesOf(design.pipes(building, PipeSystem.STORM));
        return scheme(design, building, PipeSystem.STORM)
                .map(picture -> picture.with(canvas -> {
                    fittings.funnels(canvas, nodes);
                    fittings.outlets(canvas, PipeSystem.STORM, nodes, Xy.ORIGIN);
                }));
    }
}
