package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.amount;
import static org.hydraft.water.documents.Words.say;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;

/** The flows and heads of one case. */
record CaseSection(GeneratorContext context, CaseResult result, Note note) {
    static final String HEADS = "water.heads";

    void write() {
        Calculation calculation = context.calculation();
        String caseId = result.id();
        note.section(say("case.section", Words.loadCase(calculation, caseId)));
        Map<String, PipeDesign> designs = calculation.resultsById(PipeDesign.TABLE, "");
        List<PipeResult> pipes = calculation.results(PipeResult.TABLE, caseId).stream()
                .filter(row -> designs.containsKey(row.id()))
                .toList();
        note.table(
                NoteTable.ofResults(say("case.pipes", caseId), PipeResult.TABLE, pipes, "id")
                        .number(say("pipes.length"), Unit.M.withDecimals(1), row -> designs.get(row.id())
                                .lengthM())
                        .text(say("case.size"), row -> size(designs.get(row.id())))
                        .results(PipeResult.TABLE, row -> row, "flow_lps", "velocity_mps", "headloss_m"),
                say("case.pipes.intro", note.nextTable()),
                Words.sayIf(pipes.stream().anyMatch(pipe -> pipe.flowLps() < 0), "signs"),
                pipes.stream()
                        .max(Comparator.comparingDouble(PipeResult::velocityMps))
                        .map(fastest -> say("case.fastest", amount(fastest.velocityMps(), Unit.MPS), fastest.id()))
                        .orElse(Text.EMPTY));
        List<PipeResult> devices = calculation.results(PipeResult.TABLE, caseId).stream()
                .filter(row -> !designs.containsKey(row.id()))
                .toList();
        note.table(
                NoteTable.of(say("case.devices", caseId), devices)
                        .text(say("case.device"), PipeResult::id)
                        .results(PipeResult.TABLE, row -> row, "flow_lps", "headloss_m"),
                say("case.devices.intro", note.nextTable()));
        Map<String, NodeResult> nodes = calculation.resultsById(NodeResult.TABLE, caseId);
        note.table(
                NoteTable.of(say("case.nodes", caseId), calculation.rows(WaterNode.class))
                        .text(say("element.water_nodes"), WaterNode::getId)
                        .results(NodeResult.TABLE, node -> nodes.get(node.getId()), "demand_lps")
                        .number(say("case.ground"), Unit.M, node -> calculation
                                .survey()
                                .groundM(node))
                        .results(NodeResult.TABLE, node -> nodes.get(node.getId()), "head_m", "free_head_m"),
                say("case.nodes.intro", note.nextTable()),
                dictating(nodes));
        note.steps(step -> step.topic().equals(HEADS) && step.caseId().equals(caseId), true);
        new Figures(context, note).addNetwork("scheme", drawings -> drawings.scheme(caseId), caseId);
    }

    private Text dictating(Map<String, NodeResult> nodes) {
        String node = result.dictatingNode();
        Double spareM = result.spareHeadM();
        if (node == null || spareM == null || !nodes.containsKey(node)) {
            return Text.EMPTY;
        }
        double shownCm = Math.round(Math.abs(spareM) * 100);
        String margin = spareM > 0 ? "case.spare" : "case.short";
        return say(
                shownCm == 0 ? "case.exact" : margin,
                node,
                amount(nodes.get(node).freeHeadM(), Unit.M),
                amount(Math.abs(spareM), Unit.M));
    }

    private static Text size(PipeDesign pipe) {
        return language -> (pipe.lines() > 1 ? pipe.lines() + "×" : "") + Unit.MM.figure(pipe.diameterMm(), language);
    }
}
