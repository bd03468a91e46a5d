package org.hydraft.core.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hydraft.core.schema.Synonyms;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.ForeignTables;
import org.hydraft.core.table.Limits;
import org.hydraft.core.table.TextTable;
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
            return catalogue.bind(officeTable(catalogue, office));
        }
        return builtIn.computeIfAbsent(catalogue, Catalogue::builtIn).stream()
                .map(catalogue.rowType()::cast)
                .toList();
    }

    /** Its columns may be headed by their labels, with their units. */
    private static TextTable officeTable(Catalogue<?> catalogue, Path file) {
        Synonyms known = new Synonyms(catalogue.columns().stream()
                .map(column -> new Synonyms.Term(column.name(), column.label(), column.unit())));
        TextTable text =
                Csv.read(catalogue.name(), file, heading -> known.find(heading).isPresent(), new Limits());
        List<String> names = text.columns().stream()
                .map(heading -> known.find(heading)
                        .filter(term -> !known.lacksUnit(heading))
                        .map(Synonyms.Term::name)
                        .orElse(heading))
                .toList();
        return new TextTable(text.name(), text.file(), names, text.rows(), text.decimalComma());
    }
}
