package org.hydraft.documents.note;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.PlainFormula;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Block.Span;
import org.hydraft.documents.note.Block.Style;

/**
 * Writes recorded steps as an engineer does. A formula is given once, numbered and with its symbols explained; each use
 * of it then shows the numbers put in and the result.
 */
final class Workings {
    private static final Messages TEXTS = Messages.of(Workings.class);

    private record Entry(Span sign, String meaning) {}

    /** A formula as it was printed, with what its symbols were said to mean. */
    private record Printed(String number, Map<String, String> meanings) {}

    private final Map<List<Object>, Printed> printed = new HashMap<>();
    /** What each symbol was last said to mean in this section. */
    private final Map<String, String> explained = new HashMap<>();

    private final Outline outline;
    private final Sources sources;
    private final Vocabulary words;
    private final Language language;

    Workings(Outline outline, Sources sources, Vocabulary words, Language language) {
        this.outline = outline;
        this.sources = sources;
        this.words = words;
        this.language = language;
    }

    /** A reader may open the note at any section, so its symbols are explained anew. */
    void startSection() {
        explained.clear();
    }

    /** @param subject what the sentence opens with; may be empty */
    void write(Step step, String subject) {
        Formula formula = step.formula();
        String title = (subject.isEmpty() ? "" : subject + ". ")
                + Vocabulary.capitalised(step.title().in(language));
        if (formula == null) {
            outline.add(new Block.Paragraph(
                    Style.BODY,
                    List.of(
                            Span.words(cited(title, step) + ": "),
                            Span.symbol(words.symbol(step.symbol())),
                            Span.words(Vocabulary.ended("\u00a0=\u00a0" + resultOf(step), ".")))));
        } else {
            calculate(step, formula, title);
        }
        explained.put(words.symbol(step.symbol()), meaning(step.title(), step.unit()));
    }

    private void calculate(Step step, Formula formula, String title) {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (String symbol : formula.symbols()) {
            step.terms().stream()
                    .filter(term -> term.symbol().equals(symbol))
                    .forEach(term -> meanings.put(symbol, meaning(term.meaning(), term.unit())));
        }
        List<Object> key = List.of(step.symbol(), formula, step.clause().in(language));
        Printed earlier = printed.get(key);
        if (earlier == null) {
            String number = outline.take(Outline.Counted.FORMULA);
            printed.put(key, new Printed(number, Map.copyOf(meanings)));
            List<Entry> legend = legend(meanings);
            legend.addAll(roundings(formula));
            outline.add(Block.Paragraph.of(Style.LEAD, cited(title, step) + ":"));
            outline.add(new Block.Equation(
                    words.symbol(step.symbol()),
                    Optional.of(words.symbols(formula)),
                    "",
                    legend.isEmpty() ? ";" : ",",
                    number));
            explain(legend, Style.LEADING_LEGEND);
            putIn(step, ".");
        } else {
            meanings.entrySet().removeAll(earlier.meanings().entrySet());
            List<Entry> changed = legend(meanings);
            outline.add(Block.Paragraph.of(
                    Style.LEAD, TEXTS.text("byFormula", title, earlier.number()).in(language)));
            putIn(step, changed.isEmpty() ? "." : ",");
            explain(changed, Style.LEGEND);
        }
    }

    private void putIn(Step step, String mark) {
        String result = resultOf(step);
        outline.add(new Block.Equation(
                words.symbol(step.symbol()), step.substituted(), result, result.endsWith(mark) ? "" : mark, ""));
    }

    private String resultOf(Step step) {
        return step.result().in(language).replace(' ', '\u00a0').replace('-', '−');
    }

    private String cited(String title, Step step) {
        return (title + " " + sources.cite(step.clause())).strip();
    }

    private String meaning(Text phrase, Unit unit) {
        String symbol = unit.symbol().in(language);
        return Vocabulary.continued(phrase.in(language)) + (symbol.isEmpty() ? "" : ",\u00a0" + symbol);
    }

    /** A line for each symbol that the reader does not know yet in this meaning. */
    private List<Entry> legend(Map<String, String> meanings) {
        List<Entry> lines = new ArrayList<>();
        meanings.forEach((symbol, meaning) -> {
            if (!meaning.equals(explained.put(words.symbol(symbol), meaning))) {
                lines.add(new Entry(Span.symbol(words.symbol(symbol)), meaning));
            }
        });
        return lines;
    }

    private List<Entry> roundings(Formula formula) {
        return Stream.of(Formula.Function.CEIL, Formula.Function.FLOOR)
                .filter(formula::calls)
                .map(function -> new Entry(
                        Span.words(PlainFormula.opening(function) + " " + PlainFormula.closing(function)),
                        TEXTS.text(function == Formula.Function.CEIL ? "roundedUp" : "roundedDown")
                                .in(language)))
                .toList();
    }

    private void explain(List<Entry> lines, Style ofLast) {
        for (int i = 0; i < lines.size(); i++) {
            outline.add(new Block.Paragraph(
                    i == lines.size() - 1 ? ofLast : Style.LEGEND,
                    List.of(
                            Span.words((i == 0 ? TEXTS.text("where").in(language) : "") + "\t"),
                            lines.get(i).sign(),
                            Span.words(Vocabulary.ended(
                                    " – " + lines.get(i).meaning(), i == lines.size() - 1 ? "." : ";")))));
        }
    }
}
