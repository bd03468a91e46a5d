package org.hydraft.core.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** A kind of file that holds a project. Contributed to the extension point {@code org.hydraft.core.formats}. */
public interface FileFormat {
    /** What a file dialog calls it. */
    Text label();

    /** @throws Refusal if the file cannot be read at all; faults of single rows are in the reading */
    Reading read(Path file, Schema schema) throws IOException;

    /**
     * Leaves the old file as it was if it fails.
     *
     * @return a warning for each thing that the format cannot hold
     */
    List<Fault> write(Project project, Schema schema, Path file) throws IOException;

    /** The same, for a format that holds what is calculated too. It asks for the calculation only if it needs it. */
    default List<Fault> write(Project project, Schema schema, Path file, Supplier<Calculation> calculation)
            throws IOException {
        return write(project, schema, file);
    }

    /** False for a format that is only read. */
    default boolean holdsProject() {
        return true;
    }
}
