package org.hydraft.tables.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** Writes the XML of one sheet. */
final class SheetWriter {
    private static final Messages TEXTS = Messages.of(SheetWriter.class);
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d*[1-9])?");
    private static final int NUMBER_STYLE = 0;
    private static final int TEXT_STYLE = 1;
    private static final int HEADING_STYLE = 2;
    private static final int MEASURED_ROWS = 200;
    private static final int NARROWEST = 9;
    private static final int WIDEST = 60;
    /** Excel's limits. It calls a file damaged that passes them. */
    private static final int LONGEST_CELL = 32_767;

    private static final int LONGEST_TITLE = 32;
    private static final int LONGEST_HINT = 255;

    private final Sheet sheet;
    private final List<List<String>> lists;
    private final Writer out;
    private int number;

    /** @param lists the rows of the hidden sheet */
    SheetWriter(Sheet sheet, List<List<String>> lists, Writer out) {
        this.sheet = sheet;
        this.lists = lists;
        this.out = out;
    }

    void write() throws IOException {
        out.write("<worksheet xmlns=\"" + WorkbookWriter.MAIN + "\">");
        if (!sheet.head().isEmpty() && !sheet.head().get(0).isEmpty()) {
            writeLayout();
        }
        out.write("<sheetData>");
        for (List<String> row : sheet.head()) {
            writeRow(row, true);
        }
        for (List<String> row : sheet.rows()) {
            writeRow(row, false);
        }
        out.write("</sheetData>");
        if (!sheet.rules().isEmpty()) {
            out.write("<dataValidations count=\"" + sheet.rules().size() + "\">");
            for (Sheet.Rule rule : sheet.rules()) {
                writeRule(rule);
            }
            out.write("</dataValidations>");
        }
        out.write("</worksheet>");
    }

    private void writeLayout() throws IOException {
        int frozen = sheet.head().size();
        out.write("<sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"1\" ySplit=\"" + frozen
                + "\" topLeftCell=\"B" + (frozen + 1)
                + "\" activePane=\"bottomRight\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int i = 0; i < sheet.head().get(0).size(); i++) {
            out.write("<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" width=\"" + widthOf(i)
                    + "\" customWidth=\"1\" style=\"" + (sheet.numberColumns().contains(i) ? NUMBER_STYLE : TEXT_STYLE)
                    + "\"/>");
        }
        out.write("</cols>");
    }

    private int widthOf(int column) {
        int letters = Stream.concat(sheet.head().stream(), sheet.rows().stream().limit(MEASURED_ROWS))
                .mapToInt(row -> column < row.size() ? row.get(column).length() : 0)
                .reduce(NARROWEST, Math::max);
        return Math.min(WIDEST, letters + letters / 8 + 2);
    }

    private void writeRow(List<String> cells, boolean isHead) throws IOException {
        out.write("<row r=\"" + ++number + "\">");
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                writeCell(cells.get(i), i, isHead);
            }
        }
        out.write("</row>\n");
    }

    private void writeCell(String text, int column, boolean isHead) throws IOException {
        String address = XlsxText.letters(column) + number;
        if (text.length() > LONGEST_CELL) {
            throw Refusal.badInput(
                    Fault.of(ElementRef.wholeTable(sheet.name()), "", TEXTS.text("tooLong", address, LONGEST_CELL)));
        }
        boolean mayBeNumber =
                sheet.head().isEmpty() || !isHead && sheet.numberColumns().contains(column);
        if (mayBeNumber && NUMBER.matcher(text).matches()) {
            out.write("<c r=\"" + address + "\"><v>" + text + "</v></c>");
        } else {
            out.write("<c r=\"" + address + "\" s=\"" + (isHead ? HEADING_STYLE : TEXT_STYLE)
                    + "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + XlsxText.escape(text) + "</t></is></c>");
        }
    }

    private void writeRule(Sheet.Rule rule) throws IOException {
        int list = lists.indexOf(rule.choices()) + 1;
        out.write("<dataValidation" + (list > 0 ? " type=\"list\"" : "") + " allowBlank=\"1\" showInputMessage=\"1\""
                + (rule.closed() ? " showErrorMessage=\"1\"" : "") + " promptTitle=\""
                + cut(rule.title(), LONGEST_TITLE)
                + "\" prompt=\"" + cut(rule.hint(), LONGEST_HINT) + "\" sqref=\"" + rule.range() + "\">");
        if (list > 0) {
            out.write("<formula1>" + WorkbookWriter.LISTS + "!$A$" + list + ":$"
                    + XlsxText.letters(rule.choices().size() - 1) + "$" + list + "</formula1>");
        }
        out.write("</dataValidation>");
    }

    private static String cut(String text, int length) {
        return XlsxText.escape(text.length() > length ? text.substring(0, length - 1) + "…" : text);
    }
}
