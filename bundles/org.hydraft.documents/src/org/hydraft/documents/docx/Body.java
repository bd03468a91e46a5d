package org.hydraft.documents.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.text.Language;
import org.hydraft.documents.note.Block;
import org.hydraft.drawing.display.Box;

/** The blocks of a note as the body of a document. */
final class Body {
    private static final double NUMBER_WIDTH_MM = 18;
    private static final double CHARACTER_MM = 2.45;
    private static final double TALLEST_PICTURE_MM = 225;
    private static final double EMU_PER_MM = 36_000;

    private final List<Block.Heading> headings = new ArrayList<>();
    private final List<Block.Figure> pictures = new ArrayList<>();
    private final StringBuilder xml = new StringBuilder();
    private final Language language;

    Body(List<Block> blocks, Language language) {
        this.language = language;
        blocks.forEach(block -> xml.append(markup(block)));
    }

    String xml() {
        return xml.toString();
    }

    List<Block.Heading> headings() {
        return headings;
    }

    /** The first has the relationship {@code image1}. */
    List<Block.Figure> pictures() {
        return pictures;
    }

    private String markup(Block block) {
        if (block instanceof Block.Heading heading) {
            return heading(heading);
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Markup.paragraph(
                    styleOf(paragraph.style()),
                    paragraph.spans().stream()
                            .map(span -> span.isSymbol() ? Markup.symbol(span.text()) : Markup.run(span.text()))
                            .collect(Collectors.joining()));
        }
        if (block instanceof Block.Equation equation) {
            return equation(equation);
        }
        return block instanceof Block.Grid grid ? GridMarkup.of(grid) : picture((Block.Figure) block);
    }

    private static String styleOf(Block.Style style) {
        return switch (style) {
            case BODY -> "BodyText";
            case LEAD -> "Lead";
            case SUBJECT -> "Subject";
            case LEGEND -> "Legend";
            case LEADING_LEGEND -> "LegendBefore";
            case SOURCE -> "Bibliography";
        };
    }

    private String heading(Block.Heading heading) {
        int place = headings.size();
        headings.add(heading);
        String unnumbered = "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"0\"/></w:numPr>";
        return Markup.paragraph(
                "Heading" + heading.level(),
                heading.number().isEmpty() ? unnumbered : "",
                "<w:bookmarkStart w:id=\"" + place + "\" w:name=\"" + FrontPages.bookmark(place) + "\"/>"
                        + Markup.run(heading.title()) + "<w:bookmarkEnd w:id=\"" + place + "\"/>");
    }

    /** A number stands in a cell of its own, since Word shrinks an equation that shares its paragraph. */
    private String equation(Block.Equation equation) {
        boolean numbered = !equation.number().isEmpty();
        double widthMm = Markup.TEXT_WIDTH_MM - (numbered ? NUMBER_WIDTH_MM : 0);
        List<String> lines = EquationLines.of(equation, language, (int) (widthMm / CHARACTER_MM));
        StringBuilder math = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            math.append(Markup.paragraph(
                    "Equation",
                    numbered || i < lines.size() - 1 ? "<w:keepNext/>" : "",
                    "<m:oMathPara><m:oMath>" + lines.get(i) + "</m:oMath></m:oMathPara>"));
        }
        if (!numbered) {
            return math.toString();
        }
        String number = Markup.paragraph("EquationNumber", Markup.run("(" + equation.number() + ")"));
        return Markup.table(
                "Layout",
                new double[] {widthMm, NUMBER_WIDTH_MM},
                Markup.row("", Markup.cell(widthMm, "", math.toString()) + Markup.cell(NUMBER_WIDTH_MM, "", number)));
    }

    static Box boxOf(Block.Figure figure) {
        return figure.drawing().bounds().grown(1);
    }

    /** What fits it to the page; 1 if it fits as it is. */
    static double reduction(Box box) {
        return Math.min(1, Math.min(Markup.TEXT_WIDTH_MM / box.width(), TALLEST_PICTURE_MM / box.height()));
    }

    private String picture(Block.Figure picture) {
        pictures.add(picture);
        Box box = boxOf(picture);
        double scale = EMU_PER_MM * reduction(box);
        String drawing = Templates.filled(
                "picture.xml",
                Map.of(
                        "id", String.valueOf(pictures.size()),
                        "width", String.valueOf(Math.round(scale * box.width())),
                        "height", String.valueOf(Math.round(scale * box.height())),
                        "caption", Markup.escaped(picture.caption())));
        return Markup.paragraph("Figure", drawing) + Markup.paragraph("Caption", Markup.run(picture.caption()));
    }
}
