package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.water.model.balance.RingResult;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.water.sheets.design.SolvedCase;

/** The solution of a case. */
record BalancedFigures(SolvedCase solved, Map<String, RingResult> rings) implements SchemeFigures {
    private static final Messages TEXTS = Messages.of(BalancedFigures.class);

    @Override
    public String kind() {
        return "scheme";
    }

    private Optional<PipeResult> result(WaterPipe pipe) {
        return Optional.ofNullable(solved.pipes().get(pipe.getId()));
    }

    @Override
    public double flowLps(WaterPipe pipe) {
        return result(pipe).map(PipeResult::flowLps).orElse(Double.NaN);
    }

    @Override
    public Text ofPipe(WaterPipe pipe, int flowDecimals) {
        return result(pipe)
                .map(result -> TEXTS.text(
                        "scheme.flow",
                        Decimals.fixed(Math.abs(result.flowLps()), flowDecimals),
                        result.velocityMps(),
                        Math.abs(result.headlossM())))
                .orElse(Text.EMPTY);
    }

    @Override
    public List<Text> ofNode(NodeResult result) {
        return List.of(TEXTS.text("scheme.head", result.headM()), TEXTS.text("scheme.freeHead", result.freeHeadM()));
    }

    @Override
    public List<Text> ofRing(Ring ring) {
        return Stream.ofNullable(rings.get(ring.id()))
                .map(result -> TEXTS.text("scheme.misclosure", result.misclosureM()))
                .toList();
    }

    @Override
    public boolean dictates(WaterNode node) {
        return solved.dictates(node);
    }

    @Override
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        NodeResult result = solved.nodes().get(solved.summary().dictatingNode());
        if (result != null) {
            notes.add(TEXTS.text("scheme.note.dictating", result.id(), result.freeHeadM(), solved.dictatedHeadM()));
        }
        rings.values().stream()
                .mapToDouble(ring -> Math.abs(ring.misclosureM()))
                .max()
                .ifPresent(worstM -> notes.add(TEXTS.text("scheme.note.misclosure", worstM)));
        return notes;
    }
}
