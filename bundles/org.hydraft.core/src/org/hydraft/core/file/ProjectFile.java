package org.hydraft.core.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.Limits;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** The {@code .hydraft} file: the project's tables as XML, one row to a line. */
public final class ProjectFile implements TableFormat {
    public static final String EXTENSION = "hydraft";
    /** Raised when an older Hydraft would misread a file. A new table or column needs no new version. */
    public static final int FORMAT_VERSION = 1;

    @Override
    public Text label() {
        return Messages.of(ProjectFile.class).text("label");
    }

    @Override
    public Content content(Path file, Schema schema) throws IOException {
        new Limits().scanRowTags(file);
        return new Content(ProjectXmlReader.read(file.toString(), Limits.bytesOf(file)), List.of(), List.of());
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file) throws IOException {
        SafeFile.write(file, out -> ProjectXmlWriter.write(ProjectWriter.tablesOf(schema, project), schema, out));
        return List.of();
    }
}
