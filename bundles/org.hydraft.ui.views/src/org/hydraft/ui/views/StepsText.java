package org.hydraft.ui.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.PlainFormula;
import org.hydraft.core.formula.Term;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.ui.views.content.ElementNames;
import org.hydraft.ui.views.content.ProjectState;
import org.hydraft.ui.views.grid.Inks;

/** Sets steps as styled text: the formula with its subscripts and powers, the numbers put in, and what each symbol is. */
final class StepsText {
    private static final int MOST_VALUES = 12;
    private static final int TERM_DIGITS = 6;
    private static final int RISE_PX = 4;
    private static final String INDENT = "      ";

    private final ProjectState state;
    private final Language language;
    private final Font small;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    StepsText(ProjectState state, Font small) {
        this.state = state;
        this.language = state.language();
        this.small = small;
    }

    void applyTo(StyledText widget) {
        String shown = text.toString().stripTrailing() + "\n";
        if (!widget.getText().equals(shown)) {
            widget.setText(shown);
        }
        widget.setStyleRanges(styles.stream()
                .filter(style -> style.start + style.length <= shown.length())
                .toArray(StyleRange[]::new));
    }

    void heading(Text words) {
        add(words.in(language), Inks.ACCENT, SWT.BOLD, 0);
        text.append('\n');
    }

    void remark(Text words) {
        add(words.in(language), Inks.QUIET, SWT.NORMAL, 0);
        text.append("\n\n");
    }

    void step(Step step) {
        add(step.title().in(language), Inks.TEXT, SWT.BOLD, 0);
        String about = Stream.of(
                        ElementNames.of(state, step.element()), state.schema().nameOfCase(step.caseId()), step.clause())
                .map(part -> part.in(language))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
        add(about.isEmpty() ? "" : INDENT + about, Inks.GREY, SWT.NORMAL, 0);
        text.append('\n').append(INDENT);
        symbol(step.symbol(), 0);
        Stream.concat(Stream.ofNullable(step.formula()), step.substituted().stream())
                .distinct()
                .forEach(formula -> {
                    plain(" = ", 0);
                    formula(formula, 0);
                });
        plain(" = ", 0);
        add(step.result().in(language), Inks.TEXT, SWT.BOLD, 0);
        text.append('\n');
        step.terms().forEach(this::term);
        text.append('\n');
    }

    private void term(Term term) {
        text.append(INDENT).append(INDENT);
        symbol(term.symbol(), 0);
        String values = term.values().stream()
                .limit(MOST_VALUES)
                .map(value -> Numbers.significant(value, TERM_DIGITS, language))
                .collect(Collectors.joining("; ", " = ", term.values().size() > MOST_VALUES ? "; … " : " "));
        add(
                (values + term.unit().symbol().in(language)).stripTrailing() + " — "
                        + term.meaning().in(language),
                Inks.QUIET,
                SWT.NORMAL,
                0);
        text.append('\n');
    }

    /** @param level 1 in a power, else 0 */
    private void formula(Formula formula, int level) {
        if (formula instanceof Formula.Operation power && power.operator() == '^' && level == 0) {
            formula(power.left(), 0);
            formula(power.right() instanceof Formula.Brackets brackets ? brackets.inner() : power.right(), 1);
        } else if (formula instanceof Formula.Symbol symbol) {
            symbol(symbol.name(), level);
        } else {
            around(formula, level);
        }
    }

    /** Writes a formula's own signs as {@link PlainFormula} does, with each of its parts set in its place. */
    private void around(Formula formula, int level) {
        Formula gap = new Formula.Symbol("\0");
        List<Formula> parts = List.of();
        Formula frame = formula;
        if (formula instanceof Formula.Operation operation) {
            parts = List.of(operation.left(), operation.right());
            frame = new Formula.Operation(operation.operator(), gap, gap);
        } else if (formula instanceof Formula.Brackets brackets) {
            parts = List.of(brackets.inner());
            frame = new Formula.Brackets(gap);
        } else if (formula instanceof Formula.Negation negation) {
            parts = List.of(negation.operand());
            frame = new Formula.Negation(gap);
        } else if (formula instanceof Formula.Call call) {
            parts = call.arguments();
            frame = new Formula.Call(call.function(), Collections.nCopies(parts.size(), gap));
        }
        String[] signs = PlainFormula.of(frame, language).split("\0", -1);
        for (int i = 0; i < signs.length; i++) {
            plain(signs[i], level);
            if (i < parts.size()) {
                formula(parts.get(i), level);
            }
        }
    }

    private void symbol(String name, int level) {
        String[] parts = name.split("_", 2);
        add(parts[0], Inks.TEXT, SWT.ITALIC, level * RISE_PX);
        if (parts.length > 1) {
            add(parts[1].replace('_', ','), Inks.TEXT, SWT.NORMAL, level == 0 ? 1 - RISE_PX : 1);
        }
    }

    private void plain(String words, int level) {
        add(words, Inks.TEXT, SWT.NORMAL, level * RISE_PX);
    }

    private void add(String words, Color ink, int fontStyle, int risePx) {
        if (!words.isEmpty()) {
            StyleRange style =
                    new StyleRange(text.length(), words.length(), state.stale() ? Inks.STALE : ink, null, fontStyle);
            style.rise = risePx;
            style.font = risePx == 0 ? null : small;
            styles.add(style);
            text.append(words);
        }
    }
}
