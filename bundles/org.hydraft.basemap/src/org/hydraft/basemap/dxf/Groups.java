package org.hydraft.basemap.dxf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.basemap.dxf.Entity.Tag;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.table.Encodings;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Splits a file into its entities. */
final class Groups {
    private static final Messages TEXTS = Messages.of(Groups.class);
    private static final String BINARY_SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";
    private static final Pattern CODE_PAGE = Pattern.compile("(?is)\\$DWGCODEPAGE.{1,12}?(ANSI_|DOS)(\\d{3,4})");
    private static final int HEADER_BYTES = 4000;
    private static final int COMMENT = 999;

    private final String file;
    private final List<Entity> entities = new ArrayList<>();

    private Groups(String file) {
        this.file = file;
    }

    static List<Entity> read(String file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        Groups groups = new Groups(file);
        if (start.startsWith("AC10")) {
            throw groups.refusal(0, TEXTS.text("dwg"));
        }
        Function<byte[], String> decoder = decoder(start);
        if (start.startsWith(BINARY_SENTINEL)) {
            groups.readBinary(
                    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(BINARY_SENTINEL.length()), decoder);
        } else {
            groups.readText(decoder.apply(bytes));
        }
        return groups.entities;
    }

    /** Many programs write UTF-8 whatever their header says, so the code page counts only where the bytes are not that. */
    private static Function<byte[], String> decoder(String header) {
        Matcher page = CODE_PAGE.matcher(header);
        String name = page.find() ? "cp" + page.group(2) : "cp1251";
        Charset legacy = Charset.forName(Charset.isSupported(name) ? name : "cp1251");
        return bytes -> Encodings.decode(bytes, legacy);
    }

    private void readText(String text) {
        Iterator<String> lines = text.lines().iterator();
        int line = 1;
        while (lines.hasNext() && !isEnded()) {
            String code = lines.next().strip();
            if (code.isEmpty()) {
                line++;
            } else if (lines.hasNext()) {
                add(tag(code, lines.next(), line));
                line += 2;
            }
        }
    }

    private Tag tag(String codeText, String value, int line) {
        try {
            int code = Integer.parseInt(codeText);
            if (!isGeometry(code)) {
                return new Tag(code, code == 1 || code == 3 ? value : value.strip(), 0);
            }
            double number = value.isBlank() ? 0 : Double.parseDouble(value.replace(',', '.'));
            return new Tag(code, "", number);
        } catch (NumberFormatException e) {
            throw entities.isEmpty() ? refusal(0, TEXTS.text("notDxf")) : refusal(line, TEXTS.text("damaged"));
        }
    }

    private static boolean isGeometry(int code) {
        return code >= 10 && code <= 79 || code >= 210 && code <= 239 || code == 420;
    }

    private void readBinary(ByteBuffer bytes, Function<byte[], String> decoder) {
        try {
            // Release 12 has codes of one byte, so its first 0 is followed at once by a letter.
            boolean shortCodes = bytes.get(bytes.position() + 1) != 0;
            while (!isEnded()) {
                int code = shortCodes ? Byte.toUnsignedInt(bytes.get()) : bytes.getShort();
                add(BinaryValues.read(shortCodes && code == 255 ? bytes.getShort() : code, bytes, decoder));
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw refusal(0, TEXTS.text("cutShort"));
        }
    }

    private void add(Tag tag) {
        if (tag.code() == 0) {
            entities.add(new Entity(tag.text().toUpperCase(Locale.ROOT), new ArrayList<>()));
        } else if (tag.code() != COMMENT && !entities.isEmpty()) {
            entities.get(entities.size() - 1).tags().add(tag);
        }
    }

    private boolean isEnded() {
        return !entities.isEmpty() && entities.get(entities.size() - 1).type().equals("EOF");
    }

    private Refusal refusal(int line, Text message) {
        return Refusal.badInput(Fault.inFile(file, line, message));
    }
}
