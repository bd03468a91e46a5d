package org.hydraft.drawing.sheet;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.project.TitleBlock;

/** Draws the frame and the title block of GOST 21.101 round a page. */
final class Frame {
    private static final Messages TEXTS = Messages.of(Frame.class);
    private static final Pen THIN = Pen.FRAME;
    private static final Pen THICK = THIN.weight(0.5);
    private static final Lettering SMALL = Lettering.NORMAL.pen(THIN).centred();
    private static final Lettering MIDDLE = SMALL.height(3.5);
    private static final double ROW_MM = 5;
    private static final double LEFT_PART_MM = 65;
    private static final double[] REVISION_COLUMNS_MM = {0, 10, 20, 30, 40, 55, LEFT_PART_MM};
    private static final List<String> REVISION_CAPTIONS =
            List.of("change", "zones", "sheet", "document", "signature", "date");

    private final TitleBlock project;
    private final Text code;
    private final Text setTitle;
    private final int sheetCount;

    Frame(TitleBlock project, Text code, Text setTitle, int sheetCount) {
        this.project = project;
        this.code = code;
        this.setTitle = setTitle;
        this.sheetCount = sheetCount;
    }

    Drawing round(Page page, int number) {
        Language language = page.content().language();
        Box frame = page.paper().frame();
        Drawing stamp = new Drawing(language);
        switch (page.form()) {
            case DRAWING -> drawingForm(stamp, page, number);
            case FIRST_TEXT -> firstTextForm(stamp, page, number);
            case FOLLOWING -> followingForm(stamp, number);
        }
        Drawing sheet = new Drawing(language).rectangle(frame, THICK.weight(0.7));
        sheet.add(stamp, page.form().on(page.paper()).corners().get(0));
        sheet.text(TEXTS.text("format", page.paper().name()), new Xy(frame.right() - 25, 1.5), SMALL);
        bindingMargin(sheet, frame);
        page.content().items().forEach(sheet::add);
        page.content().labels().forEach(sheet::add);
        return sheet;
    }

    private void drawingForm(Drawing stamp, Page page, int number) {
        leftPart(stamp, 4, 6);
        cell(stamp, Box.sized(65, 45, 120, 10), code, SMALL.height(5));
        cell(stamp, Box.sized(65, 30, 120, 15), given(project.getName()), MIDDLE);
        Text structure = given(project.getStructure());
        cell(stamp, Box.sized(65, 15, 70, 15), structure.in(stamp.language()).isBlank() ? setTitle : structure, MIDDLE);
        cell(
                stamp,
                Box.sized(65, 0, 70, 15),
                page.scale().in(stamp.language()).isEmpty()
                        ? page.title()
                        : TEXTS.text("withScale", page.title(), page.scale()),
                MIDDLE);
        rightPart(stamp, 10, number);
    }

    private void firstTextForm(Drawing stamp, Page page, int number) {
        leftPart(stamp, 2, 5);
        cell(stamp, Box.sized(65, 25, 120, 15), code, SMALL.height(5));
        cell(stamp, Box.sized(65, 0, 70, 25), page.title(), MIDDLE);
        rightPart(stamp, 5, number);
    }

    private void followingForm(Drawing stamp, int number) {
        leftPart(stamp, 2, 0);
        cell(stamp, Box.sized(65, 0, 110, 15), code, SMALL.height(5));
        cell(stamp, Box.sized(175, 8, 10, 7), TEXTS.text("sheet"), SMALL);
        cell(stamp, Box.sized(175, 0, 10, 8), Decimals.brief(number), MIDDLE);
    }

    private void rightPart(Drawing stamp, double valuesMm, int number) {
        Lettering values = valuesMm > ROW_MM ? MIDDLE : SMALL;
        cell(stamp, Box.sized(135, 15 + valuesMm, 15, ROW_MM), TEXTS.text("stage"), SMALL);
        cell(stamp, Box.sized(150, 15 + valuesMm, 15, ROW_MM), TEXTS.text("sheet"), SMALL);
        cell(stamp, Box.sized(165, 15 + valuesMm, 20, ROW_MM), TEXTS.text("sheets"), SMALL);
        cell(stamp, Box.sized(135, 15, 15, valuesMm), given(project.getStage()), values);
        cell(stamp, Box.sized(150, 15, 15, valuesMm), sheetCount > 1 ? Decimals.brief(number) : Text.EMPTY, values);
        cell(stamp, Box.sized(165, 15, 20, valuesMm), number == 1 ? Decimals.brief(sheetCount) : Text.EMPTY, values);
        cell(stamp, Box.sized(135, 0, 50, 15), given(project.getOffice()), MIDDLE);
    }

    private void leftPart(Drawing stamp, int revisions, int signatures) {
        double captions = signatures * ROW_MM;
        double top = captions + (revisions + 1) * ROW_MM;
        stamp.rectangle(new Box(0, 0, LEFT_PART_MM, top), THICK);
        for (int row = 1; row <= revisions + signatures; row++) {
            stamp.line(
                    0,
                    row * ROW_MM,
                    LEFT_PART_MM,
                    row * ROW_MM,
                    row == signatures || row == signatures + 1 ? THICK : THIN);
        }
        for (int i = 0; i < REVISION_CAPTIONS.size(); i++) {
            double x = REVISION_COLUMNS_MM[i];
            stamp.textIn(
                    TEXTS.text("revision." + REVISION_CAPTIONS.get(i)),
                    new Box(x, captions, REVISION_COLUMNS_MM[i + 1], captions + ROW_MM),
                    SMALL);
            if (i > 0) {
                stamp.line(x, i == 1 || i == 3 ? captions : 0, x, top, THICK);
            }
        }
        if (signatures > 0) {
            signature(stamp, signatures - 1, "designer", project.getDesigner());
            signature(stamp, signatures - 2, "checker", project.getChecker());
            signature(stamp, 1, "standardsChecker", project.getStandardsChecker());
            signature(stamp, 0, "chiefEngineer", project.getChiefEngineer());
        }
    }

    private void signature(Drawing stamp, int row, String role, @Nullable String name) {
        stamp.textIn(TEXTS.text("role." + role), Box.sized(0, row * ROW_MM, 20, ROW_MM), SMALL.aligned(Align.LEFT));
        if (name != null && !name.isBlank()) {
            stamp.textIn(Text.of(name), Box.sized(20, row * ROW_MM, 20, ROW_MM), SMALL.aligned(Align.LEFT));
            stamp.textIn(given(project.getDate()), Box.sized(55, row * ROW_MM, 10, ROW_MM), SMALL);
        }
    }

    private static void bindingMargin(Drawing sheet, Box frame) {
        double y = frame.bottom();
        for (Map.Entry<String, Integer> box :
                List.of(Map.entry("original", 25), Map.entry("signed", 35), Map.entry("replaces", 25))) {
            cell(
                    sheet,
                    Box.sized(frame.left() - 12, y, 5, box.getValue()),
                    TEXTS.text("margin." + box.getKey()),
                    SMALL.turned(90));
            sheet.rectangle(Box.sized(frame.left() - 7, y, 7, box.getValue()), THICK);
            y += box.getValue();
        }
    }

    private static void cell(Drawing drawing, Box cell, Text text, Lettering lettering) {
        drawing.rectangle(cell, THICK).textIn(text, cell, lettering);
    }

    private static Text given(@Nullable String value) {
        return value == null ? Text.EMPTY : Text.of(value);
    }
}
