package org.hydraft.sewer.sheets;

import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.network.UtilityKind;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.TownFlow;

/** The codes of the result tables, in words. */
public final class SewerWords {
    private static final Messages TEXTS = Messages.of(SewerWords.class);
    private static final Messages CODES = Messages.of(ReachResult.class);

    private SewerWords() {}

    public static Text status(String status) {
        return Text.join(
                ", ",
                Stream.of(status.split(" "))
                        .map(rule -> CODES.text("status." + rule))
                        .toList());
    }

    public static Text utility(String kind) {
        return Messages.of(UtilityKind.class).text("kind." + kind);
    }

    public static Text manhole(String kind) {
        return CODES.text("kind." + kind);
    }

    public static Text drop(String type) {
        return CODES.text("drop." + type);
    }

    public static Text flow(TownFlow flow) {
        return TEXTS.text("flow." + flow.kind(), flow.plant());
    }
}
