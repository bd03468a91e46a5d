package org.hydraft.tables.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.file.TableFormat;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.Synonyms;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.schema.Vocabulary;
import org.hydraft.core.table.HeaderRow;
import org.hydraft.core.table.Limits;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** A project as a workbook. A sheet is named after its table, and sheets that are no tables are passed over. */
public final class XlsxFormat implements TableFormat {
    /** The extension of a workbook's name. */
    public static final String EXTENSION = "xlsx";

    private static final Messages TEXTS = Messages.of(XlsxFormat.class);
    /** As the tables of a plug-in that is missing are named. */
    private static final Pattern TABLE_NAME = Pattern.compile("[a-z]++_[a-z][a-z0-9_]*+");

    @Override
    public Text label() {
        return TEXTS.text("label");
    }

    @Override
    public Content content(Path file, Schema schema) throws IOException {
        Vocabulary words = new Vocabulary(schema);
        Content content = new Content();
        Limits limits = new Limits();
        try (Parts parts = new Parts(file)) {
            Workbook workbook = new Workbook(parts);
            for (Workbook.Tab tab : workbook.tabs()) {
                String place = file + " [" + tab.name() + "]";
                Optional<String> name = tableOf(tab.name(), schema, words)
                        .or(() -> workbook.tabs().size() > 1
                                ? Optional.empty()
                                : tableOf(String.valueOf(file.getFileName()).replaceFirst("\\..*", ""), schema, words));
                if (name.isPresent()) {
                    SheetReader sheet = new SheetReader(workbook, place, limits);
                    parts.read(tab.part(), sheet::read);
                    add(
                            HeaderRow.tableOf(name.get(), place, sheet.rows(), words.headingsOf(name.get()), false),
                            sheet,
                            words,
                            content);
                } else {
                    words.tables().nearest(tab.name()).ifPresent(near -> content.warnings()
                            .add(Fault.inFile(place, 0, TEXTS.text("passedOver", near))));
                }
            }
            if (content.tables().isEmpty()) {
                List<String> names =
                        workbook.tabs().stream().map(Workbook.Tab::name).toList();
                content.warnings().add(Fault.inFile(file, 0, TEXTS.text("noTables", names)));
                Refusal.ifAny(content.warnings());
            }
        }
        return content;
    }

    private static Optional<String> tableOf(String sheet, Schema schema, Vocabulary words) {
        return words.tables()
                .find(sheet)
                .map(Synonyms.Term::name)
                .or(() -> Stream.concat(
                                schema.tables().stream().map(TableSchema::name),
                                schema.catalogues().stream().map(Catalogue::name))
                        .filter(name -> Sheet.nameFor(name).equalsIgnoreCase(sheet))
                        .findFirst())
                .or(() -> Optional.of(sheet).filter(TABLE_NAME.asMatchPredicate()));
    }

    private static void add(TextTable raw, SheetReader sheet, Vocabulary words, Content content) {
        TextTable table = words.standardise(raw, content.warnings());
        content.tables().add(table);
        Map<Integer, TextTable.Row> rows = new HashMap<>();
        if (!sheet.doubts().isEmpty()) {
            table.rows().forEach(row -> rows.put(row.number(), row));
        }
        for (SheetReader.Doubt doubt : sheet.doubts()) {
            if (rows.containsKey(doubt.row())
                    && doubt.column() < table.columns().size()) {
                String column = table.columns().get(doubt.column());
                if (words.columnsOf(table.name()).find(column).isPresent()) {
                    faultOf(doubt, table, rows.get(doubt.row()), column).ifPresent(content.faults()::add);
                }
            }
        }
    }

    /** A date belongs only in a column or a setting that is called one. */
    private static Optional<Fault> faultOf(SheetReader.Doubt doubt, TextTable table, TextTable.Row row, String column) {
        boolean isSetting = table.name().equals(ElementRef.SETTINGS);
        String id = row.cell(table.indexOf(isSetting ? "key" : "id"));
        if (doubt.cause() == SheetReader.Cause.DATE && (isSetting ? id : column).endsWith("date")) {
            return Optional.empty();
        }
        String address = XlsxText.letters(doubt.column()) + doubt.row();
        return Optional.of(new Fault(
                table.originOf(row),
                new ElementRef(table.name(), id),
                isSetting ? "" : column,
                TEXTS.text("cell." + doubt.cause().name().toLowerCase(Locale.ROOT), address, doubt.shown())));
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file) throws IOException {
        Vocabulary words = new Vocabulary(schema);
        SheetMaker maker = new SheetMaker(schema, Column::choices, Language.system());
        List<Sheet> sheets = new ArrayList<>();
        List<Fault> warnings = new ArrayList<>();
        for (TextTable table : ProjectWriter.tablesOf(schema, project)) {
            if (tableOf(Sheet.nameFor(table.name()), schema, words)
                    .filter(table.name()::equalsIgnoreCase)
                    .isPresent()) {
                sheets.add(maker.filled(table));
            } else {
                warnings.add(Fault.of(ElementRef.wholeTable(table.name()), "", TEXTS.text("leftOut")));
            }
        }
        if (sheets.isEmpty()) {
            sheets.add(maker.filled(TextTable.of(ElementRef.SETTINGS, List.of("key", "value"), List.of())));
        }
        SafeFile.write(file, out -> WorkbookWriter.write(sheets, out));
        return warnings;
    }
}
