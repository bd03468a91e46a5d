package org.hydraft.sewer.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.sewer.model.network.BlockSide;
import org.hydraft.sewer.model.network.SewerPackage.Literals;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.sheets.SewerDrawings;
import org.hydraft.sewer.ui.profile.Lock;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.ResultStyle;

/** What the sewers add to the editor kit. */
final class SewerField implements NetworkField, ResultStyle {
    private static final Messages TEXTS = Messages.of(SewerField.class);
    private static final String FLOW = "sewer_pipe_results.design_flow_lps";

    private final NetworkRules rules = new SewerRules();
    private final List<Kind> kinds = List.of(
            kind(Literals.SEWER_PIPE, "reach"),
            kind(Literals.MANHOLE, "manhole"),
            kind(Literals.BLOCK_SIDE, "block"),
            kind(Literals.PLANT, "plant"),
            kind(Literals.YARD_SEWER, "yard"));

    private static Kind kind(EClass type, String name) {
        return new Kind(type, TEXTS.text(name), TEXTS.text(name + ".hint"), name);
    }

    @Override
    public NetworkRules rules() {
        return rules;
    }

    @Override
    public List<Kind> kinds() {
        return kinds;
    }

    @Override
    public ResultStyle style() {
        return this;
    }

    @Override
    public Text nameOf(Element element) {
        return element instanceof BlockSide side
                ? TEXTS.text("block.named", Objects.toString(side.getBlock(), ""))
                : NetworkField.super.nameOf(element);
    }

    @Override
    public Optional<Profiler> profiler() {
        return Optional.of(SewerDrawings::between);
    }

    @Override
    public List<Operation> operations() {
        return List.of(
                new Operation(
                        TEXTS.text("unlock"),
                        row -> row instanceof SewerPipe pipe && Lock.anyOf(pipe),
                        (pipes, edits) -> pipes.forEach(pipe -> Lock.releaseAll((SewerPipe) pipe))),
                new Operation(
                        TEXTS.text("serve"),
                        BlockSide.class::isInstance,
                        (blocks, edits) -> blocks.forEach(block -> Blocks.serve(block, edits.project()))));
    }

    @Override
    public Look look() {
        return new Look("sewer_pipe_results.depth_end_m", "", List.of("sewer_pipes.diameter_mm", FLOW));
    }

    @Override
    public String flow() {
        return FLOW;
    }

    @Override
    public Optional<Text> symbol(String measure) {
        return TEXTS.find(measure);
    }
}
