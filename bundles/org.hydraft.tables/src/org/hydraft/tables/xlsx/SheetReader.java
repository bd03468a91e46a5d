package org.hydraft.tables.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Limits;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.table.XmlCursor;

/** Reads the cells of one sheet as text. Formulas give the values that the spreadsheet saved; none is run. */
final class SheetReader {
    /** Why a cell cannot be taken at its word. */
    enum Cause {
        DATE,
        ERROR,
        NOT_CALCULATED
    }

    /** A cell that matters only if it turns out to lie in a column that is read. */
    record Doubt(int row, int column, Cause cause, String shown) {}

    /** Beyond these digits, the result of a formula is noise. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private final Workbook workbook;
    private final String file;
    private final Limits limits;
    private final NavigableMap<Integer, TextTable.Row> rows = new TreeMap<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private int number;

    SheetReader(Workbook workbook, String file, Limits limits) {
        this.workbook = workbook;
        this.file = file;
        this.limits = limits;
    }

    List<TextTable.Row> rows() {
        return List.copyOf(rows.values());
    }

    List<Doubt> doubts() {
        return doubts;
    }

    void read(XmlCursor xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row")) {
                readRow(xml);
            } else if (xml.name().equals("mergeCell")) {
                fillDown(xml.attribute("ref").split(":"));
            }
        }
    }

    private void readRow(XmlCursor xml) throws XMLStreamException {
        number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
        List<String> cells = new ArrayList<>();
        int depth = xml.depth();
        int column = -1;
        while (xml.nextWithin(depth)) {
            if (xml.name().equals("c")) {
                int given = XlsxText.columnOf(xml.attribute("r"));
                column = given < 0 ? column + 1 : given;
                put(cells, column, readCell(xml, column));
            }
        }
        if (!cells.isEmpty()) {
            TextTable.Row row = new TextTable.Row(number, cells);
            limits.count(file, row);
            if (rows.put(number, row) != null) {
                throw xml.error();
            }
        }
    }

    private void put(List<String> cells, int column, String text) {
        if (!text.isEmpty()) {
            Limits.checkColumns(file, number, column + 1);
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    private String readCell(XmlCursor xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        NumberStyle style = workbook.style(Integer.parseInt("0" + xml.attribute("s")));
        String value = "";
        boolean isFormula = false;
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            switch (xml.name()) {
                case "v" -> value = Cells.trim(xml.text());
                case "is" -> value = Workbook.richText(xml, file);
                case "f" -> isFormula = true;
                default -> xml.text();
            }
        }
        if (value.isEmpty()) {
            return isFormula && !type.equals("str") ? doubt(column, Cause.NOT_CALCULATED, "=") : "";
        }
        return textOf(type, value, style, isFormula, column);
    }

    private String textOf(String type, String value, NumberStyle style, boolean isFormula, int column) {
        return switch (type) {
            case "s" -> workbook.text(Integer.parseInt(value));
            case "inlineStr" -> value;
            case "str" -> XlsxText.unescape(value);
            case "b" -> Cells.yesOrNo(List.of("1", "true").contains(value));
            case "e" -> doubt(column, Cause.ERROR, value);
            case "d" -> doubt(column, Cause.DATE, value.replaceFirst("T00:00.*", ""));
            default -> numberText(Double.parseDouble(value), style, isFormula, column);
        };
    }

    private String numberText(double value, NumberStyle style, boolean isFormula, int column) {
        if (!Double.isFinite(value)) {
            return doubt(column, Cause.ERROR, "#NUM!");
        }
        boolean noisy = (isFormula || style.perCent()) && Math.abs(value) < Long.MAX_VALUE;
        String text =
                style.text(noisy ? new BigDecimal(value, SPREADSHEET_DIGITS).doubleValue() : value, workbook.dayZero());
        return style.isDate() ? doubt(column, Cause.DATE, text) : text;
    }

    private String doubt(int column, Cause cause, String shown) {
        limits.count(file, 0, 1);
        doubts.add(new Doubt(number, column, cause, shown));
        return shown;
    }

    /** A cell that is merged down a column shows its value in each of those rows. */
    private void fillDown(String[] corners) {
        if (corners.length != 2 || XlsxText.rowOf(corners[1]) <= XlsxText.rowOf(corners[0])) {
            return;
        }
        int top = XlsxText.rowOf(corners[0]);
        int column = XlsxText.columnOf(corners[0]);
        String text = rows.containsKey(top) ? rows.get(top).cell(column) : "";
        for (TextTable.Row row :
                rows.subMap(top, false, XlsxText.rowOf(corners[1]), true).values()) {
            limits.count(file, 0, Math.max(1, column + 1 - row.cells().size()));
            put(row.cells(), column, text);
        }
    }
}
