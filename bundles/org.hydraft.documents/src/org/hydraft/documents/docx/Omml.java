package org.hydraft.documents.docx;

import java.util.Locale;
import org.hydraft.core.formula.Formula;
import org.hydraft.core.formula.PlainFormula;
import org.hydraft.core.text.Language;

/** A formula as Office Math markup, with fractions, powers, roots and subscripts built up. */
final class Omml {
    /** Markup and about how many characters wide it is. */
    record Piece(String xml, double width) {
        static final Piece EMPTY = new Piece("", 0);

        Piece then(Piece next) {
            return new Piece(xml + next.xml, width + next.width);
        }
    }

    private static final double SMALL = 0.7;
    private static final double OPERATOR_WIDTH = 2;
    private static final double DOT_WIDTH = 1.4;

    private final Language language;

    Omml(Language language) {
        this.language = language;
    }

    /** Upright text that no reader parses, so a bracket need not be closed. */
    static Piece text(String text) {
        return new Piece(
                "<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space=\"preserve\">" + Markup.escaped(text) + "</m:t></m:r>",
                text.length());
    }

    static Piece operator(char operator) {
        return operator == '*'
                ? math("⋅", DOT_WIDTH)
                : math(PlainFormula.sign(operator).strip(), OPERATOR_WIDTH);
    }

    private static Piece math(String text, double width) {
        return new Piece("<m:r><m:t>" + Markup.escaped(text) + "</m:t></m:r>", width);
    }

    static Piece symbol(String name) {
        String[] parts = name.split("_", 2);
        // A name of several letters could be a keyword to LibreOffice, which knows no Cyrillic variables either.
        Piece base = parts[0].matches("[A-Za-z\\p{IsGreek}]|Δ[A-Za-z]")
                ? math(parts[0], 1.4 * parts[0].length())
                : text(parts[0]);
        return parts.length == 1
                ? base
                : new Piece(
                        tag("sSub", tag("e", base.xml) + tag("sub", text(parts[1]).xml)),
                        base.width + SMALL * parts[1].length());
    }

    Piece of(Formula formula) {
        if (formula instanceof Formula.Constant) {
            String figure = PlainFormula.of(formula, language);
            // As text, LibreOffice would set a number at the left of its fraction.
            return Character.isLetterOrDigit(figure.charAt(0)) ? math(figure, figure.length()) : text(figure);
        }
        if (formula instanceof Formula.Symbol symbol) {
            return symbol(symbol.name());
        }
        if (formula instanceof Formula.Brackets brackets) {
            return fenced("(", of(brackets.inner()), ")");
        }
        if (formula instanceof Formula.Negation negation) {
            return operator('-').then(of(negation.operand()));
        }
        return formula instanceof Formula.Operation operation ? of(operation) : of((Formula.Call) formula);
    }

    private Piece of(Formula.Operation operation) {
        if (operation.operator() == '/') {
            Piece above = of(operation.left().bare());
            Piece below = of(operation.right().bare());
            return new Piece(
                    tag("f", tag("num", above.xml) + tag("den", below.xml)), Math.max(above.width, below.width) + 1);
        }
        if (operation.operator() == '^') {
            Piece base = of(operation.left());
            Piece power = exponent(operation.right().bare());
            return new Piece(tag("sSup", tag("e", base.xml) + tag("sup", power.xml)), base.width + SMALL * power.width);
        }
        Formula right = operation.right() instanceof Formula.Negation
                ? new Formula.Brackets(operation.right())
                : operation.right();
        return of(operation.left()).then(operator(operation.operator())).then(of(right));
    }

    /** A fraction built up in an exponent would be too small to read. */
    private Piece exponent(Formula power) {
        return power instanceof Formula.Operation ratio && ratio.operator() == '/'
                ? of(ratio.left()).then(text("/")).then(of(ratio.right()))
                : of(power);
    }

    private Piece of(Formula.Call call) {
        Piece inner = call.arguments().stream()
                .map(this::of)
                .reduce((left, right) -> left.then(text("; ")).then(right))
                .orElse(text(" "));
        return switch (call.function()) {
            case SQRT ->
                new Piece(
                        tag("rad", "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>" + tag("e", inner.xml)),
                        inner.width + 2);
            case SUM -> sum(call, inner);
            case ABS -> fenced("|", inner, "|");
            // LibreOffice does not know these as brackets, and would slant them.
            case CEIL, FLOOR ->
                text(PlainFormula.opening(call.function()))
                        .then(inner)
                        .then(text(PlainFormula.closing(call.function())));
            default -> text(call.function().name().toLowerCase(Locale.ROOT)).then(fenced("(", inner, ")"));
        };
    }

    private static Piece sum(Formula.Call call, Piece inner) {
        Piece summand = call.arguments().size() == 1 && call.arguments().get(0) instanceof Formula.Symbol
                ? inner
                : fenced("(", inner, ")");
        String properties = "<m:naryPr><m:chr m:val=\"∑\"/><m:subHide m:val=\"1\"/><m:supHide m:val=\"1\"/></m:naryPr>";
        return new Piece(tag("nary", properties + "<m:sub/><m:sup/>" + tag("e", summand.xml)), summand.width + 3);
    }

    private static Piece fenced(String open, Piece inner, String close) {
        String properties = "<m:dPr><m:begChr m:val=\"" + open + "\"/><m:endChr m:val=\"" + close + "\"/></m:dPr>";
        return new Piece(tag("d", properties + tag("e", inner.xml)), inner.width + 2);
    }

    private static String tag(String name, String content) {
        return "<m:" + name + ">" + content + "</m:" + name + ">";
    }
}
