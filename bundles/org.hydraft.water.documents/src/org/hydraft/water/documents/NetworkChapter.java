package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.say;
import static org.hydraft.water.documents.Words.sayIf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Chapter;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.balance.FirstFlow;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.demand.NodalDemand;
import org.hydraft.water.model.demand.NodeShare;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.water.model.sizing.PressureResult;

/** The hydraulic calculation of the network: its cases and demands, its pipes, and the flows and heads of each case. */
public final class NetworkChapter implements Chapter {
    /** So many cases stand side by side in one table. */
    private static final int CASES_ABREAST = 4;

    @Override
    public void write(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.chapter(say("network"));
        cases(calculation, note);
        nodalDemands(calculation, note);
        firstFlows(context, note);
        new PipeSection(calculation, note).write();
        if (!calculation.results(PipeResult.TABLE).isEmpty()) {
            new BalancingSection(calculation, note).write();
            calculation.results(CaseResult.TABLE).forEach(result -> new CaseSection(context, result, note).write());
            comparison(context, note);
        }
    }

    private static void cases(Calculation calculation, Note note) {
        note.section(say("cases"));
        List<CaseLoad> loads =
                calculation.result(DesignLoads.KEY).map(DesignLoads::cases).orElse(List.of());
        boolean tower = !calculation.rows(Tower.class).isEmpty();
        note.table(
                NoteTable.of(say("cases.table"), loads)
                        .text(say("element.water_cases"), load -> Words.loadCase(calculation, load.id()))
                        .text(say("hours"), load -> Words.hour(load.hour()))
                        .number(say("cases.station"), Unit.LPS, CaseLoad::pumpLps)
                        .number(say("cases.tower"), Unit.LPS, load -> tower ? load.towerLps() : null),
                say("cases.intro", note.nextTable()),
                sayIf(tower, "cases.towerSign"));
        note.steps(Topics.CASES);
    }

    private static void nodalDemands(Calculation calculation, Note note) {
        note.section(say("nodal"));
        List<NodeShare> shares = calculation.results(NodeShare.TABLE);
        note.paragraph(sayIf(!shares.isEmpty(), "nodal.intro"));
        note.steps(Topics.NODAL);
        Set<String> sharing = shares.stream().map(NodeShare::id).collect(Collectors.toSet());
        NoteTable<WaterNode> table = NoteTable.of(
                say("nodal.shares"),
                calculation.rows(WaterNode.class).stream()
                        .filter(node -> sharing.contains(node.getId()))
                        .toList());
        table.text(say("element.water_nodes"), WaterNode::getId);
        for (Zone zone : calculation.rows(Zone.class)) {
            Map<String, NodeShare> inZone = shares.stream()
                    .filter(share -> share.zone().equals(zone.getId()))
                    .collect(Collectors.toMap(NodeShare::id, share -> share));
            table.group(say("nodal.zone", zone.getId()))
                    .figure(
                            say("nodal.by." + zone.getSpread().getLiteral()),
                            Unit.NONE.withDecimals(1),
                            node -> inZone.containsKey(node.getId())
                                    ? inZone.get(node.getId()).weight()
                                    : null)
                    .summed()
                    .results(NodeShare.TABLE, node -> inZone.get(node.getId()), "share_pct")
                    .summed();
        }
        note.table(table, say("nodal.shares.intro", note.nextTable()));
        for (List<String> caseIds :
                abreast(calculation.results(NodalDemand.TABLE).stream().map(NodalDemand::caseId), CASES_ABREAST - 1)) {
            note.table(demands(calculation, caseIds), say("nodal.table.intro", note.nextTable()));
        }
    }

    private static NoteTable<WaterNode> demands(Calculation calculation, List<String> caseIds) {
        Set<String> drawing = calculation.results(NodalDemand.TABLE).stream()
                .filter(row -> row.demandLps() != 0)
                .map(NodalDemand::id)
                .collect(Collectors.toSet());
        NoteTable<WaterNode> table = NoteTable.of(
                        say("nodal.table"),
                        calculation.rows(WaterNode.class).stream()
                                .filter(node -> drawing.contains(node.getId()))
                                .toList())
                .text(say("element.water_nodes"), WaterNode::getId);
        for (String caseId : caseIds) {
            Map<String, NodalDemand> rows = calculation.resultsById(NodalDemand.TABLE, caseId);
            table.group(say("case.heading", caseId));
            for (String name : List.of("zones_lps", "enterprises_lps", "fire_lps", "given_lps", "demand_lps")) {
                RecordColumn column = NodalDemand.TABLE.column(name).orElseThrow();
                table.figure(
                                say("nodal." + name),
                                Unit.LPS,
                                node -> rows.containsKey(node.getId())
                                                && column.value(rows.get(node.getId())) instanceof Double flow
                                                && flow != 0
                                        ? flow
                                        : null)
                        .summed();
            }
        }
        return table;
    }

    private static void firstFlows(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.section(say("first"));
        for (List<String> caseIds :
                abreast(calculation.results(FirstFlow.TABLE).stream().map(FirstFlow::caseId), CASES_ABREAST)) {
            NoteTable<WaterPipe> table = NoteTable.of(say("first.table"), calculation.rows(WaterPipe.class))
                    .text(say("element.water_pipes"), WaterPipe::getId)
                    .inputs(calculation, pipe -> pipe, "from", "to")
                    .group(say("first.flows"));
            for (String caseId : caseIds) {
                Map<String, FirstFlow> flows = calculation.resultsById(FirstFlow.TABLE, caseId);
                table.figure(
                        Text.of(caseId),
                        Unit.LPS,
                        pipe -> flows.containsKey(pipe.getId())
                                ? flows.get(pipe.getId()).flowLps()
                                : null);
            }
            note.table(table, say("first.intro", note.nextTable()), say("signs"));
        }
        calculation.results(FirstFlow.TABLE).stream()
                .map(FirstFlow::caseId)
                .distinct()
                .forEach(caseId -> new Figures(context, note)
                        .addNetwork("first", drawings -> drawings.firstDistribution(caseId), caseId));
    }

    private static void comparison(GeneratorContext context, Note note) {
        Calculation calculation = context.calculation();
        note.section(say("heads"));
        note.table(
                NoteTable.ofResults(
                                say("heads.table"),
                                CaseResult.TABLE,
                                calculation.results(CaseResult.TABLE).stream()
                                        .filter(each -> each.dictatingNode() != null)
                                        .toList(),
                                "id",
                                "dictating_node",
                                "spare_head_m",
                                "max_free_head_m")
                        .number(say("heads.energyUse"), Unit.NONE.withDecimals(3), CaseResult::energyUse),
                say("heads.intro", note.nextTable()));
        note.steps(CaseSection.HEADS);

        note.table(
                NoteTable.ofResults(
                        say("pressure.table"),
                        PressureResult.TABLE,
                        calculation.results(PressureResult.TABLE),
                        "id",
                        "max_free_head_m",
                        "governing_case",
                        "pressure_mpa",
                        "pressure_class",
                        "rated_mpa"),
                say("pressure.intro", note.nextTable()));
        new Figures(context, note).addProfiles();
    }

    private static List<List<String>> abreast(Stream<String> caseIds, int most) {
        List<String> all = caseIds.distinct().toList();
        return IntStream.iterate(0, first -> first < all.size(), first -> first + most)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + most)))
                .toList();
    }
}
