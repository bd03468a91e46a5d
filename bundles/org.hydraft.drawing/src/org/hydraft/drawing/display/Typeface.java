package org.hydraft.drawing.display;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The one font of all sheets: Liberation Sans, which PDFBox ships. It has Cyrillic, Greek and Arial's widths. */
public final class Typeface {
    public static final String FAMILY = "Liberation Sans";
    public static final double CAPITAL_HEIGHT_EM = 0.688;

    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String MISSING = "□";
    private static final Map<Integer, String> LOOKALIKES =
            Map.of((int) '⌀', "Ø", (int) '∅', "Ø", (int) '⋅', "·", (int) '∠', "<", (int) '\u00AD', "-");
    private static final float[] WIDTHS_EM = readWidths();

    private Typeface() {}

    /** The TrueType file. */
    public static byte[] file() {
        try (InputStream font = PDDocument.class.getResourceAsStream(FILE)) {
            return Objects.requireNonNull(font, FILE).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float[] readWidths() {
        float[] widths = new float[Character.MAX_VALUE];
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file()))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int code = 0; code < widths.length; code++) {
                int glyph = glyphs.getGlyphId(code);
                widths[code] = glyph == 0 || LOOKALIKES.containsKey(code)
                        ? -1
                        : font.getAdvanceWidth(glyph) / (float) font.getUnitsPerEm();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return widths;
    }

    private static boolean has(int code) {
        return code >= ' ' && code < WIDTHS_EM.length && WIDTHS_EM[code] >= 0;
    }

    /** The text with each character that the font lacks replaced by its like, or else by a box. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(code -> shown.append(has(code) ? Character.toString(code) : substitute(code)));
        return shown.toString();
    }

    private static String substitute(int code) {
        if (Character.isISOControl(code)) {
            return " ";
        }
        String like =
                LOOKALIKES.getOrDefault(code, Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKC));
        return like.codePoints().allMatch(Typeface::has) ? like : MISSING;
    }

    static double widthEm(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!has(text.charAt(i))) {
                return widthEm(printable(text));
            }
            width += WIDTHS_EM[text.charAt(i)];
        }
        return width;
    }
}
