package org.hydraft.documents.docx;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.PlainFormula;
import org.hydraft.core.text.Language;
import org.hydraft.documents.docx.Omml.Piece;
import org.hydraft.documents.note.Block;

/**
 * Breaks an equation into lines that fit the page, which LibreOffice does not do itself. A line ends at a sign, and the
 * next repeats it (GOST 2.105).
 */
final class EquationLines {
    /** A part that is never broken, and the sign before it; a space where there is none. */
    private record Part(char sign, Piece piece) {}

    private final List<Part> parts = new ArrayList<>();
    private final Omml omml;
    private final int room;

    private EquationLines(Language language, int room) {
        this.omml = new Omml(language);
        this.room = room;
    }

    /** @param room how many characters fit on a line */
    static List<String> of(Block.Equation equation, Language language, int room) {
        EquationLines lines = new EquationLines(language, room);
        lines.parts.add(new Part(' ', Omml.symbol(equation.symbol())));
        equation.formula().ifPresent(formula -> lines.add('=', formula));
        if (!equation.result().isEmpty()) {
            lines.parts.add(new Part('=', Omml.text(equation.result().replace('-', '−'))));
        }
        if (!equation.mark().isEmpty()) {
            lines.append(equation.mark());
        }
        return lines.filled();
    }

    private void add(char sign, Formula formula) {
        Piece whole = omml.of(formula);
        if (whole.width() <= room * 0.75) {
            parts.add(new Part(sign, whole));
        } else if (formula instanceof Formula.Operation operation && operation.operator() != '^') {
            add(sign, operation.left());
            add(operation.operator(), operation.right());
        } else {
            addOpened(sign, formula, whole);
        }
    }

    /** Brackets that are too long for one line are written as plain characters. */
    private void addOpened(char sign, Formula formula, Piece whole) {
        if (formula instanceof Formula.Brackets brackets) {
            addBetween(sign, "(", List.of(brackets.inner()), ")");
        } else if (formula instanceof Formula.Call call) {
            addBetween(
                    sign,
                    PlainFormula.opening(call.function()),
                    call.arguments(),
                    PlainFormula.closing(call.function()));
        } else if (formula instanceof Formula.Negation negation) {
            addBetween(sign, "−", List.of(negation.operand()), "");
        } else if (formula instanceof Formula.Operation power && power.left() instanceof Formula.Brackets base) {
            addBetween(sign, "(", List.of(base.inner()), "");
            append(omml.of(new Formula.Operation('^', new Formula.Constant(1, ")"), power.right())));
        } else {
            parts.add(new Part(sign, whole));
        }
    }

    private void addBetween(char sign, String open, List<Formula> items, String close) {
        int first = parts.size();
        for (Formula item : items) {
            if (parts.size() > first) {
                append("; ");
            }
            add(' ', item);
        }
        parts.set(first, new Part(sign, Omml.text(open).then(parts.get(first).piece())));
        if (!close.isEmpty()) {
            append(close);
        }
    }

    private void append(String text) {
        append(Omml.text(text));
    }

    private void append(Piece piece) {
        Part last = parts.remove(parts.size() - 1);
        parts.add(new Part(last.sign(), last.piece().then(piece)));
    }

    private List<String> filled() {
        List<String> lines = new ArrayList<>();
        Piece line = parts.get(0).piece();
        for (Part part : parts.subList(1, parts.size())) {
            Piece joined = line.then(sign(part.sign())).then(part.piece());
            if (joined.width() <= room || part == parts.get(1)) {
                line = joined;
            } else {
                Piece carried = Omml.text(part.sign() == '*' ? " × " : PlainFormula.sign(part.sign()));
                lines.add(line.then(carried).xml());
                line = (part.sign() == '/' ? Piece.EMPTY : carried).then(part.piece());
            }
        }
        lines.add(line.xml());
        return lines;
    }

    private static Piece sign(char sign) {
        return switch (sign) {
            case ' ' -> Piece.EMPTY;
            case '/' -> Omml.text(" / ");
            default -> Omml.operator(sign);
        };
    }
}
