package org.hydraft.ui.window;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Session;

/** The dialogs of the Help menu. */
final class Help {
    private static final Messages TEXTS = Messages.of(Help.class);

    private Help() {}

    static void showAbout() {
        String version = Platform.getProduct()
                .getDefiningBundle()
                .getVersion()
                .toString()
                .replaceFirst("\\.[^.]*$", "");
        Text about = TEXTS.text(
                "about.text",
                version,
                Runtime.version(),
                Session.current().installation().home());
        Prompts.current().ask(TEXTS.text("about.title"), about, List.of(TEXTS.text("ok")));
    }

    static void showKeys() {
        Prompts.current().ask(TEXTS.text("keys.title"), TEXTS.text("keys.text"), List.of(TEXTS.text("ok")));
    }
}
