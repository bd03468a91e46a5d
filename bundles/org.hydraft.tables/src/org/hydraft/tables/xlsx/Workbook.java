package org.hydraft.tables.xlsx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Limits;
import org.hydraft.core.table.XmlCursor;

/** What the sheets of a workbook share: their names, the texts and the formats of numbers. */
final class Workbook {
    /** A sheet, and the part that holds its cells. */
    record Tab(String name, String part) {}

    private final Parts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private boolean from1904;

    Workbook(Parts parts) {
        this.parts = parts;
        String main = partOf(parts.relationsOf(""), "officeDocument").orElseThrow(parts::damaged);
        Map<String, Parts.Relation> relations = parts.relationsOf(main);
        parts.read(main, xml -> readTabs(xml, relations));
        partOf(relations, "sharedStrings").ifPresent(part -> parts.read(part, this::readTexts));
        partOf(relations, "styles").ifPresent(part -> parts.read(part, this::readStyles));
    }

    private static Optional<String> partOf(Map<String, Parts.Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().equals(type))
                .map(Parts.Relation::target)
                .findFirst();
    }

    private void readTabs(XmlCursor xml, Map<String, Parts.Relation> relations) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("workbookPr")) {
                from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
            } else if (xml.name().equals("sheet")) {
                if (!relations.containsKey(xml.attribute("id"))) {
                    throw xml.error();
                }
                Parts.Relation relation = relations.get(xml.attribute("id"));
                if (relation.type().equals("worksheet")) {
                    tabs.add(new Tab(Cells.trim(XlsxText.unescape(xml.attribute("name"))), relation.target()));
                }
            }
        }
    }

    private void readTexts(XmlCursor xml) throws XMLStreamException {
        Limits limits = new Limits();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                limits.count(parts.file(), 0, 1);
                texts.add(richText(xml, parts.file()));
            }
        }
    }

    /** The runs of the open element as one text, without their phonetic guides. */
    static String richText(XmlCursor xml, String file) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.name().equals("t")) {
                text.append(xml.text());
                Limits.checkCell(file, 0, text.length());
            } else if (xml.name().equals("rPh")) {
                xml.text();
            }
        }
        return Cells.clean(XlsxText.unescape(text.toString()));
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        Map<Integer, NumberStyle> custom = new HashMap<>();
        String section = "";
        while (xml.nextWithin(0)) {
            section = xml.depth() == 2 ? xml.name() : section;
            if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                custom.put(Integer.valueOf(xml.attribute("numFmtId")), NumberStyle.of(xml.attribute("formatCode")));
            } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                int id = Integer.parseInt("0" + xml.attribute("numFmtId"));
                styles.add(custom.computeIfAbsent(id, NumberStyle::builtIn));
            }
        }
    }

    List<Tab> tabs() {
        return tabs;
    }

    String text(int index) {
        if (index < 0 || index >= texts.size()) {
            throw parts.damaged();
        }
        return texts.get(index);
    }

    NumberStyle style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : NumberStyle.PLAIN;
    }

    LocalDate dayZero() {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }
}
