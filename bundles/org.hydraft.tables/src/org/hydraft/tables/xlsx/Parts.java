package org.hydraft.tables.xlsx;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.table.XmlCursor;
import org.hydraft.core.text.Messages;

/** The XML parts of a workbook's archive. No part is unpacked beyond the size it declares, nor all beyond a limit. */
final class Parts implements Closeable {
    static final int MOST_UNPACKED_MB = 512;
    private static final Messages TEXTS = Messages.of(Parts.class);

    /** Reads one part. */
    @FunctionalInterface
    interface Reading {
        void from(XmlCursor xml) throws XMLStreamException;
    }

    /** A link from one part to another. */
    record Relation(String type, String target) {}

    private final String file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long unpackedBytes;

    Parts(Path path) throws IOException {
        this.file = path.toString();
        try {
            this.zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("notAWorkbook")));
        }
        zip.stream().forEach(entry -> entries.put(entry.getName().replace('\\', '/'), entry));
    }

    String file() {
        return file;
    }

    Refusal damaged() {
        return Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("notAWorkbook")));
    }

    void read(String name, Reading reading) {
        ZipEntry entry = entries.get(name);
        if (entry == null) {
            throw damaged();
        }
        long mostBytes = (long) MOST_UNPACKED_MB << 20;
        unpackedBytes += Math.max(0, Math.min(entry.getSize(), mostBytes + 1));
        if (unpackedBytes > mostBytes) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("unpacksTooLarge", MOST_UNPACKED_MB)));
        }
        try (Reader text = textOf(entry)) {
            reading.from(new XmlCursor(file, text));
        } catch (IOException | XMLStreamException | NumberFormatException e) {
            throw damaged();
        }
    }

    private Reader textOf(ZipEntry entry) throws IOException {
        InputStream bytes = new BufferedInputStream(new FilterInputStream(zip.getInputStream(entry)) {
            private long left = entry.getSize();

            @Override
            public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(0, count);
                if (left < 0) {
                    throw damaged();
                }
                return count;
            }
        });
        bytes.mark(1);
        int first = bytes.read();
        bytes.reset();
        if (first == 0xef) {
            bytes.skipNBytes(3);
        }
        return new InputStreamReader(
                bytes, (first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
    }

    /** By id. Links that lead out of the archive are left out. The archive's own part is the empty name. */
    Map<String, Relation> relationsOf(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new LinkedHashMap<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            while (xml.nextWithin(0)) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                if (!target.isEmpty() && !xml.attribute("TargetMode").equals("External")) {
                    relations.put(
                            xml.attribute("Id"),
                            new Relation(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    target.startsWith("/") ? target.substring(1) : folder + target));
                }
            }
        });
        return relations;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
