package org.hydraft.core.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.ProjectReader;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.TextTable;
import org.hydraft.model.project.Project;

/** A format that holds the tables of a project as text. Such a file may hold just some, to add to an open project. */
public interface TableFormat extends FileFormat {
    /** The tables of a file, with what was wrong or doubtful in it. */
    record Content(List<TextTable> tables, List<Fault> faults, List<Fault> warnings) {
        /** Empty, to be filled. */
        public Content() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        Reading read(Schema schema, Project beside) {
            Reading reading = ProjectReader.read(schema, tables, beside);
            // A cell that the format refused is told of once.
            Set<List<Object>> told = faults.stream()
                    .map(fault -> List.<Object>of(fault.origin(), fault.column()))
                    .collect(Collectors.toSet());
            Predicate<Fault> again = fault -> told.contains(List.<Object>of(fault.origin(), fault.column()));
            reading.faults().removeIf(again);
            reading.faults().addAll(0, faults);
            reading.warnings().addAll(0, warnings);
            reading.warnings().removeIf(again);
            return reading;
        }
    }

    /** @throws Refusal if the file cannot be read at all */
    Content content(Path file, Schema schema) throws IOException;

    @Override
    default Reading read(Path file, Schema schema) throws IOException {
        return content(file, schema).read(schema, Projects.create());
    }
}
