package org.hydraft.documents.note;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.junit.jupiter.api.Test;

class NoteTest {
    private static final Text CLAUSE = Text.of("Norm 1, 2.2");

    private static Step volume(String topic, String id, double flowLps) {
        return Step.of(topic, new ElementRef("tanks", id), Text.of("Reserve"))
                .given("Q_fire", flowLps, Unit.LPS, Text.of("Fire flow"))
                .given("unused", 1, Unit.M, Text.of("Unused"))
                .under(CLAUSE)
                .calculate("W = 0.6 * Q_fire", Unit.M3);
    }

    private static <T extends Block> List<T> all(List<Block> blocks, Class<T> type) {
        return blocks.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static List<String> paragraphs(List<Block> blocks) {
        return all(blocks, Block.Paragraph.class).stream()
                .map(paragraph -> paragraph.spans().stream()
                        .map(Block.Span::text)
                        .collect(Collectors.joining())
                        .replace('\u00a0', ' '))
                .toList();
    }

    private static List<String> headings(List<Block> blocks) {
        return all(blocks, Block.Heading.class).stream()
                .map(each -> (each.number() + " " + each.title()).strip())
                .toList();
    }

    @Test
    void aFormulaIsExplainedOnceAndThenReferredTo() {
        Note note = new Note(List.of(volume("a", "A", 500), volume("a", "B", 1000)), Language.EN);
        note.chapter(Text.of("Tanks"));
        note.steps("a");
        List<Block> blocks = note.finish(List.of());

        assertEquals(
                List.of("A", "Reserve [1, 2.2]:", "where\tQ_fire – fire flow, l/s.", "B", "Reserve, by formula (1.1):"),
                paragraphs(blocks).subList(0, 5));
        assertEquals(
                List.of("1.1", "300\u00a0m³", "600\u00a0m³"),
                all(blocks, Block.Equation.class).stream()
                        .map(each -> each.number() + each.result())
                        .toList());
        assertTrue(paragraphs(blocks).contains("1.\tNorm 1."));
    }

    @Test
    void emptyHeadingsTakeNoNumberAndNoStepIsLost() {
        Note note = new Note(List.of(volume("unclaimed", "A", 500)), Language.EN);
        note.chapter(Text.of("Empty"));
        note.section(Text.of("Empty too"));
        note.chapter(Text.of("First"));
        note.section(Text.of("Without rows"));
        note.table(NoteTable.of(Text.of("None"), List.of()), Text.of("Never said"));
        note.section(Text.of("Said"));
        note.paragraph(Text.of("Words."));

        assertEquals(
                List.of("1 First", "1.1 Said", "2 Further calculations", "3 Findings", "References"),
                headings(note.finish(List.of())));
    }

    @Test
    void aNoteWithNothingToSayIsEmpty() {
        assertEquals(List.of(), new Note(List.of(), Language.UK).finish(List.of()));
    }

    @Test
    void manyLikeElementsAreTabulatedAfterTwoExamples() {
        Note note = new Note(
                IntStream.rangeClosed(1, 30)
                        .mapToObj(i -> volume("a", "T" + i, 1000 * i))
                        .toList(),
                Language.EN);
        List<Block> blocks = note.finish(List.of());

        assertEquals(3, all(blocks, Block.Equation.class).size());
        assertEquals(
                "18000",
                all(blocks, Block.Grid.class).get(0).columns().get(1).cells().get(29));
    }

    @Test
    void aTableRoundsSumsAndDropsWhatIsEmpty() {
        Block.Grid grid = NoteTable.of(Text.EMPTY, List.of(100.26, -20.0))
                .text(Text.of("Name"), row -> "x")
                .number(Text.of("Nothing"), Unit.M, row -> null)
                .number(Text.of("Flow"), Unit.LPS, row -> row)
                .summed()
                .number(Text.of("Small"), Unit.M3, row -> row / 40)
                .grid("", Language.UK);

        assertEquals(
                List.of(List.of("x", "x", "Разом"), List.of("100,3", "−20,0", "80,3"), List.of("2,5", "−0,5", "")),
                grid.columns().stream().map(Block.GridColumn::cells).toList());
        assertEquals("Flow, л/с", grid.columns().get(1).heading());
    }

    @Test
    void aHugeTableIsCutAndSaysSoButIsSummedInFull() {
        Note note = new Note(List.of(), Language.EN);
        note.chapter(Text.of("Pipes"));
        note.table(NoteTable.of(Text.EMPTY, Collections.nCopies(1500, 2))
                .figure(Text.EMPTY, Unit.PCS, row -> row)
                .summed());
        List<Block> blocks = note.finish(List.of());

        assertTrue(paragraphs(blocks).get(0).contains("1000 of its 1500"));
        assertEquals(
                "3000",
                all(blocks, Block.Grid.class).get(0).columns().get(0).cells().get(1000));
    }

    @Test
    void findingsAreListedWithTheirNorms() {
        Finding low = Finding.of(Severity.ERROR, "low", new ElementRef("nodes", "5"), Text.of("Too low."))
                .inCase("fire")
                .under(Text.of("Norm 2, 8.1; Norm 1, table 3"));
        List<Block> blocks = new Note(List.of(volume("a", "A", 500)), Language.EN).finish(List.of(low));

        assertEquals(
                List.of("Error", "5, case “fire”", "Too low.", "[2, 8.1; 1, table 3]"),
                all(blocks, Block.Grid.class).get(0).columns().stream()
                        .map(column -> column.cells().get(0).replace('\u00a0', ' '))
                        .toList());
    }
}
