package org.hydraft.ui.session;

import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The language of the window. It is fixed when the window opens. */
public final class Words {
    private Words() {}

    public static Language language() {
        return Language.system();
    }

    public static String of(Text text) {
        return text.in(language());
    }

    /** A text from the messages of the package of that class. */
    public static String of(Class<?> neighbour, String key, Object... arguments) {
        return of(Messages.of(neighbour).text(key, arguments));
    }
}
