package org.hydraft.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.file.TableFormat;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** One table in a CSV file that is named after it, as is imported into an open project. */
public final class LoneTable implements TableFormat {
    @Override
    public Text label() {
        return Messages.of(LoneTable.class).text("loneTable");
    }

    @Override
    public Content content(Path file, Schema schema) {
        return CsvFolder.contentOf(List.of(file), schema);
    }

    @Override
    public boolean holdsProject() {
        return false;
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file) throws IOException {
        throw new IOException("One table cannot hold a project");
    }
}
