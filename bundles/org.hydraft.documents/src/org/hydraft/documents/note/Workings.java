package org.hydraft.documents.note;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.formula.Formula;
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

    private final Map<List<Object>, String> formulaNumbers = new HashMap<>();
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
        String symbol = words.symbol(step.symbol());
        String result = step.result().in(language).replace(' ', '\u00a0').replace('-', '−');
        String title = (subject.isEmpty() ? "" : subject + ". ")
                + Vocabulary.capitalised(step.title().in(language));
        if (formula == null) {
            outline.add(new Block.Paragraph(
                    Style.BODY,
                    List.of(
                            Span.words(cited(title, step) + " "),
                            Span.symbol(symbol),
                            Span.words(Vocabulary.ended("\u00a0=\u00a0" + result, ".")))));
        } else {
            introduce(step, formula, title);
            outline.add(new Block.Equation(symbol, step.substituted(), result, result.endsWith(".") ? "" : ".", ""));
        }
        explained.put(step.symbol(), meaning(step.title(), step.unit()));
    }

    private String cited(String title, Step step) {
        return (title + " " + sources.cite(step.clause())).strip();
    }

    private void introduce(Step step, Formula formula, String title) {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (String symbol : formula.symbols()) {
            step.terms().stream()
                    .filter(term -> term.symbol().equals(symbol))
                    .forEach(term -> meanings.put(symbol, meaning(term.meaning(), term.unit())));
        }
        List<Object> key = List.of(
                step.symbol(), formula, Map.copyOf(meanings), step.clause().in(language));
        if (formulaNumbers.containsKey(key)) {
            outline.add(Block.Paragraph.of(
                    Style.LEAD,
                    TEXTS.text("byFormula", title, formulaNumbers.get(key)).in(language)));
            return;
        }
        formulaNumbers.put(key, outline.take(Outline.Counted.FORMULA));
        meanings.entrySet().removeAll(explained.entrySet());
        explained.putAll(meanings);
        outline.add(Block.Paragraph.of(Style.LEAD, cited(title, step) + ":"));
        outline.add(new Block.Equation(
                words.symbol(step.symbol()),
                Optional.of(words.symbols(formula)),
                "",
                meanings.isEmpty() ? ";" : ",",
                formulaNumbers.get(key)));
        explain(List.copyOf(meanings.entrySet()));
    }

    private String meaning(Text phrase, Unit unit) {
        String symbol = unit.symbol().in(language);
        return Vocabulary.continued(phrase.in(language)) + (symbol.isEmpty() ? "" : ", " + symbol);
    }

    private void explain(List<Map.Entry<String, String>> meanings) {
        for (int i = 0; i < meanings.size(); i++) {
            outline.add(new Block.Paragraph(
                    Style.LEGEND,
                    List.of(
                            Span.words((i == 0 ? TEXTS.text("where").in(language) : "") + "\t"),
                            Span.symbol(words.symbol(meanings.get(i).getKey())),
                            Span.words(Vocabulary.ended(
                                    " – " + meanings.get(i).getValue(), i == meanings.size() - 1 ? "." : ";")))));
        }
    }
}
