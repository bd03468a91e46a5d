package org.hydraft.drawing.block;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Xy;

/** Numbered paragraphs under a heading, which may be empty. */
public record Notes(Text title, List<Text> paragraphs) implements Block {
    /** Under the heading "Notes". */
    public static Notes of(List<Text> paragraphs) {
        return new Notes(Messages.of(Notes.class).text("notes"), paragraphs);
    }

    @Override
    public Piece draw(Language language, double roomMm) {
        List<Listing.Entry> entries = new ArrayList<>();
        for (Text paragraph : paragraphs) {
            String number = entries.size() + 1 + ".";
            entries.add(new Listing.Entry(
                    each -> new Drawing(each).text(number, Xy.ORIGIN, Lettering.NORMAL), paragraph, true));
        }
        return new Listing(entries.isEmpty() ? Text.EMPTY : title, entries, 3.5, COLUMN_MM - 5).draw(language, roomMm);
    }
}
