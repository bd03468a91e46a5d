package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.sprinklers.ChainStep;
import org.hydraft.building.model.sprinklers.OpenHead;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.model.project.SpatialNode;

/** Automatic fire extinguishing: the set, and the plans, scheme, table and curves of each section. */
public final class SprinklerSet implements SetDefinition, SheetSource {
    private static final Messages TEXTS = Design.TEXTS;

    @Override
    public Text mark(SheetContext context) {
        return TEXTS.text("sprinklers.mark");
    }

    @Override
    public Text title(SheetContext context) {
        return TEXTS.text("sprinklers.title");
    }

    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        List<Page> pages = new ArrayList<>();
        Set<String> open = design.calculation().resultsById(OpenHead.TABLE, "").keySet();
        for (Scope<PlumbingValues> building : design.buildings()) {
            List<Scope<SprinklerValues>> sections = design.sections().stream()
                    .filter(section -> building.is(section.values().getInlet().getBuilding()))
                    .toList();
            pages.addAll(new StoreyPlans(
                            design,
                            building,
                            Storeys.of(design.calculation().rows(Storey.class), building.owner()),
                            sections.stream()
                                    .map(section -> Network.of(design, section))
                                    .toList())
                    .pages(
                            context,
                            "heads",
                            node -> ((SprinklerNode) node).getKFactor() + " " + open.contains(node.getId()),
                            (canvas, nodes) -> {
                                heads(canvas, nodes, open);
                                sections.stream()
                                        .filter(section ->
                                                nodes.contains(section.values().getInlet()))
                                        .forEach(section -> inlet(canvas, design, section));
                            }));
        }
        for (Scope<SprinklerValues> section : design.sections()) {
            pages.addAll(scheme(design, section, open).pages(context));
            Text title = Design.titled(TEXTS.text("sprinklers.calculation"), section);
            List<Block> blocks = new ArrayList<>(
                    List.of(SupplyChart.of(design, section).block(context, TEXTS.text("chart"), Block.COLUMN_MM, 130)));
            CalculationTables.of(design, section).forEach(table -> blocks.add(table.onSheet()));
            pages.addAll(Pages.of(context, design.pageId("section-calculation", section), title, blocks));
        }
        return pages;
    }

    private static void heads(Picture.Canvas canvas, Collection<SpatialNode> nodes, Set<String> open) {
        Signs.Sign running = canvas.isPlan() ? Signs.OPEN_HEAD_IN_PLAN : Signs.OPEN_HEAD;
        Signs.Sign shut = canvas.isPlan() ? Signs.HEAD_IN_PLAN : Signs.HEAD;
        nodes.stream()
                .filter(node -> ((SprinklerNode) node).getKFactor() != null)
                .forEach(head -> canvas.put(open.contains(head.getId()) ? running : shut, head));
    }

    private static void inlet(Picture.Canvas canvas, Design design, Scope<SprinklerValues> section) {
        SprinklerNode inlet = section.values().getInlet();
        SectionResult result = design.result(SectionResult.TABLE, section).orElseThrow();
        canvas.put(Signs.CONTROL_VALVE, inlet);
        canvas.label(
                "inlet",
                inlet,
                Design.titled(TEXTS.text("sign.controlValve"), section),
                TEXTS.text("duty", result.inletFlowLps(), result.inletHeadM()));
    }

    private static Picture scheme(Design design, Scope<SprinklerValues> section, Set<String> open) {
        Network network = Network.of(design, section);
        Set<String> named = new HashSet<>(open);
        design.results(
                        ChainStep.TABLE,
                        step -> step.dictating() && step.section().equals(section.id()))
                .forEach(step -> named.add(step.node()));
        String dictating =
                design.result(SectionResult.TABLE, section).orElseThrow().dictatingNode();
        Picture picture = new Picture(
                        design.pageId("section-scheme", section),
                        Design.titled(TEXTS.text("scheme", network.mark()), section),
                        false,
                        List.of(network))
                .withLevels();
        picture.note(TEXTS.text("note.heads"));
        return picture.with(canvas -> {
            heads(canvas, network.nodes(), open);
            inlet(canvas, design, section);
            for (SpatialNode node : network.nodes()) {
                if (named.contains(node.getId())) {
                    List<Text> lines = node.getId().equals(dictating)
                            ? List.of(Text.of(node.getId()), TEXTS.text("dictating"))
                            : List.of(Text.of(node.getId()));
                    canvas.drawing()
                            .of(node)
                            .label(Label.at(canvas.key() + "/node/" + node.getId(), canvas.at(node), 1, lines)
                                    .with(Label.Trait.FRAMED));
                }
            }
        });
    }

    @Override
    public List<Block> generalData(SheetContext context) {
        return List.of(
                CalculationTables.sections(new Design(context.calculation())).onSheet(),
                Notes.of(List.of(TEXTS.text("note.sprinklerNorm"), TEXTS.text("note.units"))));
    }
}
