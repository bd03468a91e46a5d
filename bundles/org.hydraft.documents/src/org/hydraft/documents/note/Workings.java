package org.hydraft.documents.note;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.Term;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.documents.note.Block.Span;
import org.hydraft.documents.note.Block.Style;

/**
 * Writes recorded steps as an engineer does. A formula is given once, numbered and with its symbols explained; each use
 * of it then shows the numbers put in and the result.
 */
final class Workings {
    private static final Messages TEXTS = Messages.of(Workings.class);

    private final Map<List<Object>, String> formulaNumbers = new HashMap<>();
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

    void write(Step step) {
        Formula formula = step.formula();
        String title = (Vocabulary.capitalised(step.title().in(language)) + " " + sources.cite(step.clause())).strip();
        String symbol = words.symbol(step.symbol());
        String result = step.result().in(language).replace(' ', '\u00a0');
        if (formula == null) {
            outline.add(new Block.Paragraph(
                    Style.BODY,
                    List.of(
                            Span.words(title + ": "),
                            Span.symbol(symbol),
                            Span.words(Vocabulary.ended("\u00a0=\u00a0" + result, ".")))));
            return;
        }
        List<Object> key = List.of(step.symbol(), formula, legend(step, formula));
        String known = formulaNumbers.get(key);
        if (known == null) {
            String number = outline.take(Outline.Counted.FORMULA);
            formulaNumbers.put(key, number);
            outline.add(Block.Paragraph.of(Style.LEAD, title + ":"));
            outline.add(new Block.Equation(
                    symbol,
                    Optional.of(words.symbols(formula)),
                    "",
                    formula.symbols().isEmpty() ? "" : ",",
                    number));
            legend(step, formula).forEach(outline::add);
        } else {
            String name = Vocabulary.capitalised(step.title().in(language));
            outline.add(Block.Paragraph.of(
                    Style.LEAD, TEXTS.text("byFormula", name, known).in(language)));
        }
        outline.add(new Block.Equation(symbol, step.substituted(), result, result.endsWith(".") ? "" : ".", ""));
    }

    private List<Block> legend(Step step, Formula formula) {
        Map<String, Term> terms = new HashMap<>();
        step.terms().forEach(term -> terms.put(term.symbol(), term));
        List<String> symbols = formula.symbols();
        List<Block> lines = new ArrayList<>();
        for (String symbol : symbols) {
            Term term = terms.get(symbol);
            String unit = term.unit().symbol().in(language);
            String meaning = Vocabulary.continued(term.meaning().in(language)) + (unit.isEmpty() ? "" : ", " + unit);
            lines.add(new Block.Paragraph(
                    Style.LEGEND,
                    List.of(
                            Span.words((lines.isEmpty() ? TEXTS.text("where").in(language) : "") + "\t"),
                            Span.symbol(words.symbol(symbol)),
                            Span.words(Vocabulary.ended(
                                    " – " + meaning, lines.size() == symbols.size() - 1 ? "." : ";")))));
        }
        return lines;
    }
}
