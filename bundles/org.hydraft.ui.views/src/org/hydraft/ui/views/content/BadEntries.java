package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Some of what was typed or pasted cannot be taken, so none of it is. */
public final class BadEntries extends Exception {
    private static final long serialVersionUID = 1L;
    private static final Messages TEXTS = Messages.of(BadEntries.class);
    private static final int MOST_NAMED = 3;

    /** @param place the row and the column, in words */
    record Problem(Text place, Text reason) {}

    private final transient Text description;
    private final transient Text reason;

    public BadEntries(Text reason) {
        this(reason, reason);
    }

    private BadEntries(Text description, Text reason) {
        super(description.in(Language.EN), null, false, false);
        this.description = description;
        this.reason = reason;
    }

    static void ifAny(List<Problem> problems) throws BadEntries {
        if (problems.isEmpty()) {
            return;
        }
        List<Text> lines = new ArrayList<>();
        problems.stream()
                .limit(MOST_NAMED)
                .forEach(problem -> lines.add(Text.join(": ", List.of(problem.place(), problem.reason()))));
        if (problems.size() > MOST_NAMED) {
            lines.add(TEXTS.text("moreProblems", problems.size() - MOST_NAMED));
        }
        throw new BadEntries(Text.join("\n", lines), problems.get(0).reason());
    }

    /** Names a cell by the id of its row; a new row that has none, by its count among the new ones. */
    static Text place(String rowId, int newRowNumber, Text column) {
        return rowId.isEmpty()
                ? TEXTS.text("place.newRow", newRowNumber, column)
                : TEXTS.text("place.row", rowId, column);
    }

    /** The first few cells at fault, one to a line. */
    public Text describe() {
        return description;
    }

    /** What is wrong with the first, without its place. */
    public Text reason() {
        return reason;
    }
}
