package org.hydraft.documents.note;

import org.hydraft.core.output.GeneratorContext;

/** Writes one or more chapters of the note. Contributed to the extension point {@link #POINT}. */
public interface Chapter {
    String POINT = "org.hydraft.documents.chapters";

    /** Prints results and recorded steps, and calculates nothing. Writes nothing where the project has nothing for it. */
    void write(GeneratorContext context, Note note);
}
