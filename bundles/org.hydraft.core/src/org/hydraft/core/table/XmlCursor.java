package org.hydraft.core.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/**
 * Walks through XML from anywhere. It refuses a DTD, so it opens no other file or address and expands no entity, and
 * it bounds the nesting and the length of any one tag or text.
 */
public final class XmlCursor {
    public static final int DEEPEST = 64;
    private static final Messages TEXTS = Messages.of(XmlCursor.class);
    private static final int LONGEST_TOKEN = 8 * Limits.LONGEST_CELL;

    private final String file;
    private final XMLStreamReader xml;
    private int depth;
    private long tokenLength;

    /** @param text decoded by the caller: on a bad byte, the parser's own decoder prints to standard error */
    public XmlCursor(String file, Reader text) throws XMLStreamException {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.xml = factory.createXMLStreamReader(new FilterReader(text) {
            @Override
            public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                tokenLength += count;
                if (tokenLength > LONGEST_TOKEN) {
                    throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("limit.cell", Limits.LONGEST_CELL)));
                }
                return count;
            }
        });
    }

    private int next() throws XMLStreamException {
        tokenLength = 0;
        int event;
        try {
            event = xml.next();
        } catch (MissingResourceException e) {
            // The parser lacks the wording for some faults within a DTD.
            throw new XMLStreamException(e);
        }
        if (event == XMLStreamConstants.DTD) {
            throw Refusal.badInput(Fault.inFile(file, line(), TEXTS.text("xml.dtd")));
        }
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw Refusal.badInput(Fault.inFile(file, line(), TEXTS.text("xml.deep", DEEPEST)));
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    /** How many elements are open; 0 before the root. */
    public int depth() {
        return depth;
    }

    /** Goes to the next element at any depth within the one that is open at that depth; false at the end of that one. */
    public boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Goes to the next child of the open element, or else to its end. Text between elements is an error. */
    public boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
            if (event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
                throw error();
            }
        }
        return false;
    }

    /** The text of the element just opened. Goes to its end. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            if (next() != XMLStreamConstants.COMMENT && xml.hasText()) {
                text.append(xml.getText());
                Limits.checkCell(file, 0, text.length());
            }
        }
        return text.toString();
    }

    /** Without its prefix. */
    public String name() {
        return xml.getLocalName();
    }

    /** In any namespace; empty if there is none. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** In the order of the file. */
    public Map<String, String> attributes() {
        Map<String, String> all = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            all.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return all;
    }

    public int line() {
        return Math.max(0, xml.getLocation().getLineNumber());
    }

    /** For XML that is well formed, but is not what belongs here. */
    public XMLStreamException error() {
        return new XMLStreamException("Unexpected content", xml.getLocation());
    }
}
