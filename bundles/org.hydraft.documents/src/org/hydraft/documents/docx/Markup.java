package org.hydraft.documents.docx;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small pieces of WordprocessingML. */
final class Markup {
    /** Between the margins of the page. */
    static final double TEXT_WIDTH_MM = 180;

    private static final double TWIPS_PER_MM = 1440 / 25.4;
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private Markup() {}

    static String escaped(String text) {
        return NOT_XML.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static long twips(double mm) {
        return Math.round(mm * TWIPS_PER_MM);
    }

    static String paragraph(String style, String content) {
        return paragraph(style, "", content);
    }

    static String paragraph(String style, String properties, String content) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + content + "</w:p>\n";
    }

    static String run(String text) {
        return run("", text);
    }

    static String run(String properties, String text) {
        String open = "<w:t xml:space=\"preserve\">";
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>") + open
                + escaped(text).replace("\t", "</w:t><w:tab/>" + open).replace("\n", "</w:t><w:br/>" + open)
                + "</w:t></w:r>";
    }

    /** In italics, with what follows the underscore as its subscript. */
    static String symbol(String name) {
        String[] parts = name.split("_", 2);
        return run("<w:i/>", parts[0]) + (parts.length == 1 ? "" : run("<w:vertAlign w:val=\"subscript\"/>", parts[1]));
    }

    /** A field that the word processor fills in. */
    static String field(String instruction) {
        return Stream.of(
                        fieldMark("begin"),
                        instruction(instruction),
                        fieldMark("separate"),
                        "<w:t xml:space=\"preserve\"> </w:t>",
                        fieldMark("end"))
                .collect(Collectors.joining("</w:r><w:r>", "<w:r>", "</w:r>"));
    }

    static String fieldMark(String type) {
        return "<w:fldChar w:fldCharType=\"" + type + "\"/>";
    }

    static String instruction(String text) {
        return "<w:instrText xml:space=\"preserve\"> " + text + " </w:instrText>";
    }

    /** A table of fixed columns that is as wide as they are. */
    static String table(String style, double[] widthsMm, String rows) {
        String grid = Arrays.stream(widthsMm)
                .mapToObj(width -> "<w:gridCol w:w=\"" + twips(width) + "\"/>")
                .collect(Collectors.joining());
        return "<w:tbl><w:tblPr><w:tblStyle w:val=\"" + style + "\"/><w:tblW w:type=\"dxa\" w:w=\""
                + twips(Arrays.stream(widthsMm).sum())
                + "\"/><w:jc w:val=\"center\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>"
                + grid + "</w:tblGrid>" + rows + "</w:tbl>\n";
    }

    static String row(String properties, String cells) {
        return "<w:tr><w:trPr><w:cantSplit/>" + properties + "</w:trPr>" + cells + "</w:tr>";
    }

    static String cell(double widthMm, String properties, String paragraphs) {
        return "<w:tc><w:tcPr><w:tcW w:type=\"dxa\" w:w=\"" + twips(widthMm) + "\"/>" + properties
                + "<w:vAlign w:val=\"center\"/></w:tcPr>" + paragraphs + "</w:tc>";
    }
}
