package org.hydraft.documents.specification;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.model.project.TitleBlock;

/** The specification as a workbook that prints on A3 with the heading of the form on every page. */
final class SpecificationWorkbook {
    private static final Messages TEXTS = Messages.of(SpecificationWorkbook.class);
    private static final double MM_PER_INCH = 25.4;
    private static final double MM_PER_POINT = MM_PER_INCH / 72;
    /** A column's width is counted in 256ths of a digit of the default font. */
    private static final double WIDTH_UNITS_PER_MM = 256 / 1.95;

    private static final short POINTS = 11;
    private static final double LETTER_MM = 2;
    private static final double LINE_MM = 5;
    private static final int HEADER_ROW = 1;

    private final XSSFWorkbook book;
    private final Sheet sheet;
    private final Language language;
    private final CellStyle centred;
    private final CellStyle prose;

    private SpecificationWorkbook(XSSFWorkbook book, Language language) {
        this.book = book;
        this.language = language;
        this.sheet = book.createSheet(TEXTS.text("sheetName").in(language));
        this.centred = ruled(style(HorizontalAlignment.CENTER, false, Font.U_NONE));
        this.prose = ruled(style(HorizontalAlignment.LEFT, false, Font.U_NONE));
        prose.setIndention((short) 1);
        if (language == Language.UK) {
            // The code of the locale gives decimal commas in LibreOffice. Excel follows the system.
            centred.setDataFormat(book.createDataFormat().getFormat("[$-422]General"));
        }
    }

    static void write(Specification specification, TitleBlock titleBlock, Language language, OutputStream out)
            throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Hydraft");
            SpecificationWorkbook writer = new SpecificationWorkbook(book, language);
            writer.addHeader(titleBlock);
            writer.addSections(specification);
            writer.setUpPrinting();
            book.write(out);
        }
    }

    private void addHeader(TitleBlock titleBlock) {
        Row top = sheet.createRow(0);
        top.setHeightInPoints(points(2 * FormColumn.ROW_HEIGHT_MM));
        Cell title = top.createCell(0);
        title.setCellValue(literal(Stream.of(
                        titleBlock.getCode(),
                        titleBlock.getName(),
                        Specification.title().in(language))
                .filter(part -> part != null && !part.isBlank())
                .collect(Collectors.joining(". "))));
        title.setCellStyle(style(HorizontalAlignment.CENTER, true, Font.U_NONE));
        sheet.addMergedRegion(new CellRangeAddress(0, 0, 0, FormColumn.values().length - 1));
        Row header = row(FormColumn.HEADER_HEIGHT_MM);
        for (FormColumn column : FormColumn.values()) {
            sheet.setColumnWidth(column.ordinal(), (int) (column.widthMm() * WIDTH_UNITS_PER_MM));
            header.getCell(column.ordinal()).setCellValue(column.heading().in(language));
            header.getCell(column.ordinal()).setCellStyle(centred);
        }
    }

    private void addSections(Specification specification) {
        CellStyle underlined = ruled(style(HorizontalAlignment.CENTER, true, Font.U_SINGLE));
        for (Specification.Section section : specification.sections()) {
            Cell heading = row(FormColumn.ROW_HEIGHT_MM).getCell(FormColumn.DESCRIPTION.ordinal());
            heading.setCellValue(literal(section.heading().in(language)));
            heading.setCellStyle(underlined);
            section.lines().forEach(this::addLine);
        }
    }

    private void addLine(Specification.Line line) {
        double textLines = Arrays.stream(FormColumn.values())
                .mapToDouble(column -> Math.ceil(column.text(line, language).length() * LETTER_MM / column.widthMm()))
                .max()
                .orElse(1);
        Row row = row(FormColumn.ROW_HEIGHT_MM + (textLines - 1) * LINE_MM);
        for (FormColumn column : FormColumn.values()) {
            Cell cell = row.getCell(column.ordinal());
            Optional<Double> number = column.number(line);
            if (number.isPresent()) {
                cell.setCellValue(number.get());
            } else if (!column.text(line, language).isEmpty()) {
                cell.setCellValue(literal(column.text(line, language)));
            }
        }
    }

    private Row row(double heightMm) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.setHeightInPoints(points(heightMm));
        for (FormColumn column : FormColumn.values()) {
            row.createCell(column.ordinal()).setCellStyle(column.isProse() ? prose : centred);
        }
        return row;
    }

    private void setUpPrinting() {
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A3_PAPERSIZE);
        print.setLandscape(true);
        print.setFitWidth((short) 1);
        print.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 20 / MM_PER_INCH);
        sheet.setMargin(PageMargin.RIGHT, 5 / MM_PER_INCH);
        sheet.setMargin(PageMargin.TOP, 5 / MM_PER_INCH);
        sheet.setMargin(PageMargin.BOTTOM, 20 / MM_PER_INCH);
        sheet.getFooter().setRight(TEXTS.text("page", "&P", "&N").in(language));
        sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
        sheet.createFreezePane(0, HEADER_ROW + 1);
        book.setPrintArea(0, 0, FormColumn.values().length - 1, 0, sheet.getLastRowNum());
    }

    private CellStyle style(HorizontalAlignment alignment, boolean bold, byte underline) {
        Font font = book.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints(POINTS);
        font.setBold(bold);
        font.setUnderline(underline);
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setAlignment(alignment);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(true);
        return style;
    }

    private static CellStyle ruled(CellStyle style) {
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        return style;
    }

    private static float points(double mm) {
        return (float) (mm / MM_PER_POINT);
    }

    /** A spreadsheet would show {@code _x0041_} as the letter of that code. */
    private static String literal(String text) {
        return text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }
}
