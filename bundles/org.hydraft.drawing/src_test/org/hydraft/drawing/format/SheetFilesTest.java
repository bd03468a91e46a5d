package org.hydraft.drawing.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.Publisher;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Form;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class SheetFilesTest {
    private static final String HARD_TEXT = "Ґґ Єє Її № ‰ Ø м³ <&> fi";
    private static final String PLUGIN = """
            <plugin><extension point="org.hydraft.drawing.sheets">
              <set id="nv" class="%1$s"/>
              <sheets id="nv.plan" set="nv" class="%1$s"/>
              <set id="unused" class="%1$s"/>
              <sheets id="orphan" set="absent" class="no.such.Class"/>
            </extension></plugin>
            """.formatted(Field.class.getName());

    /** A field as a plug-in gives it. */
    public static final class Field implements SetDefinition, SheetSource {
        @Override
        public Text mark(SheetContext context) {
            return Text.of("НВ");
        }

        @Override
        public Text title(SheetContext context) {
            return Text.of("Мережі");
        }

        @Override
        public List<Page> pages(SheetContext context) {
            Drawing drawing = context.newDrawing()
                    .text(HARD_TEXT, new Xy(100, 200), Lettering.NORMAL)
                    .text("⌀ 水 😀 \u0001\uD800!", new Xy(100, 150), Lettering.NORMAL)
                    .line(100, 100, 200, 100, Samples.PIPE.type(LineType.DASHED))
                    .disc(new Xy(50, 50), 2, Samples.PIPE);
            return List.of(new Page("../plan: 1", Text.of("План"), Text.EMPTY, Paper.A3, Form.DRAWING, drawing));
        }
    }

    @TempDir
    Path folder;

    private List<String> publish(String name, Progress progress) {
        GeneratorContext context = Samples.context("", progress, PLUGIN).generator();
        return new Publisher(context.extensions()).publish(context, List.of("sheets"), folder.resolve(name));
    }

    private Path plan(String extension) {
        return folder.resolve("a")
                .resolve(publish("a", Progress.SILENT).stream()
                        .filter(name -> name.endsWith(extension))
                        .reduce((first, last) -> last)
                        .orElseThrow());
    }

    @Test
    void theSameInputGivesTheSameFilesAndProgressOnlyGrows() throws IOException {
        List<Double> fractions = new ArrayList<>();

        List<String> names = publish("a", (task, fraction) -> fractions.add(fraction));

        assertEquals(5, names.size());
        assertTrue(names.containsAll(List.of("sheets/nv.pdf", "sheets/nv-01-general.dxf", "sheets/nv-01-general.svg")));
        assertEquals(names, publish("b", Progress.SILENT));
        for (String name : names) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("a").resolve(name),
                            folder.resolve("b").resolve(name)),
                    name);
        }
        assertTrue(fractions.size() > 2);
        assertEquals(fractions.stream().sorted().toList(), fractions);
    }

    @Test
    void aCancelledRunLeavesNothing() {
        Progress cancelledHalfway = new Progress() {
            private double done;

            @Override
            public void report(Text task, double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done >= 0.5;
            }
        };

        assertThrows(CancellationException.class, () -> publish("a", cancelledHalfway));
        assertFalse(Files.exists(folder.resolve("a")));
    }

    @Test
    void thePdfHasRealTextInAnEmbeddedFontWhereTheLayoutPutIt() throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> positions) throws IOException {
                letters.addAll(text.equals(HARD_TEXT) ? positions : List.of());
                super.writeString(text, positions);
            }
        };
        try (PDDocument pdf = Loader.loadPDF(plan(".pdf").toFile())) {
            assertTrue(reader.getText(pdf).contains("Ø □ □   !"));
            assertEquals(420, pdf.getPage(1).getMediaBox().getWidth() / PdfWriter.POINTS_PER_MM, 0.01);
            assertTrue(letters.get(0).getFont().isEmbedded());
        }
        assertEquals(100, letters.get(0).getX() / PdfWriter.POINTS_PER_MM, 0.01);
        assertEquals(
                100 + Lettering.NORMAL.widthMm(HARD_TEXT),
                letters.get(letters.size() - 1).getEndX() / PdfWriter.POINTS_PER_MM,
                0.05);
    }

    @Test
    void theDxfHasEditableTextDeclaredLayersAndUniqueHandles() throws IOException {
        List<Map<Integer, String>> objects = dxfObjects(Files.readString(plan(".dxf")));

        Map<Integer, String> text = objects.stream()
                .filter(each -> HARD_TEXT.equals(each.get(1)))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("TEXT", "Текст", "100", "200", "2.5"),
                Stream.of(0, 8, 10, 20, 40).map(text::get).toList());
        Map<Integer, String> layer = objects.stream()
                .filter(each -> "В1_труби".equals(each.get(2)))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("LAYER", "70", "DASHEDTINY"),
                Stream.of(0, 370, 6).map(layer::get).toList());
        Set<String> declared = objects.stream().map(each -> each.get(2)).collect(Collectors.toSet());
        objects.stream().skip(1).forEach(each -> Stream.of(6, 7, 8)
                .filter(each::containsKey)
                .forEach(code -> assertTrue(declared.contains(each.get(code)))));
        List<Integer> handles = objects.stream()
                .filter(each -> each.containsKey(5))
                .map(each -> Integer.parseInt(each.get(5), 16))
                .toList();
        assertEquals(handles.size(), Set.copyOf(handles).size());
        assertEquals(Collections.max(handles), handles.get(0), "the seed in the header");
    }

    @Test
    void aPlanKeepsSurveyCoordinates() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        DxfWriter.writePlan(
                new Drawing(Language.EN).line(6_999_999.99, -0.00001, -7_000_000, 5_432_100.0625, Pen.THIN), 2, out);

        String dxf = out.toString(StandardCharsets.UTF_8);
        Map<Integer, String> line = dxfObjects(dxf).stream()
                .filter(each -> each.get(0).equals("LINE"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("6999999.99", "0", "-7000000", "5432100.0625"),
                Stream.of(10, 20, 11, 21).map(line::get).toList());
        assertTrue(dxf.contains("$INSUNITS\r\n70\r\n6\r\n"));
    }

    @Test
    void theSvgIsWellFormedAndKeepsEveryCharacter() throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plan(".svg").toFile())
                .getElementsByTagName("text");

        assertTrue(IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList()
                .containsAll(List.of(HARD_TEXT, "⌀ 水 😀   !")));
    }

    @Test
    void thePictureHasYUpwards() throws IOException {
        Drawing drawing = new Drawing(Language.EN)
                .disc(new Xy(5, 15), 2, Samples.PIPE)
                .text("Ї", new Xy(20, 2), Lettering.TITLE.height(10));

        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(PngWriter.write(drawing, new Box(0, 0, 30, 20), 254)));

        assertEquals(300, image.getWidth());
        assertEquals(Pen.BLUE, image.getRGB(50, 50) & 0xFFFFFF);
        assertEquals(0xFFFFFF, image.getRGB(50, 150) & 0xFFFFFF);
        assertEquals(Pen.BLACK, image.getRGB(217, 130) & 0xFFFFFF, "the stem of the letter");
    }

    private static List<Map<Integer, String>> dxfObjects(String dxf) {
        List<Map<Integer, String>> objects = new ArrayList<>();
        List<String> lines = dxf.lines().toList();
        for (int i = 0; i < lines.size(); i += 2) {
            if (lines.get(i).equals("0")) {
                objects.add(new HashMap<>());
            }
            objects.get(objects.size() - 1).put(Integer.valueOf(lines.get(i)), lines.get(i + 1));
        }
        return objects;
    }
}
