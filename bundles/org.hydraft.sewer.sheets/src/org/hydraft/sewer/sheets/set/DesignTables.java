package org.hydraft.sewer.sheets.set;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.results.BlockResult;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachFlow;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.sewer.model.results.TownFlow;
import org.hydraft.sewer.model.results.TrenchResult;
import org.hydraft.sewer.sheets.SewerWords;
import org.hydraft.sewer.sheets.draw.Network;

/** The textbook's tables of flows and of the hydraulic design. Reaches go collector by collector. */
final class DesignTables {
    private static final Messages TEXTS = Messages.of(DesignTables.class);

    private record Row(Reach reach, ReachResult pipe) {}

    private final Network network;
    private final Calculation calculation;
    private final List<Reach> reaches;

    DesignTables(Network network) {
        this.network = network;
        calculation = network.calculation();
        reaches = network.tree().collectors().stream().flatMap(List::stream).toList();
    }

    List<Block> flows() {
        return Stream.of(town(), catchments(), reachFlows())
                .filter(table -> !table.isEmpty())
                .map(Block.class::cast)
                .toList();
    }

    private SheetTable town() {
        Columns<TownFlow> table = new Columns<TownFlow>(TownFlow.TABLE.label(), 15)
                .text(TEXTS.text("source"), 73, SewerWords::flow)
                .number(Columns.heading(TownFlow.TABLE, "daily_flow_m3pd"), 28, 1, TownFlow::dailyFlowM3pd)
                .number(Columns.heading(TownFlow.TABLE, "mean_flow_lps"), 28, 2, TownFlow::meanFlowLps)
                .number(Columns.heading(TownFlow.TABLE, "peak_hour_m3ph"), 28, 1, TownFlow::peakHourM3ph)
                .number(Columns.heading(TownFlow.TABLE, "peak_flow_lps"), 28, 2, TownFlow::peakFlowLps);
        calculation.results(TownFlow.TABLE).forEach(flow -> table.add(ElementRef.NONE, flow));
        return table.table();
    }

    private SheetTable catchments() {
        Catchments all = calculation.result(Catchments.KEY).orElse(new Catchments(List.of(), 0, 0));
        Map<String, BlockResult> flows = calculation.resultsById(BlockResult.TABLE, "");
        Columns<Catchments.Part> table = new Columns<Catchments.Part>(BlockResult.TABLE.label(), 15)
                .text(Columns.heading(BlockResult.TABLE, "id"), 37, part -> Text.of(part.side()))
                .text(Columns.heading(ReachFlow.TABLE, "id"), 37, part -> Text.of(part.pipe()))
                .number(Columns.heading(BlockResult.TABLE, "area_ha"), 37, 2, Catchments.Part::areaHa)
                .number(Columns.heading(SewerSummary.TABLE, "runoff_modulus_lpsha"), 37, 3, part -> all.modulusLpsha())
                .number(Columns.heading(BlockResult.TABLE, "mean_flow_lps"), 37, 2, part -> flows.get(part.side())
                        .meanFlowLps());
        all.parts().forEach(part -> table.add(part.element(), part));
        return table.table();
    }

    private SheetTable reachFlows() {
        Columns<ReachFlow> table = new Columns<ReachFlow>(ReachFlow.TABLE.label(), 20)
                .text(Columns.heading(ReachFlow.TABLE, "id"), 29, flow -> Text.of(flow.id()))
                .number(TEXTS.text("wayside"), 20, 2, ReachFlow::waysideLps)
                .number(TEXTS.text("lateral"), 20, 2, ReachFlow::lateralLps)
                .number(TEXTS.text("transit"), 20, 2, ReachFlow::transitLps)
                .number(TEXTS.text("total"), 20, 2, ReachFlow::meanFlowLps)
                .group(Columns.heading(ReachFlow.TABLE, "mean_flow_lps"), 4)
                .number(Columns.heading(ReachFlow.TABLE, "peak_factor"), 26, 3, ReachFlow::peakFactor)
                .number(Columns.heading(ReachFlow.TABLE, "point_flow_lps"), 25, 2, ReachFlow::pointFlowLps)
                .number(Columns.heading(ReachFlow.TABLE, "design_flow_lps"), 25, 2, ReachFlow::designFlowLps);
        Map<String, ReachFlow> flows = calculation.resultsById(ReachFlow.TABLE, "");
        reaches.forEach(reach -> table.add(reach.element(), flows.get(reach.id())));
        return table.table();
    }

    SheetTable design() {
        Text upper = TEXTS.text("upper");
        Text lower = TEXTS.text("lower");
        Columns<Row> table = new Columns<Row>(Text.EMPTY, 20)
                .text(Columns.heading(ReachResult.TABLE, "id"), 26, row -> Text.of(row.reach.id()))
                .text(upper, 22, row -> Text.of(row.reach.from().id()))
                .text(lower, 22, row -> Text.of(row.reach.to().id()))
                .group(Columns.heading(ManholeResult.TABLE, "id"), 2)
                .number(Columns.heading(TrenchResult.TABLE, "length_m"), 20, 2, row -> row.reach.lengthM())
                .number(Columns.heading(ReachResult.TABLE, "design_flow_lps"), 25, 2, row -> row.pipe.designFlowLps())
                .text(
                        Columns.heading(ReachResult.TABLE, "diameter_mm"),
                        20,
                        row -> Decimals.brief(row.pipe.diameterMm()))
                .number(Columns.heading(ReachResult.TABLE, "slope"), 20, 5, row -> row.pipe.slope())
                .number(Columns.heading(ReachResult.TABLE, "velocity_mps"), 22, 2, row -> row.pipe.velocityMps())
                .number(Columns.heading(ReachResult.TABLE, "filling"), 23, 2, row -> row.pipe.filling())
                .number(TEXTS.text("fall"), 18, 3, row -> row.pipe.invertStartM() - row.pipe.invertEndM())
                .number(upper, 19, 2, row -> row.reach.from().groundM())
                .number(lower, 19, 2, row -> row.reach.to().groundM())
                .group(Columns.heading(IntermediateManhole.TABLE, "ground_m"), 2)
                .number(upper, 19, 3, row -> row.pipe.invertStartM())
                .number(lower, 19, 3, row -> row.pipe.invertEndM())
                .group(Columns.heading(IntermediateManhole.TABLE, "invert_m"), 2)
                .number(upper, 18, 2, row -> row.pipe.depthStartM())
                .number(lower, 18, 2, row -> row.pipe.depthEndM())
                .group(Columns.heading(IntermediateManhole.TABLE, "depth_m"), 2)
                .text(
                        TEXTS.text("broken"),
                        45,
                        row -> row.pipe.status().equals("ok") ? Text.EMPTY : SewerWords.status(row.pipe.status()));
        reaches.forEach(reach ->
                table.add(reach.element(), new Row(reach, network.laid(reach).orElseThrow())));
        return table.table();
    }
}
