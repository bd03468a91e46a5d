package org.hydraft.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.FileFormat;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.schema.ProjectReader;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** A project as a folder of CSV files, each named after its table. */
public final class CsvFolder implements FileFormat {
    private static final Messages TEXTS = Messages.of(CsvFolder.class);

    @Override
    public Text label() {
        return TEXTS.text("csvFolder");
    }

    @Override
    public Reading read(Path folder, Schema schema) throws IOException {
        List<Path> files = csvFiles(folder);
        if (files.isEmpty()) {
            throw Refusal.badInput(Fault.inFile(folder, 0, TEXTS.text("noTables")));
        }
        List<TextTable> tables = new ArrayList<>();
        List<Fault> unreadable = new ArrayList<>();
        for (Path file : files) {
            try {
                tables.add(Csv.read(file));
            } catch (Refusal refusal) {
                unreadable.addAll(refusal.faults());
            }
        }
        Refusal.ifAny(unreadable);
        return ProjectReader.read(schema, tables);
    }

    /** Without the hidden files and lock files that spreadsheets and file managers leave. */
    private static List<Path> csvFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.~].*\\.csv"))
                    .filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path target) throws IOException {
        List<TextTable> tables = ProjectWriter.tablesOf(schema, project);
        if (tables.isEmpty()) {
            tables = List.of(TextTable.of(ElementRef.SETTINGS, List.of("key", "value"), List.of()));
        }
        try (OutputFolder folder = OutputFolder.open(target, ".hydraft-tables")) {
            // Any other table there would become part of the project when the folder is read.
            List<String> ours = folder.earlierFiles();
            Refusal.ifAny(csvFiles(target).stream()
                    .filter(file -> !ours.contains(file.getFileName().toString()))
                    .map(file -> Fault.inFile(file, 0, TEXTS.text("otherTable")))
                    .toList());
            for (TextTable table : tables) {
                Csv.write(
                        folder.create(fileName(table)),
                        table.columns(),
                        table.rows().stream().map(row -> cells(table, row)));
            }
            folder.commit();
        }
        return List.of();
    }

    private static String fileName(TextTable table) {
        return table.name().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^[.~]|^$", "_") + ".csv";
    }

    private static List<String> cells(TextTable table, TextTable.Row row) {
        return IntStream.range(0, table.columns().size()).mapToObj(row::cell).toList();
    }
}
