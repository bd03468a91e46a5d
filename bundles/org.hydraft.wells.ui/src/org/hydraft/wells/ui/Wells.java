package org.hydraft.wells.ui;

import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.input.DeviceKind;

/** What the parts of this package share. */
final class Wells {
    private static final Messages TEXTS = Messages.of(Wells.class);

    private Wells() {}

    static Text say(String key, Object... arguments) {
        return TEXTS.text(key, arguments);
    }

    static String words(String key, Object... arguments) {
        return Words.of(say(key, arguments));
    }

    static Text nameOf(DeviceKind kind) {
        return Messages.of(DeviceKind.class).text("kind." + kind.getLiteral());
    }

    /** It may be stale. */
    static Optional<Detailing> of(Session session) {
        return session.calculation().flatMap(calculation -> calculation.result(Detailing.KEY));
    }

    static boolean areFresh(Session session) {
        return !session.isStale() && of(session).isPresent();
    }
}
