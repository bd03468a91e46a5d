package org.hydraft.drawing.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.hydraft.drawing.display.Typeface;
import org.hydraft.drawing.sheet.Sheet;

/** Sheets as one vector PDF with a bookmark for each. The font is embedded, and the same sheets give the same bytes. */
public final class PdfWriter {
    static final float POINTS_PER_MM = 72 / 25.4f;

    private PdfWriter() {}

    public static void write(String title, List<Sheet> sheets, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.file()))) {
            // Ligatures would change the widths that the layout rests on.
            file.setEnableGsub(false);
            PDType0Font font = PDType0Font.load(document, file, true);
            PDDocumentOutline bookmarks = new PDDocumentOutline();
            for (Sheet sheet : sheets) {
                PDPage page = new PDPage(new PDRectangle(
                        (float) sheet.paper().widthMm() * POINTS_PER_MM,
                        (float) sheet.paper().heightMm() * POINTS_PER_MM));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    sheet.drawing().paint(new PdfSurface(content, font));
                } catch (UncheckedIOException e) {
                    throw e.getCause();
                }
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(sheet.number() + ". " + sheet.title());
                bookmark.setDestination(page);
                bookmarks.addLast(bookmark);
            }
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Hydraft");
            // The default id is the time of day.
            document.setDocumentId((long) title.hashCode());
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }
}
