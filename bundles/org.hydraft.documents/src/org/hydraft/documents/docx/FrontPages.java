package org.hydraft.documents.docx;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.documents.note.Block;
import org.hydraft.model.project.TitleBlock;

/** The title page and the contents. */
final class FrontPages {
    private static final Messages TEXTS = Messages.of(FrontPages.class);
    private static final double[] SIGNATURE_COLUMNS_MM = {65, 50, 55};

    private final Language language;

    FrontPages(Language language) {
        this.language = language;
    }

    String title() {
        return words("title");
    }

    String titlePage(TitleBlock block) {
        String code = given(block.getCode());
        String stage = given(block.getStage());
        String signatures = signature("chiefEngineer", block.getChiefEngineer())
                + signature("designer", block.getDesigner())
                + signature("checker", block.getChecker())
                + signature("standardsChecker", block.getStandardsChecker());
        return cover(0, given(block.getOffice()))
                + Markup.paragraph("Subtitle", before(50), Markup.run(given(block.getName())))
                + cover(3, given(block.getStructure()))
                + Markup.paragraph("Title", Markup.run(title()))
                + cover(3, code.isEmpty() ? "" : TEXTS.text("code", code).in(language))
                + cover(3, stage.isEmpty() ? "" : TEXTS.text("stage", stage).in(language))
                + cover(25, "")
                + Markup.table("Layout", SIGNATURE_COLUMNS_MM, signatures)
                + cover(25, given(block.getDate()));
    }

    private static String given(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }

    private static String cover(double spaceMm, String text) {
        return Markup.paragraph("Cover", before(spaceMm), Markup.run(text));
    }

    private static String before(double spaceMm) {
        return "<w:spacing w:before=\"" + Markup.twips(spaceMm) + "\"/>";
    }

    private String signature(String role, @Nullable String name) {
        List<String> texts = List.of(words(role), "_".repeat(16), given(name));
        return Markup.row(
                "",
                IntStream.range(0, texts.size())
                        .mapToObj(i -> Markup.cell(
                                SIGNATURE_COLUMNS_MM[i], "", Markup.paragraph("Signature", Markup.run(texts.get(i)))))
                        .collect(Collectors.joining()));
    }

    /**
     * Word refreshes its own table of contents on opening. LibreOffice would freeze the page numbers inside one, so it
     * is shown only the entries, whose references to pages it keeps up to date.
     */
    String contents(List<Block.Heading> headings) {
        StringBuilder xml = new StringBuilder(Markup.paragraph("TOCHeading", Markup.run(words("contents"))));
        for (int i = 0; i < headings.size(); i++) {
            Block.Heading heading = headings.get(i);
            String text = (heading.number().isEmpty() ? "" : heading.number() + "\t") + heading.title() + "\t";
            String entry = "<w:hyperlink w:anchor=\"" + bookmark(i) + "\">" + Markup.run(text)
                    + Markup.field("PAGEREF " + bookmark(i) + " \\h") + "</w:hyperlink>";
            String opening = forWord(Markup.fieldMark("begin"))
                    + forWord(Markup.instruction("TOC \\o \"1-2\" \\h \\z \\u"))
                    + forWord(Markup.fieldMark("separate"));
            String closing = forWord(Markup.fieldMark("end"));
            xml.append(Markup.paragraph(
                    "TOC" + heading.level(),
                    (i == 0 ? opening : "") + entry + (i == headings.size() - 1 ? closing : "")));
        }
        return xml.toString();
    }

    /** Of the heading at that place among all. */
    static String bookmark(int heading) {
        return "_Toc" + (100_000_001 + heading);
    }

    private static String forWord(String runContent) {
        return "<w:r><mc:AlternateContent><mc:Choice Requires=\"w15\">" + runContent
                + "</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>";
    }

    private String words(String key) {
        return TEXTS.text(key).in(language);
    }
}
