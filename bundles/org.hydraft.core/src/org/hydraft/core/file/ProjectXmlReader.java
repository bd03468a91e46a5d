package org.hydraft.core.file;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Encodings;
import org.hydraft.core.table.Limits;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.table.XmlCursor;
import org.hydraft.core.text.Messages;

/** Reads the XML of a project file as tables. It reads no DTD, so it opens no other file or address. */
final class ProjectXmlReader {
    private static final Messages TEXTS = Messages.of(ProjectXmlReader.class);

    private final String file;
    private final XmlCursor xml;
    private final Limits limits = new Limits();

    private ProjectXmlReader(String file, XmlCursor xml) {
        this.file = file;
        this.xml = xml;
    }

    static List<TextTable> read(String file, byte[] bytes) {
        try {
            Reader text = new StringReader(Encodings.decode(bytes).stripLeading());
            return new ProjectXmlReader(file, new XmlCursor(file, text)).project();
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            throw Refusal.badInput(Fault.inFile(file, line, TEXTS.text("damaged")));
        }
    }

    private List<TextTable> project() throws XMLStreamException {
        if (!nextChild() || !xml.name().equals("hydraft")) {
            throw damaged();
        }
        int version = whole("format");
        if (version == 0) {
            throw damaged();
        }
        if (version > ProjectFile.FORMAT_VERSION) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("newer", version, ProjectFile.FORMAT_VERSION)));
        }
        List<TextTable> tables = new ArrayList<>();
        while (nextChild()) {
            expect("table");
            tables.add(table());
        }
        endLeaf();
        return Migrations.ALL.from(version, tables);
    }

    private TextTable table() throws XMLStreamException {
        String name = attribute("name");
        List<String> columns = new ArrayList<>();
        List<TextTable.Row> rows = new ArrayList<>();
        while (nextChild()) {
            if (xml.name().equals("column")) {
                columns.add(attribute("name"));
                Limits.checkColumns(file, xml.line(), columns.size());
                endLeaf();
            } else {
                expect("row");
                TextTable.Row row = row(columns);
                limits.count(file, row);
                rows.add(row);
            }
        }
        return new TextTable(name, file, columns, rows, false);
    }

    private TextTable.Row row(List<String> columns) throws XMLStreamException {
        int line = xml.line();
        List<String> cells = new ArrayList<>();
        xml.attributes().forEach((column, value) -> put(cells, indexOf(column, columns), value));
        while (nextChild()) {
            expect("cell");
            int index = xml.attribute("index").isEmpty() ? indexOf(attribute("column"), columns) : whole("index");
            if (index >= columns.size()) {
                throw damaged();
            }
            put(cells, index, attribute("value"));
            endLeaf();
        }
        return new TextTable.Row(line, cells);
    }

    private int indexOf(String column, List<String> columns) {
        if (!columns.contains(column)) {
            columns.add(column);
            Limits.checkColumns(file, xml.line(), columns.size());
        }
        return columns.indexOf(column);
    }

    private static void put(List<String> cells, int index, String value) {
        while (cells.size() <= index) {
            cells.add("");
        }
        cells.set(index, Cells.trim(value));
    }

    private boolean nextChild() throws XMLStreamException {
        return xml.nextChild();
    }

    private void endLeaf() throws XMLStreamException {
        if (nextChild()) {
            throw damaged();
        }
    }

    private void expect(String element) throws XMLStreamException {
        if (!xml.name().equals(element)) {
            throw damaged();
        }
    }

    private String attribute(String name) throws XMLStreamException {
        String value = xml.attributes().get(name);
        if (value == null) {
            throw damaged();
        }
        return value;
    }

    private int whole(String name) throws XMLStreamException {
        String value = attribute(name);
        if (!value.matches("\\d{1,9}")) {
            throw damaged();
        }
        return Integer.parseInt(value);
    }

    private XMLStreamException damaged() {
        return xml.error();
    }
}
