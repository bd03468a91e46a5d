package org.hydraft.core.file;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Encodings;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;

/** Reads the XML of a project file as tables. It reads no DTD, so it opens no other file or address. */
final class ProjectXmlReader {
    private static final Messages TEXTS = Messages.of(ProjectXmlReader.class);

    private final String file;
    private final XMLStreamReader xml;

    private ProjectXmlReader(String file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    static List<TextTable> read(String file, byte[] bytes) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Decoded here: on a bad byte, the parser's own decoder prints to standard error.
            Reader text = new StringReader(Encodings.decode(bytes).stripLeading());
            return new ProjectXmlReader(file, factory.createXMLStreamReader(text)).project();
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            throw Refusal.badInput(Fault.inFile(file, line, TEXTS.text("damaged")));
        }
    }

    private List<TextTable> project() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("hydraft")) {
            throw damaged();
        }
        int version = whole("format");
        if (version > ProjectFile.FORMAT_VERSION) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("newer", version, ProjectFile.FORMAT_VERSION)));
        }
        List<TextTable> tables = new ArrayList<>();
        while (nextChild()) {
            expect("table");
            tables.add(table());
        }
        while (xml.hasNext()) {
            xml.next();
        }
        return tables;
    }

    private TextTable table() throws XMLStreamException {
        String name = attribute("name");
        List<String> columns = new ArrayList<>();
        List<TextTable.Row> rows = new ArrayList<>();
        while (nextChild()) {
            if (xml.getLocalName().equals("column")) {
                columns.add(attribute("name"));
                endLeaf();
            } else {
                expect("row");
                rows.add(row(columns));
            }
        }
        return new TextTable(name, file, columns, rows, false);
    }

    private TextTable.Row row(List<String> columns) throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            put(cells, indexOf(xml.getAttributeLocalName(i), columns), xml.getAttributeValue(i));
        }
        while (nextChild()) {
            expect("cell");
            int index = xml.getAttributeValue(null, "index") == null
                    ? indexOf(attribute("column"), columns)
                    : whole("index");
            if (index >= columns.size()) {
                throw damaged();
            }
            put(cells, index, attribute("value"));
            endLeaf();
        }
        return new TextTable.Row(line, cells);
    }

    private static int indexOf(String column, List<String> columns) {
        if (!columns.contains(column)) {
            columns.add(column);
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
        return xml.nextTag() == XMLStreamConstants.START_ELEMENT;
    }

    private void endLeaf() throws XMLStreamException {
        if (nextChild()) {
            throw damaged();
        }
    }

    private void expect(String element) throws XMLStreamException {
        if (!xml.getLocalName().equals(element)) {
            throw damaged();
        }
    }

    private String attribute(String name) throws XMLStreamException {
        String value = xml.getAttributeValue(null, name);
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
        return new XMLStreamException("Not a project", xml.getLocation());
    }
}
