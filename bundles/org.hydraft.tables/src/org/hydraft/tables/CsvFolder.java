package org.hydraft.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.TableFormat;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.Synonyms;
import org.hydraft.core.schema.Vocabulary;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.Limits;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** A project as a folder of CSV files, each named after its table. */
public final class CsvFolder implements TableFormat {
    private static final Messages TEXTS = Messages.of(CsvFolder.class);
    private static final String LEDGER = ".hydraft-tables";

    @Override
    public Text label() {
        return TEXTS.text("csvFolder");
    }

    @Override
    public Content content(Path folder, Schema schema) throws IOException {
        List<Path> interrupted = OutputFolder.interruptedCommit(folder, LEDGER);
        List<Path> files = interrupted.isEmpty() ? tableFiles(folder, schema) : interrupted;
        if (files.isEmpty()) {
            throw Refusal.badInput(Fault.inFile(folder, 0, TEXTS.text("noTables")));
        }
        Content content = contentOf(files, schema);
        if (!interrupted.isEmpty()) {
            content.warnings().add(Fault.inFile(folder, 0, TEXTS.text("interrupted")));
        }
        return content;
    }

    static Content contentOf(List<Path> files, Schema schema) {
        Vocabulary words = new Vocabulary(schema);
        Limits limits = new Limits();
        Content content = new Content();
        for (Path file : files) {
            try {
                String name = words.tableCalled(stemOf(file));
                content.tables()
                        .add(words.standardise(
                                Csv.read(name, file, words.headingsOf(name), limits), content.warnings()));
            } catch (Refusal refusal) {
                content.faults().addAll(refusal.faults());
            }
        }
        // Without one of the tables, every cell that names its rows would be a fault too.
        Refusal.ifAny(content.faults());
        return content;
    }

    private static String stemOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /**
     * Without the hidden files and lock files that spreadsheets and file managers leave. Text with tabs is saved as
     * {@code .txt} or {@code .tsv}, which count if they are named after a table.
     */
    private static List<Path> tableFiles(Path folder, Schema schema) throws IOException {
        Synonyms tables = new Vocabulary(schema).tables();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.~].*\\.(csv|tsv|txt)"))
                    .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                            || tables.find(stemOf(file)).isPresent())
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
        try (OutputFolder folder = OutputFolder.open(target, LEDGER)) {
            // Any other table there would become part of the project when the folder is read.
            List<String> ours = folder.earlierFiles();
            Refusal.ifAny(tableFiles(target, schema).stream()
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
