package org.hydraft.core.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.ForeignTables;
import org.hydraft.model.project.ForeignTable;
import org.hydraft.model.project.Project;

/** Finds the rows of a catalogue: the project's own table of that name, else the office's file, else the built-in. */
public final class Catalogues {
    private final Path officeFolder;
    private final Map<Catalogue<?>, List<?>> builtIn = new ConcurrentHashMap<>();

    public Catalogues(Path officeFolder) {
        this.officeFolder = officeFolder;
    }

    public <R extends Record> List<R> rows(Catalogue<R> catalogue, Project project) {
        for (ForeignTable own : project.getForeignTables()) {
            if (own.getName().equalsIgnoreCase(catalogue.name())) {
                return catalogue.bind(ForeignTables.toText(own));
            }
        }
        Path office = officeFolder.resolve(catalogue.name() + ".csv");
        if (Files.exists(office)) {
            return catalogue.bind(Csv.read(office));
        }
        return builtIn.computeIfAbsent(catalogue, Catalogue::builtIn).stream()
                .map(catalogue.rowType()::cast)
                .toList();
    }
}
