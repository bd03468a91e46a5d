package org.hydraft.ui.file;

import org.hydraft.core.Installation;
import org.hydraft.core.text.Messages;
import org.hydraft.tables.xlsx.Template;
import org.hydraft.tables.xlsx.XlsxFormat;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** Writes the empty workbook of a field where the user wants it. */
public final class Templates {
    private static final Messages TEXTS = Messages.of(Templates.class);

    private Templates() {}

    public static void chooseAndCreate(Session session, Template template) {
        Installation installation = session.installation();
        var kind = Prompts.FileKind.of(installation.formats().labelOf(XlsxFormat.EXTENSION), XlsxFormat.EXTENSION);
        Prompts.current()
                .fileToSave(TEXTS.text("template"), kind, template.field())
                .ifPresent(file -> {
                    template.create(installation, Words.language(), file);
                    Parts.say(TEXTS.text("templateWritten", file));
                });
    }
}
