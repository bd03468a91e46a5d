package org.hydraft.water.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Results;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.ResultStyle;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;

/** Flows, velocities and heads on the plan. */
final class WaterStyle implements ResultStyle {
    private static final Messages TEXTS = Messages.of(WaterStyle.class);
    private static final String SIZE = "water_pipes.diameter_mm";
    private static final String FLOW = "water_pipe_results.flow_lps";
    private static final String FREE_HEAD = "water_node_results.free_head_m";

    @Override
    public Look look() {
        return new Look("water_pipe_results.velocity_mps", "", List.of(SIZE, FLOW, FREE_HEAD));
    }

    @Override
    public String flow() {
        return FLOW;
    }

    @Override
    public boolean isDirected(String measure) {
        return measure.equals(FLOW) || measure.equals("water_pipe_results.headloss_m");
    }

    @Override
    public Optional<Text> symbol(String measure) {
        return TEXTS.find(measure);
    }

    /** The flow is that of all the parallel lines, so the size says how many there are. */
    @Override
    public Optional<Text> symbol(String measure, Element element) {
        return measure.equals(SIZE) && element instanceof WaterPipe pipe && pipe.getLines() > 1
                ? Optional.of(Text.join("×", List.of(Text.of(Integer.toString(pipe.getLines())), TEXTS.text(SIZE))))
                : symbol(measure);
    }

    @Override
    public Optional<Decisive> decisive(Results results, String caseId) {
        return results.results(CaseResult.TABLE).stream()
                .filter(result -> result.id().equals(caseId))
                .flatMap(result -> Optional.ofNullable(result.dictatingNode()).stream())
                .map(id -> new Decisive(
                        new ElementRef(NodeResult.TABLE.about(), Objects.requireNonNull(id)), TEXTS.text("dictating")))
                .findFirst();
    }
}
