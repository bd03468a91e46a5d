package org.hydraft.core.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;

/** Writes tables as the XML of a project file. */
final class ProjectXmlWriter {
    private static final Messages TEXTS = Messages.of(ProjectXmlWriter.class);
    private static final Pattern ATTRIBUTE_NAME = Pattern.compile("(?!(?i)xml)[A-Za-z_][A-Za-z0-9_]*");

    private final Writer out;
    private String table = "";

    private ProjectXmlWriter(Writer out) {
        this.out = out;
    }

    static void write(List<TextTable> tables, Schema schema, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<hydraft format=\"" + ProjectFile.FORMAT_VERSION
                + "\">\n");
        ProjectXmlWriter writer = new ProjectXmlWriter(out);
        for (TextTable table : tables) {
            writer.write(
                    table,
                    schema.table(table.name()).isPresent() || table.name().equals(ElementRef.SETTINGS));
        }
        out.write("</hydraft>\n");
        out.flush();
    }

    /** A table that no metamodel describes lists its columns, since nothing else knows them or their order. */
    private void write(TextTable text, boolean described) throws IOException {
        table = text.name();
        out.write("  <table");
        attribute("name", text.name());
        out.write(">\n");
        for (String column : described ? List.<String>of() : text.columns()) {
            out.write("    <column");
            attribute("name", column);
            out.write("/>\n");
        }
        List<Boolean> plain = IntStream.range(0, text.columns().size())
                .mapToObj(i -> ATTRIBUTE_NAME.matcher(text.columns().get(i)).matches()
                        && text.columns().indexOf(text.columns().get(i)) == i)
                .toList();
        for (TextTable.Row row : text.rows()) {
            write(row, text.columns(), plain, described);
        }
        out.write("  </table>\n");
    }

    private void write(TextTable.Row row, List<String> columns, List<Boolean> plain, boolean described)
            throws IOException {
        List<Integer> others = new ArrayList<>();
        out.write("    <row");
        for (int i = 0; i < columns.size(); i++) {
            if (row.cell(i).isEmpty()) {
                continue;
            }
            if (plain.get(i)) {
                attribute(columns.get(i), row.cell(i));
            } else {
                others.add(i);
            }
        }
        out.write(others.isEmpty() ? "/>\n" : ">\n");
        for (int i : others) {
            out.write("      <cell");
            attribute(described ? "column" : "index", described ? columns.get(i) : Integer.toString(i));
            attribute("value", row.cell(i));
            out.write("/>\n");
        }
        out.write(others.isEmpty() ? "" : "    </row>\n");
    }

    private void attribute(String name, String value) throws IOException {
        out.write(" " + name + "=\"");
        for (char c : value.toCharArray()) {
            switch (c) {
                case '&' -> out.write("&amp;");
                case '<' -> out.write("&lt;");
                case '"' -> out.write("&quot;");
                case '\t', '\n', '\r' -> out.write("&#" + (int) c + ";");
                default -> out.write(printable(c, value));
            }
        }
        out.write('"');
    }

    /** XML has no way to hold the other control characters, and the file would not open again. */
    private char printable(char c, String value) {
        if (c < ' ' || c >= '\ufffe') {
            throw Refusal.badInput(
                    Fault.of(ElementRef.wholeTable(table), "", TEXTS.text("controlCharacter", value.replace(c, '?'))));
        }
        return c;
    }
}
