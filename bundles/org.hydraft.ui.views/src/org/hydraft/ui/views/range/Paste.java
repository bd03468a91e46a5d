package org.hydraft.ui.views.range;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.HeaderRow;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.Edit;
import org.hydraft.ui.views.content.Entry;
import org.hydraft.ui.views.content.TableModel;

/**
 * Puts a block of cells from a spreadsheet into a table. A block under headings goes by them, and by ids if it has
 * them; any other goes where the cursor is. Rows are added as needed, and calculated columns are passed over.
 */
public final class Paste {
    private static final Messages TEXTS = Messages.of(Paste.class);

    private final ArrangedTable table;
    private final List<List<String>> block;
    private final Language language;

    public Paste(ArrangedTable table, String clipboard, Language language) {
        this.table = table;
        this.language = language;
        this.block = fromHeadings(SpreadsheetText.read(clipboard));
    }

    /** Drops a title above the headings, and the empty rows below them. A block without headings stays whole. */
    private List<List<String>> fromHeadings(List<List<String>> lines) {
        for (int i = 0; i < Math.min(HeaderRow.WITHIN_ROWS, lines.size() - 1); i++) {
            if (isHeadings(lines.get(i)) && (i == 0 || filled(lines.get(i)) > 1)) {
                List<List<String>> rest =
                        lines.stream().skip(i).filter(line -> filled(line) > 0).toList();
                // A template has a row of labels over the row of names.
                boolean twice = rest.size() > 2 && filled(rest.get(1)) > 1 && isHeadings(rest.get(1));
                return twice ? rest.subList(1, rest.size()) : rest;
            }
            if (filled(lines.get(i)) > 1) {
                break;
            }
        }
        return lines;
    }

    private static long filled(List<String> line) {
        return line.stream().filter(text -> !Cells.trim(text).isEmpty()).count();
    }

    /** At least half of the row names columns, so that one mistyped heading is reported as that. */
    private boolean isHeadings(List<String> line) {
        long known = line.stream().filter(text -> columnCalled(text) >= 0).count();
        return known > 0 && 2 * known >= filled(line);
    }

    public Edit into(List<CellRange> selection) throws BadEntries {
        if (block.isEmpty()) {
            throw new BadEntries(TEXTS.text("nothingToPaste"));
        }
        CellRange last = selection.get(selection.size() - 1);
        if (hasHeadings()) {
            return byHeadings(last.top());
        }
        List<Entry> entries = new ArrayList<>();
        for (CellRange range : selection.stream().allMatch(this::repeatsIn) ? selection : List.of(last)) {
            CellRange target = targetOf(range);
            target.rowsBelow(Integer.MAX_VALUE).forEach(row -> target.columns()
                    .forEach(column -> entries.add(new Entry(
                            row,
                            column,
                            block.get((row - target.top()) % block.size()).get((column - target.left()) % width())))));
        }
        return enter(table, entries);
    }

    private int width() {
        return block.get(0).size();
    }

    private boolean repeatsIn(CellRange range) {
        return range.height() % block.size() == 0 && range.width() % width() == 0;
    }

    private CellRange targetOf(CellRange range) throws BadEntries {
        if (repeatsIn(range)) {
            // A selection that strays into the blank last row does not ask for a new one.
            boolean strays = range.height() > block.size() && range.bottom() >= table.rowCount();
            return strays ? new CellRange(range.top(), range.left(), table.rowCount() - 1, range.right()) : range;
        }
        int room = table.headings().size() - range.left();
        if (width() > room) {
            throw new BadEntries(TEXTS.text("tooWide", width(), room));
        }
        return new CellRange(range.top(), range.left(), range.top() + block.size() - 1, range.left() + width() - 1);
    }

    private boolean hasHeadings() {
        return block.size() > 1 && isHeadings(block.get(0));
    }

    private int columnCalled(String text) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> table.headings().get(column).isCalled(Cells.trim(text)))
                .findFirst()
                .orElse(-1);
    }

    private List<Integer> columnsOfHeadings() throws BadEntries {
        List<Integer> columns = new ArrayList<>();
        for (String heading : block.get(0)) {
            int place = columns.size();
            int column = columnCalled(heading);
            if (column < 0 && block.stream().anyMatch(row -> !row.get(place).isBlank())) {
                throw new BadEntries(TEXTS.text("unknownHeading", heading, place + 1));
            }
            if (column >= 0 && columns.contains(column) && table.isEditable(0, column)) {
                throw new BadEntries(TEXTS.text("headingTwice", heading));
            }
            columns.add(column);
        }
        return columns;
    }

    private Edit byHeadings(int top) throws BadEntries {
        List<Integer> columns = columnsOfHeadings();
        int idAt = table.headings().get(0).name().equals("id") ? columns.indexOf(0) : -1;
        TableModel target = idAt < 0 ? table : table.whole();
        List<List<String>> lines = block.subList(1, block.size());
        List<Integer> rows = idAt < 0
                ? IntStream.range(top, top + lines.size()).boxed().toList()
                : rowsByIds(
                        lines.stream().map(line -> Cells.trim(line.get(idAt))).toList());
        List<Entry> entries = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            for (int place = 0; place < width(); place++) {
                if (columns.get(place) >= 0) {
                    entries.add(new Entry(
                            rows.get(line), columns.get(place), lines.get(line).get(place)));
                }
            }
        }
        return enter(target, entries);
    }

    /** The row that has each id, even if a filter hides it, else a new one. A second use of an id is thus refused. */
    private List<Integer> rowsByIds(List<String> ids) {
        TableModel whole = table.whole();
        Map<String, Integer> known = new HashMap<>();
        IntStream.range(0, whole.rowCount())
                .forEach(row -> known.putIfAbsent(whole.cell(row, 0).exact(), row));
        List<Integer> rows = new ArrayList<>();
        int next = whole.rowCount();
        for (String id : ids) {
            Integer row = known.remove(id);
            rows.add(row == null ? next++ : row);
        }
        return rows;
    }

    private Edit enter(TableModel target, List<Entry> entries) throws BadEntries {
        List<Entry> filled = entries.stream()
                .filter(entry ->
                        entry.row() < target.rowCount() || !entry.text().isBlank())
                .toList();
        if (target.spareRows() == 0 && filled.stream().anyMatch(entry -> entry.row() >= target.rowCount())) {
            throw new BadEntries(TEXTS.text(target.isEditable(0, 0) ? "tooLong" : "noRoom"));
        }
        boolean decimalComma = language.decimalMark() == ','
                || filled.stream()
                        .anyMatch(entry -> target.headings().get(entry.column()).numeric()
                                && Cells.showsDecimalComma(Cells.trim(entry.text())));
        return RangeEdits.enter(target, filled, decimalComma);
    }
}
