package org.hydraft.ui.network.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.plan.Snap;

/** Asks for a fixed number of points, one prompt to each, and hands them on. */
public final class PickTool extends PointTool {
    private final List<Text> prompts;
    private final Predicate<Snap> wanted;
    private final Consumer<List<Snap>> receiver;
    private final List<Snap> picked = new ArrayList<>();

    /** @param wanted a click elsewhere is ignored */
    public PickTool(PlanPart part, List<Text> prompts, Predicate<Snap> wanted, Consumer<List<Snap>> receiver) {
        super(part);
        this.prompts = prompts;
        this.wanted = wanted;
        this.receiver = receiver;
    }

    @Override
    Optional<PlanPoint> anchor() {
        return picked.isEmpty()
                ? Optional.empty()
                : Optional.of(picked.get(picked.size() - 1).point());
    }

    @Override
    void accept(Snap snap) {
        if (wanted.test(snap)) {
            picked.add(snap);
        }
        if (picked.size() == prompts.size()) {
            quit();
            receiver.accept(List.copyOf(picked));
        }
    }

    @Override
    void back() {
        anchor().ifPresent(last -> picked.remove(picked.size() - 1));
    }

    @Override
    public Text prompt() {
        return prompts.get(Math.min(picked.size(), prompts.size() - 1));
    }
}
