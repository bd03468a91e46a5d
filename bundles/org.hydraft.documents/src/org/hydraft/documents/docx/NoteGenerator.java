package org.hydraft.documents.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.hydraft.core.output.Generator;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.text.Messages;
import org.hydraft.documents.note.Block;
import org.hydraft.documents.note.Note;
import org.hydraft.model.project.TitleBlock;

/** Writes {@code note.docx}. */
public final class NoteGenerator implements Generator {
    @Override
    public void generate(GeneratorContext context, OutputFolder folder) throws IOException {
        context.progress().report(Messages.of(NoteGenerator.class).text("title"), 0);
        List<Block> note = Note.of(context);
        if (!note.isEmpty()) {
            try (OutputStream out = folder.create("note.docx")) {
                Docx.write(
                        note,
                        context.calculation().settings(TitleBlock.class),
                        context.language(),
                        context.progress(),
                        out);
            }
        }
    }
}
