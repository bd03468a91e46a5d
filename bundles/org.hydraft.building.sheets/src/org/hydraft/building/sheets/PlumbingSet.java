package org.hydraft.building.sheets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.building.model.Pipework;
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
import org.hydraft.model.project.Element;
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

    /** Each system is moved aside only as far as those that share pipes with it require. */
    private static Map<PipeSystem, Network> apart(Design design, Scope<PlumbingValues> building) {
        Map<PipeSystem, Network> networks = new LinkedHashMap<>();
        Map<Set<Element>, Set<Integer>> slotsByEnds = new HashMap<>();
        for (PipeSystem system : ORDER) {
            List<Set<Integer>> beside = design.pipes(building, system).stream()
                    .map(pipe ->
                            slotsByEnds.computeIfAbsent(Set.of(pipe.getFrom(), pipe.getTo()), ends -> new HashSet<>()))
                    .toList();
            int slot = IntStream.range(0, ORDER.size())
                    .filter(free -> beside.stream().noneMatch(taken -> taken.contains(free)))
                    .findFirst()
                    .orElseThrow();
            beside.forEach(taken -> taken.add(slot));
            if (!beside.isEmpty()) {
                networks.put(system, Network.of(design, building, system).shifted(STEP_MM.times(slot)));
            }
        }
        return networks;
    }

    private static List<Page> plans(SheetContext context, Design design, Scope<PlumbingValues> building) {
        Map<PipeSystem, Network> bySystem = apart(design, building);
        List<Network> networks = List.copyOf(bySystem.values());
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
                            bySystem.forEach((system, network) -> fittings.outlets(
                                    canvas, system, Pipework.isGravity(system) ? nodes : Set.of(), network.shiftMm()));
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
