package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.plumbing.BuildingFlow;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.plumbing.FireCheck;
import org.hydraft.building.model.systems.HoseReel;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.model.project.Node;

/** Indoor water supply and drainage (GOST 21.601): the set, its general data and its plans. */
public final class PlumbingSet implements SetDefinition, SheetSource {
    private static final Messages TEXTS = Design.TEXTS;
    private static final Xy STEP_MM = new Xy(-1.7, -1.7);
    private static final List<PipeSystem> ORDER = List.of(
            PipeSystem.COLD,
            PipeSystem.HOT,
            PipeSystem.CIRCULATION,
            PipeSystem.FIRE,
            PipeSystem.DRAIN,
            PipeSystem.STORM);

    @Override
    public Text mark(SheetContext context) {
        return TEXTS.text("plumbing.mark");
    }

    @Override
    public Text title(SheetContext context) {
        return TEXTS.text("plumbing.title");
    }

    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        return design.buildings().stream()
                .flatMap(building -> plans(context, design, building).stream())
                .toList();
    }

    private static List<Page> plans(SheetContext context, Design design, Scope<PlumbingValues> building) {
        List<Network> networks = new ArrayList<>();
        for (PipeSystem system : ORDER) {
            if (!design.pipes(building, system).isEmpty()) {
                networks.add(Network.of(design, building, system).shifted(STEP_MM.times(networks.size())));
            }
        }
        Storeys storeys = Storeys.of(design.calculation().rows(Storey.class), building.owner())
                .orImpliedBy(networks.stream()
                        .flatMap(network -> network.nodes().stream())
                        .toList());
        Fittings fittings = new Fittings(design, building);
        Set<Node> reels = design.calculation().rows(HoseReel.class).stream()
                .map(HoseReel::getNode)
                .collect(Collectors.toSet());
        return new StoreyPlans(design, building, storeys, networks)
                .pages(
                        context,
                        "plan",
                        node -> design.fixtures((PlumbingNode) node).toString() + reels.contains(node),
                        (canvas, nodes) -> {
                            nodes.forEach(node -> fittings.fixtures(canvas, (PlumbingNode) node, any -> true));
                            nodes.stream().filter(reels::contains).forEach(node -> canvas.signs()
                                    .put(canvas.drawing().of(node), Signs.REEL, canvas.at(node), 180));
                            fittings.inlet(
                                    canvas,
                                    design.pipes(building, PipeSystem.COLD).stream()
                                            .filter(pipe -> nodes.contains(pipe.getFrom()))
                                            .toList());
                            fittings.heater(canvas, nodes);
                            fittings.funnels(canvas, nodes);
                            fittings.outlets(canvas, PipeSystem.DRAIN, nodes);
                            fittings.outlets(canvas, PipeSystem.STORM, nodes);
                        });
    }

    @Override
    public List<Block> generalData(SheetContext context) {
        Design design = new Design(context.calculation());
        SheetTable table = new SheetTable(TEXTS.text("figures"))
                .column(TEXTS.text("figures.system"), 85, Align.LEFT)
                .column(Unit.M.heading(TEXTS.text("figures.head")), 25, Align.CENTRE)
                .column(Unit.M3PD.symbol(), 25, Align.CENTRE)
                .column(Unit.M3PH.symbol(), 25, Align.CENTRE)
                .column(Unit.LPS.symbol(), 25, Align.CENTRE)
                .group(TEXTS.text("figures.flow"), 3);
        for (Scope<PlumbingValues> building : design.buildings()) {
            for (BuildingFlow flow :
                    design.results(BuildingFlow.TABLE, row -> row.building().equals(building.id()))) {
                Optional<Double> headM = design.result(BuildingResult.TABLE, building)
                        .filter(any -> List.of("cold", "hot").contains(flow.kind()))
                        .flatMap(result -> Optional.ofNullable(
                                flow.kind().equals("cold") ? result.coldRequiredHeadM() : result.hotRequiredHeadM()));
                table.row(
                        Design.titled(TEXTS.text("value." + flow.kind()), building),
                        Decimals.fixed(headM.orElse(Double.NaN), 2),
                        Decimals.fixed(flow.dayM3pd(), 2),
                        Decimals.fixed(flow.peakHourM3ph(), 2),
                        Decimals.fixed(flow.flowLps(), 2));
            }
            design.result(FireCheck.TABLE, building)
                    .ifPresent(fire -> table.row(
                            Design.titled(TEXTS.text("figures.fire"), building),
                            Decimals.fixed(fire.requiredHeadM(), 2),
                            Text.EMPTY,
                            Text.EMPTY,
                            Decimals.fixed(fire.inletFlowLps(), 2)));
            if (!design.roofs(building).isEmpty()) {
                table.row(
                        Design.titled(TEXTS.text("figures.storm"), building),
                        Text.EMPTY,
                        Text.EMPTY,
                        Text.EMPTY,
                        Decimals.fixed(
                                design.roofs(building).stream()
                                        .mapToDouble(roof -> design.result(roof).flowLps())
                                        .sum(),
                                2));
            }
        }
        return List.of(table, Notes.of(List.of(TEXTS.text("note.plumbingNorm"), TEXTS.text("note.units"))));
    }
}
