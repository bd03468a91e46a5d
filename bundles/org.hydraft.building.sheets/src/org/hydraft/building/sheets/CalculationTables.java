package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.plumbing.BuildingFlow;
import org.hydraft.building.model.plumbing.LoopResult;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.plumbing.RoofResult;
import org.hydraft.building.model.plumbing.StackResult;
import org.hydraft.building.model.sprinklers.ChainStep;
import org.hydraft.building.model.sprinklers.OpenHead;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;

/** The tables that a checker follows, and the sheets that carry those of the plumbing. */
public final class CalculationTables implements SheetSource {
    private static final Messages TEXTS = Design.TEXTS;

    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        List<Page> pages = new ArrayList<>();
        for (Scope<PlumbingValues> building : design.buildings()) {
            List<Block> blocks = Stream.of(
                            path(design, building, "cold"),
                            path(design, building, "fire"),
                            path(design, building, "hot"),
                            loops(design, building),
                            stacks(design, building),
                            gravity(design, building, PipeSystem.DRAIN),
                            roofs(design, building),
                            gravity(design, building, PipeSystem.STORM))
                    .filter(table -> !table.rows().isEmpty())
                    .<Block>map(CalculationTable::onSheet)
                    .toList();
            if (!blocks.isEmpty()) {
                pages.addAll(Pages.of(
                        context,
                        design.pageId("calculation", building),
                        Design.titled(TEXTS.text("plumbing.calculation"), building),
                        blocks));
            }
        }
        return pages;
    }

    public static CalculationTable flows(Design design, Scope<PlumbingValues> building) {
        return CalculationTable.of(
                TEXTS.text("table.flows"),
                BuildingFlow.TABLE,
                design.results(BuildingFlow.TABLE, row -> row.building().equals(building.id())),
                "kind day_m3pd peak_hour_m3ph flow_lps");
    }

    /** From the dictating node back to the inlet. */
    public static CalculationTable path(Design design, Scope<PlumbingValues> building, String path) {
        List<PathStep> steps = new ArrayList<>(design.results(
                PathStep.TABLE,
                step -> step.building().equals(building.id()) && step.path().equals(path)));
        Collections.reverse(steps);
        return CalculationTable.of(
                TEXTS.text("table." + path),
                PathStep.TABLE,
                steps,
                "id fixture_count probability alpha flow_lps diameter_mm velocity_mps length_m gradient loss_m");
    }

    public static CalculationTable loops(Design design, Scope<PlumbingValues> building) {
        return CalculationTable.of(
                LoopResult.TABLE.label(),
                LoopResult.TABLE,
                design.results(LoopResult.TABLE, row -> row.building().equals(building.id())),
                "id circulation_lps loss_m throttle_m");
    }

    public static CalculationTable stacks(Design design, Scope<PlumbingValues> building) {
        return CalculationTable.of(
                StackResult.TABLE.label(),
                StackResult.TABLE,
                design.results(StackResult.TABLE, row -> row.building().equals(building.id())),
                "id top_node flow_lps diameter_mm capacity_lps vent_top_m");
    }

    /** The pipes that are in no stack. */
    public static CalculationTable gravity(Design design, Scope<PlumbingValues> building, PipeSystem system) {
        return CalculationTable.of(
                TEXTS.text("table.gravity", Pipework.mark(system)),
                PlumbingFlow.TABLE,
                design.pipes(building, system).stream()
                        .filter(pipe -> !Pipework.isUpright(pipe))
                        .map(design::flow)
                        .toList(),
                "id fixture_count flow_lps diameter_mm slope filling velocity_mps self_cleaning");
    }

    public static CalculationTable roofs(Design design, Scope<PlumbingValues> building) {
        return CalculationTable.of(
                RoofResult.TABLE.label(),
                RoofResult.TABLE,
                design.roofs(building).stream().map(design::result).toList(),
                "id flow_lps funnel_mm stack_mm critical_flow_lps");
    }

    public static CalculationTable sections(Design design) {
        return CalculationTable.of(
                SectionSupply.TABLE.label(),
                SectionSupply.TABLE,
                design.calculation().results(SectionSupply.TABLE),
                "id open_heads design_flow_lps required_head_m supply_head_m pump_head_m pump_flow_m3ph duration_minutes reserve_m3");
    }

    /** The dictating path, the other pipes that carry water, and the open heads; only those with rows. */
    public static List<CalculationTable> of(Design design, Scope<SprinklerValues> section) {
        return Stream.of(
                        chain(design, section, true),
                        chain(design, section, false),
                        CalculationTable.of(
                                OpenHead.TABLE.label(),
                                OpenHead.TABLE,
                                design.results(
                                        OpenHead.TABLE, head -> head.section().equals(section.id())),
                                "id area_m2 needed_head_m margin_m intensity_lpsm2"))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static CalculationTable chain(Design design, Scope<SprinklerValues> section, boolean dictating) {
        return CalculationTable.of(
                TEXTS.text(dictating ? "table.chain" : "table.others"),
                ChainStep.TABLE,
                design.results(
                        ChainStep.TABLE, step -> step.section().equals(section.id()) && step.dictating() == dictating),
                "node head_m discharge_lps flow_lps diameter_mm length_m k1 loss_m rise_m upstream_node upstream_head_m");
    }
}
