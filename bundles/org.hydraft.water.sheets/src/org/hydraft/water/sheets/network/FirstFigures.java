package org.hydraft.water.sheets.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.water.model.balance.FirstFlow;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.sheets.design.SolvedCase;

/** The flows before balancing, which give no heads yet. */
record FirstFigures(SolvedCase solved, Map<String, FirstFlow> flows) implements SchemeFigures {
    private static final Messages TEXTS = Messages.of(FirstFigures.class);

    @Override
    public String kind() {
        return "distribution";
    }

    @Override
    public double flowLps(WaterPipe pipe) {
        return Optional.ofNullable(flows.get(pipe.getId()))
                .map(FirstFlow::flowLps)
                .orElse(Double.NaN);
    }

    @Override
    public Text ofPipe(WaterPipe pipe, int flowDecimals) {
        return Decimals.fixed(Math.abs(flowLps(pipe)), flowDecimals);
    }

    @Override
    public List<Text> ofNode(NodeResult result) {
        return List.of();
    }

    @Override
    public List<Text> ofRing(Ring ring) {
        return List.of();
    }

    @Override
    public boolean dictates(WaterNode node) {
        return false;
    }

    @Override
    public List<Text> notes() {
        return List.of(TEXTS.text("distribution.note"));
    }
}
