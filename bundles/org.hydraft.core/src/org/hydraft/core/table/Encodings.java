package org.hydraft.core.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Finds the encoding of a text file. */
public final class Encodings {
    private Encodings() {}

    /** UTF-16 or UTF-8 where the bytes say so, else Windows-1251. A byte-order mark is dropped. */
    public static String decode(byte[] bytes) {
        return decode(bytes, Charset.forName("windows-1251"));
    }

    /** The same, for a file that names the code page it has if it is not Unicode. */
    public static String decode(byte[] bytes, Charset legacy) {
        String text;
        try {
            text = unicodeOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, legacy);
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static Charset unicodeOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        // With no mark, a Latin first letter shows the byte order by its zero byte.
        if (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff || bytes[0] == 0;
        return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
