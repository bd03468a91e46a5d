package org.hydraft.documents.docx;

import java.util.List;
import org.hydraft.documents.note.Block;

/** A table of the note under its caption, with a heading that repeats on each page. */
final class GridMarkup {
    private static final String HEADER_ROW = "<w:tblHeader/>";
    private static final String KEEP = "<w:keepNext/>";
    /** A table of no more rows is kept on one page. */
    private static final int SHORT_ROWS = 15;
    /** A column of no longer texts is centred, as figures are. */
    private static final int SHORT_TEXT = 16;

    private final Block.Grid grid;
    private final List<Block.GridColumn> columns;
    private final GridLayout layout;
    private final List<Boolean> centred;

    private GridMarkup(Block.Grid grid) {
        this.grid = grid;
        this.columns = grid.columns();
        this.layout = GridLayout.of(columns);
        this.centred = columns.stream()
                .map(column ->
                        column.isNumber() || column.cells().stream().allMatch(cell -> cell.length() <= SHORT_TEXT))
                .toList();
    }

    static String of(Block.Grid grid) {
        return grid.columns().isEmpty() ? "" : new GridMarkup(grid).whole();
    }

    private String whole() {
        StringBuilder rows = new StringBuilder(header());
        int count = columns.get(0).cells().size();
        for (int row = 0; row < count; row++) {
            boolean keep = row < count - 1 && (count <= SHORT_ROWS || row == 0 || row == count - 2);
            rows.append(row(row, keep, grid.endsInTotal() && row == count - 1));
        }
        double[] widthsMm =
                layout.widthsMm().stream().mapToDouble(Double::doubleValue).toArray();
        return Markup.paragraph("TableCaption", Markup.run(grid.caption()))
                + Markup.table("TableGrid", widthsMm, rows.toString())
                + Markup.paragraph("Gap", "");
    }

    private String row(int row, boolean keep, boolean bold) {
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            Block.GridColumn column = columns.get(i);
            String text =
                    Markup.run((bold ? "<w:b/>" : "") + size(), column.cells().get(row));
            cells.append(Markup.cell(
                    layout.widthsMm().get(i),
                    "",
                    Markup.paragraph(centred.get(i) ? "TableNumber" : "TableText", keep ? KEEP : "", text)));
        }
        return Markup.row("", cells.toString());
    }

    private String header() {
        boolean grouped = columns.stream().anyMatch(column -> !column.group().isEmpty());
        StringBuilder lower = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            boolean merged = grouped && columns.get(i).group().isEmpty();
            lower.append(
                    merged
                            ? heading(i, 1, "<w:vMerge/>", "")
                            : heading(i, 1, "", columns.get(i).heading()));
        }
        return (grouped ? groups() : "") + Markup.row(HEADER_ROW, lower.toString());
    }

    private String groups() {
        StringBuilder cells = new StringBuilder();
        int first = 0;
        while (first < columns.size()) {
            String group = columns.get(first).group();
            int span = group.isEmpty()
                    ? 1
                    : (int) columns.stream()
                            .skip(first)
                            .takeWhile(column -> column.group().equals(group))
                            .count();
            cells.append(
                    group.isEmpty()
                            ? heading(
                                    first,
                                    1,
                                    "<w:vMerge w:val=\"restart\"/>",
                                    columns.get(first).heading())
                            : heading(first, span, "<w:gridSpan w:val=\"" + span + "\"/>", group));
            first += span;
        }
        return Markup.row(HEADER_ROW, cells.toString());
    }

    private String heading(int first, int span, String properties, String text) {
        double widthMm = layout.widthsMm().subList(first, first + span).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return Markup.cell(widthMm, properties, Markup.paragraph("TableHeading", Markup.run(size(), text)));
    }

    private String size() {
        return "<w:sz w:val=\"" + 2 * layout.points() + "\"/>";
    }
}
