package org.hydraft.documents.note;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.documents.note.Block.Style;
import org.hydraft.documents.note.Outline.Counted;
import org.hydraft.drawing.display.Drawing;

/** The explanatory note as it is written. It numbers chapters, tables, figures, formulas and sources itself. */
public final class Note {
    private static final Messages TEXTS = Messages.of(Note.class);
    /** Where more elements than this are calculated alike, a few are worked out and the results of all are tabulated. */
    private static final int MOST_WORKED = 8;

    private static final int WORKED_EXAMPLES = 2;
    /** No line breaks between "table" and its number, or before a dash. */
    private static final Pattern BEFORE_NUMBER = Pattern.compile("(?<=\\p{L}) (?=\\d+\\.\\d)| (?=– )");

    private final Language language;
    private final Outline outline = new Outline();
    private final Vocabulary words;
    private final Sources sources;
    private final Workings workings;
    private final List<Step> unwritten;

    /** @param steps all that were recorded; each is written once */
    public Note(List<Step> steps, Language language) {
        this.language = language;
        this.unwritten = new ArrayList<>(steps);
        this.words = new Vocabulary(language);
        this.sources = new Sources(language);
        this.workings = new Workings(outline, sources, words, language);
    }

    /** The whole note: the chapters of the fields, any steps that they left, the findings and the sources. */
    public static List<Block> of(GeneratorContext context) {
        Note note = new Note(context.calculation().steps(), context.language());
        note.words.nameTablesBy(
                element -> context.calculation().snapshot().find(element).map(row -> TableSchema.of(row.eClass())
                        .label()));
        for (Chapter chapter : context.extensions().createAll(Chapter.POINT, Chapter.class)) {
            context.progress().checkCancelled();
            chapter.write(context, note);
        }
        return note.finish(context.calculation().findings());
    }

    /**
     * Lends the note a field's words: {@code element.TABLE} is the noun for a row of that table, {@code subscript.WORD}
     * translates a word in subscripts, and {@code source.TITLE} is the full entry of a norm, by the letters and digits
     * of its short English title.
     */
    public void useWords(Messages fieldWords) {
        words.add(fieldWords);
    }

    /** Like a section, it is left out if nothing follows it. */
    public void chapter(Text title) {
        outline.chapter(title.in(language));
        workings.startSection();
    }

    public void section(Text title) {
        outline.section(title.in(language));
        workings.startSection();
    }

    /** One paragraph of these sentences; empty ones are skipped. */
    public void paragraph(Text... sentences) {
        String text = Arrays.stream(sentences)
                .map(sentence -> sentence.in(language))
                .filter(sentence -> !sentence.isBlank())
                .collect(Collectors.joining(" "));
        if (!text.isEmpty()) {
            outline.add(
                    Block.Paragraph.of(Style.BODY, BEFORE_NUMBER.matcher(text).replaceAll("\u00a0")));
        }
    }

    /** Such as "[2, table 3]" for "Title, table 3". The title joins the list of references. */
    public Text cite(Text clause) {
        return Text.of(sources.cite(clause));
    }

    /** The number that the next table will have, for the sentence that introduces it. */
    public String nextTable() {
        return outline.peek(Counted.TABLE);
    }

    public String nextFigure() {
        return outline.peek(Counted.FIGURE);
    }

    /** A table after the sentences that introduce it. Without rows, neither is written. */
    public void table(NoteTable<?> table, Text... introduction) {
        if (!table.isEmpty()) {
            paragraph(introduction);
            if (table.size() > NoteTable.MOST_ROWS) {
                paragraph(TEXTS.text("cut", NoteTable.MOST_ROWS, table.size()));
            }
            outline.add(table.grid(
                    TEXTS.text("table", outline.take(Counted.TABLE), table.caption())
                            .in(language),
                    language));
        }
    }

    /** A drawing after the sentences that introduce it. One that is larger than the page is scaled down. */
    public void figure(Text caption, Drawing drawing, Text... introduction) {
        paragraph(introduction);
        String numbered =
                TEXTS.text("figure", outline.take(Counted.FIGURE), caption).in(language);
        outline.add(new Block.Figure(numbered, drawing));
    }

    public boolean hasSteps(String topic) {
        return unwritten.stream().anyMatch(step -> step.topic().equals(topic));
    }

    /** Leaves out calculations that only repeat what the note shows otherwise. */
    public void skip(Predicate<Step> repeated) {
        unwritten.removeIf(repeated);
    }

    /** The calculations of a topic, in the order in which they were made. */
    public void steps(String topic) {
        steps(step -> step.topic().equals(topic), true);
    }

    /**
     * The calculations that pass the test and are not written yet.
     *
     * @param named whether to say which element and case each run of them is of
     */
    public void steps(Predicate<Step> wanted, boolean named) {
        List<List<Step>> runs = runsOf(unwritten.stream().filter(wanted).toList());
        unwritten.removeIf(wanted);
        Map<List<String>, List<List<Step>>> alike = runs.stream().collect(Collectors.groupingBy(Note::shapeOf));
        boolean subjectOpen = false;
        for (List<Step> run : runs) {
            List<List<Step>> peers = alike.get(shapeOf(run));
            boolean many = peers.size() > MOST_WORKED;
            if (!many || peers.subList(0, WORKED_EXAMPLES).contains(run)) {
                subjectOpen = writeRun(
                        run, named ? subjectOf(run.get(0).element(), run.get(0).caseId()) : "", subjectOpen);
            } else if (run == peers.get(WORKED_EXAMPLES)) {
                tabulate(peers);
            }
        }
    }

    /**
     * After the steps under one element's name, those of the whole project must be seen not to be that element's.
     *
     * @return whether what follows stands under a name
     */
    private boolean writeRun(List<Step> run, String subject, boolean subjectOpen) {
        if (run.size() == 1 && run.get(0).formula() == null && !subjectOpen) {
            workings.write(run.get(0), subject);
            return false;
        }
        if (!subject.isEmpty() || subjectOpen) {
            outline.add(Block.Paragraph.of(
                    Style.SUBJECT, subject.isEmpty() ? TEXTS.text("whole").in(language) : subject));
        }
        run.forEach(step -> workings.write(step, ""));
        return !subject.isEmpty();
    }

    private String subjectOf(ElementRef element, String caseId) {
        String name = words.element(element);
        if (caseId.isEmpty()) {
            return name;
        }
        String inCase = TEXTS.text("inCase", caseId).in(language);
        // The element may be the case itself.
        boolean saysNoMore = name.isEmpty() || name.equalsIgnoreCase(inCase.replaceAll("[«»“”]", ""));
        return saysNoMore ? Vocabulary.capitalised(inCase) : name + ", " + inCase;
    }

    private static List<List<Step>> runsOf(List<Step> steps) {
        List<List<Step>> runs = new ArrayList<>();
        List<Object> subject = List.of();
        for (Step step : steps) {
            if (!subject.equals(List.of(step.element(), step.caseId()))) {
                subject = List.of(step.element(), step.caseId());
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(step);
        }
        return runs;
    }

    private static List<String> shapeOf(List<Step> run) {
        return run.stream()
                .map(step -> step.symbol() + " " + step.title().in(Language.EN) + " "
                        + step.unit().suffix())
                .toList();
    }

    private void tabulate(List<List<Step>> runs) {
        NoteTable<List<Step>> table = NoteTable.of(TEXTS.text("alike.caption"), runs)
                .text(
                        TEXTS.text("element"),
                        run -> subjectOf(run.get(0).element(), run.get(0).caseId()));
        List<Step> first = runs.get(0);
        IntStream.range(0, first.size())
                .forEach(i -> table.number(first.get(i).title(), first.get(i).unit(), run -> run.get(i)
                        .value()));
        table(table, TEXTS.text("alike", nextTable()));
    }

    /** Ends the note. One that nothing was written in stays empty. */
    public List<Block> finish(List<Finding> findings) {
        chapter(TEXTS.text("others"));
        unwritten.stream().map(Step::topic).distinct().toList().forEach(this::steps);
        if (outline.finish().isEmpty()) {
            return List.of();
        }
        chapter(TEXTS.text("findings"));
        writeFindings(findings);
        outline.unnumberedChapter(TEXTS.text("sources").in(language));
        sources.entries(words).forEach(entry -> outline.add(Block.Paragraph.of(Style.SOURCE, entry)));
        return outline.finish();
    }

    private void writeFindings(List<Finding> findings) {
        if (findings.isEmpty()) {
            paragraph(TEXTS.text("findings.none"));
        }
        Function<Severity, Long> count = severity ->
                findings.stream().filter(each -> each.severity() == severity).count();
        table(
                NoteTable.of(TEXTS.text("findings.caption"), findings)
                        .text(TEXTS.text("findings.severity"), finding -> finding.severity()
                                .label())
                        .text(TEXTS.text("element"), finding -> subjectOf(finding.element(), finding.caseId()))
                        .text(TEXTS.text("findings.message"), Finding::message)
                        .text(TEXTS.text("findings.clause"), finding -> sources.cite(finding.clause())),
                TEXTS.text(
                        "findings.some",
                        nextTable(),
                        count.apply(Severity.ERROR),
                        count.apply(Severity.WARNING),
                        count.apply(Severity.NOTE)));
    }
}
