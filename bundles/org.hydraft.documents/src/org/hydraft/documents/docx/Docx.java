package org.hydraft.documents.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.documents.note.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.format.PngWriter;
import org.hydraft.model.project.TitleBlock;

/** Packs a note into a DOCX file. The same note gives the same bytes. */
public final class Docx {
    private static final int DOTS_PER_INCH = 240;
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    /** The place of each part in the file, by its template. */
    private static final Map<String, String> PARTS = new TreeMap<>(Map.of(
            "content-types.xml", "[Content_Types].xml",
            "package-relations.xml", "_rels/.rels",
            "properties.xml", "docProps/core.xml",
            "document.xml", "word/document.xml",
            "document-relations.xml", "word/_rels/document.xml.rels",
            "styles.xml", "word/styles.xml",
            "numbering.xml", "word/numbering.xml",
            "settings.xml", "word/settings.xml",
            "footer.xml", "word/footer1.xml"));

    private Docx() {}

    /** Closes the stream. */
    public static void write(
            List<Block> note, TitleBlock titleBlock, Language language, Progress progress, OutputStream out)
            throws IOException {
        Body body = new Body(note, language);
        FrontPages front = new FrontPages(language);
        List<Block.Figure> pictures = body.pictures();
        Map<String, String> values = Map.of(
                "body", front.titlePage(titleBlock) + front.contents(body.headings()) + body.xml(),
                "title", Markup.escaped(front.title()),
                "language", language == Language.UK ? "uk-UA" : "en-GB",
                "page", Markup.field("PAGE"),
                "images",
                        IntStream.rangeClosed(1, pictures.size())
                                .mapToObj(Docx::relation)
                                .collect(Collectors.joining()));
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : PARTS.entrySet()) {
                put(
                        zip,
                        part.getValue(),
                        Templates.filled(part.getKey(), values).getBytes(StandardCharsets.UTF_8));
            }
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int i = 0; i < pictures.size(); i++) {
                progress.checkCancelled();
                progress.report(Text.of(front.title()), (double) i / pictures.size());
                Block.Figure figure = pictures.get(i);
                Box box = Body.boxOf(figure);
                put(
                        zip,
                        "word/media/image" + (i + 1) + ".png",
                        PngWriter.write(figure.drawing(), box, DOTS_PER_INCH * Body.reduction(box)));
            }
        }
    }

    private static String relation(int image) {
        return "<Relationship Id=\"image" + image + "\" Target=\"media/image" + image
                + ".png\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/image\"/>";
    }

    private static void put(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
        zip.write(bytes);
    }
}
