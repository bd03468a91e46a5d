package org.hydraft.ui.window;

import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.part.Prompts;

/** The dialogs of the Help menu. */
final class Help {
    private static final Messages TEXTS = Messages.of(Help.class);

    private Help() {}

    static void showKeys() {
        Prompts.current().ask(TEXTS.text("keys.title"), TEXTS.text("keys.text"), List.of(TEXTS.text("ok")));
    }
}
