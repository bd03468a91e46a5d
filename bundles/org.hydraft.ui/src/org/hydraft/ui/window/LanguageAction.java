package org.hydraft.ui.window;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.file.Memory;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Words;

/** Chooses the language in which the window opens from now on. */
final class LanguageAction extends Action {
    private static final Messages TEXTS = Messages.of(LanguageAction.class);

    private final Memory memory;
    private final Optional<Language> language;

    private LanguageAction(Memory memory, Optional<Language> language) {
        super(
                language.map(TEXTS.text("language.own")::in).orElse(Words.of(TEXTS.text("language.system"))),
                AS_RADIO_BUTTON);
        this.memory = memory;
        this.language = language;
        setChecked(memory.language().equals(language));
    }

    static List<LanguageAction> all(Memory memory) {
        return Stream.concat(
                        Stream.of(Optional.<Language>empty()),
                        Arrays.stream(Language.values()).map(Optional::of))
                .map(language -> new LanguageAction(memory, language))
                .toList();
    }

    @Override
    public void run() {
        if (isChecked() && !memory.language().equals(language)) {
            memory.setLanguage(language);
            Language spoken = language.orElse(Words.language());
            Prompts.current()
                    .ask(
                            Text.of(TEXTS.text("language.title").in(spoken)),
                            Text.of(TEXTS.text("language.restart").in(spoken)),
                            List.of(Text.of(TEXTS.text("ok").in(spoken))));
        }
    }
}
