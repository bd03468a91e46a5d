package org.hydraft.wells.sheets;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Pen;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.input.DeviceKind;

/** The texts and pens of these sheets. */
final class Words {
    private static final Messages TEXTS = Messages.of(Words.class);

    static final Pen FITTINGS = Pen.on(say("layer.fittings")).weight(0.5);
    static final Pen PIPES = Pen.on(say("layer.pipes")).weight(0.5);
    static final Pen CHAMBERS = Pen.on(say("layer.chambers"));
    static final Pen BROKEN = Pen.on(say("layer.broken")).weight(0.7).colour(Pen.RED);

    private Words() {}

    static Text say(String key, Object... arguments) {
        return TEXTS.text(key, arguments);
    }

    static Text whole(long number) {
        return Text.of(Long.toString(number));
    }

    /** Empty where there is no figure. */
    static Text figure(@Nullable Double value, int decimals) {
        return value == null ? Text.EMPTY : Decimals.fixed(value, decimals);
    }

    /** What leaves a well by an outlet. */
    static Text outlet(Outlet outlet) {
        DeviceKind device = outlet.device();
        return say(
                device == null ? "outlet.pipe" : "outlet." + device.getLiteral(),
                outlet.port().dnMm());
    }
}
