package org.hydraft.core.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Finds the encoding of a text file. */
public final class Encodings {
    private static final int SAMPLE_BYTES = 200;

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
            text = mended(bytes, legacy);
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** UTF-8 with a few stray bytes of the code page, if that is what most of its letters are; else the code page. */
    private static String mended(byte[] bytes, Charset legacy) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy).charAt(0));
            strays++;
        }
        int continuationBytes = bytes.length - out.position();
        return continuationBytes > 2L * strays ? out.flip().toString() : new String(bytes, legacy);
    }

    private static Charset unicodeOf(byte[] bytes) {
        int mark = bytes.length < 2
                ? 0
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        if (mark == 0xfffe || mark == 0xfeff) {
            return StandardCharsets.UTF_16;
        }
        // With no mark, the high bytes of Latin and Cyrillic letters, 0 and 4, show the byte order.
        int[] high = new int[2];
        int count = Math.min(bytes.length, SAMPLE_BYTES);
        for (int i = 0; i < count; i++) {
            high[i % 2] += bytes[i] == 0 || bytes[i] == 4 ? 1 : 0;
        }
        if (4 * Math.max(high[0], high[1]) <= count) {
            return StandardCharsets.UTF_8;
        }
        return high[0] > high[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
