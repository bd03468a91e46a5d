package org.hydraft.tables.xlsx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes sheets as a workbook. A text is always a text cell, never a formula. The same sheets give the same bytes. */
final class WorkbookWriter {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    /** The hidden sheet that holds the items of the drop-downs. */
    static final String LISTS = "Lists";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    /** The styles are a number, a text, and a heading. */
    private static final String STYLES = """
            <fonts count="2"><font><sz val="10"/><name val="Arial"/></font><font><b/><sz val="10"/><name val="Arial"/></font></fonts>
            <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFDDE8F3"/></patternFill></fill></fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/></cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            """;

    private final ZipOutputStream zip;
    private final Writer out;

    private WorkbookWriter(OutputStream stream) {
        this.zip = new ZipOutputStream(stream);
        this.out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    }

    static void write(List<Sheet> tables, OutputStream stream) throws IOException {
        List<List<String>> lists = tables.stream()
                .flatMap(sheet -> sheet.rules().stream())
                .map(Sheet.Rule::choices)
                .filter(choices -> !choices.isEmpty())
                .distinct()
                .toList();
        List<Sheet> sheets = new ArrayList<>(tables);
        if (!lists.isEmpty()) {
            sheets.add(new Sheet(LISTS, List.of(), lists, Set.of(), List.of()));
        }
        WorkbookWriter writer = new WorkbookWriter(stream);
        writer.writeIndex(sheets);
        for (int i = 0; i < sheets.size(); i++) {
            writer.begin("xl/worksheets/sheet" + (i + 1) + ".xml");
            new SheetWriter(sheets.get(i), lists, writer.out).write();
        }
        writer.out.close();
    }

    private void writeIndex(List<Sheet> sheets) throws IOException {
        StringBuilder types = new StringBuilder(type("workbook", "sheet.main") + type("styles", "styles"));
        StringBuilder relations = new StringBuilder(relation(0, "styles", "styles.xml"));
        StringBuilder tabs = new StringBuilder();
        for (int number = 1; number <= sheets.size(); number++) {
            String name = sheets.get(number - 1).name();
            types.append(type("worksheets/sheet" + number, "worksheet"));
            relations.append(relation(number, "worksheet", "worksheets/sheet" + number + ".xml"));
            tabs.append("<sheet name=\"" + XlsxText.escape(name) + "\" sheetId=\"" + number + "\" r:id=\"rId" + number
                    + (name.equals(LISTS) ? "\" state=\"hidden\"/>" : "\"/>"));
        }
        part(
                "[Content_Types].xml",
                "Types",
                PACKAGE + "content-types",
                "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types);
        part(
                "_rels/.rels",
                "Relationships",
                PACKAGE + "relationships",
                relation(1, "officeDocument", "xl/workbook.xml"));
        part("xl/_rels/workbook.xml.rels", "Relationships", PACKAGE + "relationships", relations);
        part(
                "xl/workbook.xml",
                "workbook",
                MAIN,
                "<bookViews><workbookView/></bookViews><sheets xmlns:r=\"" + RELATION + "\">" + tabs + "</sheets>");
        part("xl/styles.xml", "styleSheet", MAIN, STYLES);
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private void part(String name, String root, String namespace, CharSequence content) throws IOException {
        begin(name);
        out.write("<" + root + " xmlns=\"" + namespace + "\">" + content + "</" + root + ">");
    }

    private void begin(String name) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }
}
