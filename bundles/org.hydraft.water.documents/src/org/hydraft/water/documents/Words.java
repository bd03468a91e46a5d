package org.hydraft.water.documents;

import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.demand.DesignLoads;

/** The wording that the chapters and the specification share. */
final class Words {
    static final Messages TEXTS = Messages.of(Words.class);
    /** A head count or a whole length. */
    static final Unit WHOLE = Unit.NONE.withDecimals(0);

    private Words() {}

    static Text say(String key, Object... arguments) {
        return TEXTS.text(key, arguments);
    }

    static Text sayIf(boolean holds, String key, Object... arguments) {
        return holds ? say(key, arguments) : Text.EMPTY;
    }

    /** A figure with its unit, which no line break parts. */
    static Text amount(double value, Unit unit) {
        Unit fine = unit.decimals() == 0 && Math.abs(value) < 100 ? unit.withDecimals(-1) : unit;
        return language -> fine.quantity(value).in(language).replace(' ', '\u00a0');
    }

    /** Hour 9 is "9–10". */
    static Text hour(int hour) {
        return Text.of(hour + "–" + (hour + 1));
    }

    /** The name of a case with its kind, which says more than an id. */
    static Text loadCase(Calculation calculation, String caseId) {
        return calculation
                .result(DesignLoads.KEY)
                .flatMap(loads -> loads.find(caseId))
                .map(load -> say("case." + load.kind().getLiteral()))
                .<Text>map(kind -> language -> say(
                                kind.in(language).equalsIgnoreCase(caseId) ? "case.named" : "case.ofKind", caseId, kind)
                        .in(language))
                .orElse(say("case.named", caseId));
    }
}
