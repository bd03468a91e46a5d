package org.hydraft.documents.docx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Block;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.TitleBlock;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

class DocxTest {
    private static final String AWKWARD = "A & <B> \"${body}\" $1\u0007";

    static byte[] sample() throws IOException {
        Step.Builder step = Step.of("a", ElementRef.NONE, Text.of("Діаметр"))
                .given("W_рег", 322.3, Unit.M3, Text.of("Об’єм"))
                .given(
                        "x",
                        IntStream.rangeClosed(1, 40).mapToObj(i -> 100.5 + i).toList(),
                        Unit.M,
                        Text.of("Ряд"))
                .given("Δh", -2.5, Unit.M, Text.of("Нев’язка"));
        Note note = new Note(
                List.of(
                        step.calculate("D = sqrt(4 * W_рег / (π * abs(Δh))) + Δh^2", Unit.M),
                        step.calculate("n = ceil(sum(x) / 7) + max(x)", Unit.PCS),
                        step.calculate(
                                "k_год.max = (sum(x * Δh^2))^(1 / 3) - min(0, Δh) + ceil(W_рег / 100)", Unit.NONE)),
                Language.UK);
        note.chapter(Text.of("Башта"));
        note.section(Text.of(AWKWARD));
        note.steps("a");
        note.table(NoteTable.of(Text.of("Витрати"), List.of(1.5, 200.0))
                .text(Text.of("Ділянка"), row -> AWKWARD)
                .group(Text.of("Пожежа"))
                .number(Text.of("Витрата"), Unit.LPS, row -> row)
                .number(Text.of("Напір"), Unit.M, row -> row));
        note.figure(Text.of("Схема"), new Drawing(Language.UK).line(0, 0, 358, 40, Pen.TABLES));
        TitleBlock title = ProjectFactory.eINSTANCE.createTitleBlock();
        title.setCode("2345");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Docx.write(note.finish(List.of()), title, Language.UK, Progress.SILENT, bytes);
        return bytes.toByteArray();
    }

    @Test
    void anotherReaderFindsHeadingsContentsEquationsTablesAndFigures() throws IOException {
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(sample()))) {
            Map<String, List<String>> byStyle = document.getParagraphs().stream()
                    .collect(Collectors.groupingBy(
                            XWPFParagraph::getStyle,
                            Collectors.mapping(each -> each.getText().strip(), Collectors.toList())));
            String xml = document.getDocument().xmlText();

            assertEquals(List.of("Башта", "Зауваження"), byStyle.get("Heading1"));
            assertEquals(List.of("1\tБашта", "2\tЗауваження"), byStyle.get("TOC1"));
            assertEquals(List.of(AWKWARD.replace("\u0007", "")), byStyle.get("Heading2"));
            assertEquals(List.of("Таблиця 1.1 – Витрати"), byStyle.get("TableCaption"));
            assertEquals(List.of("Рис. 1.1 – Схема"), byStyle.get("Caption"));
            assertTrue(byStyle.get("Cover").contains("2345-ПЗ"));
            assertEquals("heading 1", document.getStyles().getStyle("Heading1").getName());
            byStyle.keySet().forEach(style -> assertTrue(document.getStyles().styleExist(style), style));
            assertEquals(1, document.getAllPictures().size());
            for (String part : List.of(
                    "<m:f>",
                    "<m:rad>",
                    "<m:sSub>",
                    "<m:sSup>",
                    "<m:nary>",
                    ">322,3<",
                    "cx=\"6480000\"",
                    "PAGEREF",
                    "TOC \\o")) {
                assertTrue(xml.contains(part), part);
            }
        }
    }

    /** Word refuses a file whose elements are out of the order of the schema. */
    @Test
    void theBodyAndTheStylesAreValidByTheSchemas() throws IOException, XmlException {
        Map<String, String> parts = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(sample()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                // As a reader that takes every choice sees it. POI's small set of schemas lacks equations and table
                // styles.
                parts.put(
                        entry.getName(),
                        new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                                .replaceAll("<m:oMathPara>.*?</m:oMathPara>|</?mc:[^>]*>| mc:Ignorable=\"w15\"", ""));
            }
        }
        List<XmlError> errors = new ArrayList<>();
        for (XmlObject part : List.of(
                DocumentDocument.Factory.parse(parts.get("word/document.xml")),
                StylesDocument.Factory.parse(
                        parts.get("word/styles.xml").replaceAll("(?s)<w:tblPr>.*?</w:tblPr>", "")))) {
            part.validate(new XmlOptions().setErrorListener(errors));
        }
        assertEquals(List.of(), errors);
    }

    @Test
    void theSameNoteGivesTheSameBytes() throws IOException {
        assertArrayEquals(sample(), sample());
    }

    @Test
    void aLongEquationBreaksAtSignsAndKeepsItsBrackets() {
        Formula formula = Formula.parse("2 * (1000 + 2000 - 3000 + 4000 + 5000) / (60 + 70)");

        List<String> lines =
                EquationLines.of(new Block.Equation("Q", Optional.of(formula), "138 m", ".", ""), Language.EN, 26);

        assertEquals(
                List.of("Q=2⋅(1000+2000−3000+", "+4000+5000)/(60+70)=", "=138m."),
                lines.stream()
                        .map(line -> line.replaceAll("<m:(beg|end)Chr m:val=\"\\(\"/>", "(")
                                .replace("</m:d>", ")")
                                .replaceAll("<[^>]*>| ", ""))
                        .toList());
    }

    @Test
    void aWideTableTakesSmallerTypeAndStillFillsThePage() {
        Block.GridColumn column = new Block.GridColumn("", "Velocity", true, List.of("1234.56"));

        GridLayout narrow = GridLayout.of(Collections.nCopies(3, column));
        GridLayout wide = GridLayout.of(Collections.nCopies(13, column));

        assertTrue(wide.points() < narrow.points());
        assertEquals(
                180, wide.widthsMm().stream().mapToDouble(Double::doubleValue).sum(), 1e-9);
    }
}
