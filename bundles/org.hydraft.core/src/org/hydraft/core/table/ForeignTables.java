package org.hydraft.core.table;

import org.hydraft.model.project.ForeignRow;
import org.hydraft.model.project.ForeignTable;
import org.hydraft.model.project.ProjectFactory;

/** Keeps a table that no metamodel describes in the model, as it came. */
public final class ForeignTables {
    private ForeignTables() {}

    public static ForeignTable toModel(TextTable text) {
        ForeignTable table = ProjectFactory.eINSTANCE.createForeignTable();
        table.setName(text.name());
        table.getColumns().addAll(text.columns());
        for (TextTable.Row row : text.rows()) {
            while (table.getColumns().size() < row.cells().size()) {
                table.getColumns().add("");
            }
            ForeignRow kept = ProjectFactory.eINSTANCE.createForeignRow();
            row.cells().forEach(cell -> kept.getCells().add(text.decimalComma() ? withDecimalPoint(cell) : cell));
            table.getRows().add(kept);
        }
        return table;
    }

    /** Once the table has left its file, nothing else would say what the comma of {@code 1,234} is. */
    private static String withDecimalPoint(String cell) {
        return cell.matches("[+-]?\\d+,\\d+") ? cell.replace(',', '.') : cell;
    }

    public static TextTable toText(ForeignTable table) {
        return TextTable.of(
                table.getName(),
                table.getColumns(),
                table.getRows().stream().map(ForeignRow::getCells).toList());
    }
}
