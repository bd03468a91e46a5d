package org.hydraft.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;

/** The first sheets of a set: the list of its sheets, and what its sources add. */
final class GeneralData {
    private static final Messages TEXTS = Messages.of(GeneralData.class);

    private GeneralData() {}

    /** The general data, then the pages. */
    static List<Page> before(List<Page> pages, SheetContext context, List<Block> more) {
        List<Page> general = draw(pages, context, more);
        int listed = 0;
        // The list names its own pages too, which may lengthen it by a page.
        while (listed < general.size()) {
            listed = general.size();
            general = draw(join(general, pages), context, more);
        }
        return join(general, pages);
    }

    private static List<Page> join(List<Page> first, List<Page> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Page> draw(List<Page> listed, SheetContext context, List<Block> more) {
        SheetTable list = new SheetTable(TEXTS.text("list"))
                .column(TEXTS.text("sheet"), 15, Align.CENTRE)
                .column(TEXTS.text("list.name"), 140, Align.LEFT)
                .column(TEXTS.text("list.note"), 30, Align.CENTRE);
        for (int i = 0; i < listed.size(); i++) {
            list.row(Decimals.brief(i + 1), listed.get(i).title(), listed.get(i).scale());
        }
        List<Block> blocks = new ArrayList<>(List.of(list));
        blocks.addAll(more);
        return Pages.fromTheCorner(context, "general", TEXTS.text("general"), blocks);
    }
}
