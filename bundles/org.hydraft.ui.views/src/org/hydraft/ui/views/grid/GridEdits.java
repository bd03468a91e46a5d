package org.hydraft.ui.views.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Edit;
import org.hydraft.ui.views.content.Entry;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.CellRange;
import org.hydraft.ui.views.range.Paste;
import org.hydraft.ui.views.range.RangeEdits;

/** What can be done to the selected cells. Each is one step of undo, or else is refused whole with a reason. */
public final class GridEdits {
    private static final Messages TEXTS = Messages.of(GridEdits.class);

    private interface Plan {
        Edit check() throws BadEntries;
    }

    private final Session session;
    private final CellGrid grid;
    private final NoticeBar bar;
    private final Language language = Words.language();

    /** Whether the bar tells of the last edit. That stays until the user moves on. */
    private boolean noticed;

    private boolean keeping;

    GridEdits(Session session, CellGrid grid, NoticeBar bar) {
        this.session = session;
        this.grid = grid;
        this.bar = bar;
    }

    Optional<Runnable> checkTyped(List<CellRange> cells, String text) {
        try {
            Edit edit = RangeEdits.fill(grid.table(), cells, text, language);
            return Optional.of(() -> make("step.type", edit));
        } catch (BadEntries e) {
            notice(e.reason(), true);
            return Optional.empty();
        }
    }

    public void copy(boolean withHeadings) {
        List<CellRange> ranges = grid.cursor().ranges();
        int lastColumn = grid.table().headings().size() - 1;
        if (grid.style() == GridStyle.LIST) {
            ranges = ranges.stream()
                    .map(range -> new CellRange(range.top(), 0, range.bottom(), lastColumn))
                    .toList();
        }
        TextClipboard.put(
                grid.getDisplay(), lastColumn < 0 ? "" : RangeEdits.copy(grid.table(), ranges, withHeadings, language));
    }

    public void cut() {
        copy(false);
        delete();
    }

    public void paste() {
        String text = TextClipboard.get(grid.getDisplay());
        int before = grid.table().rowCount();
        if (attempt("step.paste", () -> new Paste(grid.table(), text, language)
                        .into(grid.cursor().ranges()))
                && !noticed
                && grid.table().rowCount() > before) {
            notice(TEXTS.text("rowsAdded", grid.table().rowCount() - before), false);
        }
    }

    /** Whole rows go; other cells are emptied. */
    public void delete() {
        if (grid.cursor().hasWholeRows() && grid.style() == GridStyle.TABLE) {
            deleteRows();
        } else {
            clear();
        }
    }

    public void clear() {
        attempt("step.clear", () -> RangeEdits.fill(grid.table(), grid.cursor().ranges(), "", language));
    }

    public void fillDown() {
        attempt(
                "step.fillDown",
                () -> RangeEdits.fillDown(grid.table(), grid.cursor().ranges(), language));
    }

    public void addRow() {
        int row = grid.table().rowCount();
        if (grid.style() == GridStyle.TABLE
                && attempt("step.addRow", () -> grid.table().enter(List.of(new Entry(row, 0, "")), false))) {
            keepingNotice(() -> grid.move(cursor -> cursor.moveTo(row, 0)));
        }
    }

    public void deleteRows() {
        List<Integer> rows = grid.cursor().rowsBelow(grid.table().rowCount());
        if (grid.style() == GridStyle.TABLE
                && !rows.isEmpty()
                && attempt("step.deleteRows", () -> grid.table().remove(rows))) {
            keepingNotice(() -> grid.move(cursor -> cursor.moveTo(rows.get(0), cursor.column())));
        }
    }

    private boolean attempt(String step, Plan plan) {
        if (grid.table().headings().isEmpty()) {
            return false;
        }
        try {
            make(step, plan.check());
            return true;
        } catch (BadEntries e) {
            notice(TEXTS.text("nothingChanged", e.describe()), true);
            return false;
        }
    }

    private void make(String step, Edit edit) {
        List<Text> remarks = new ArrayList<>();
        keepingNotice(() -> session.edit(TEXTS.text(step), edits -> remarks.add(edit.apply(edits))));
        notice(Text.join(" ", remarks), false);
    }

    void refuseReadOnly() {
        if (grid.style() != GridStyle.LIST
                && grid.table()
                                .cell(grid.cursor().row(), grid.cursor().column())
                                .look()
                        != Cell.Look.SECTION) {
            notice(Messages.of(TableModel.class).text("readOnly"), true);
        }
    }

    private void notice(Text text, boolean refusal) {
        String words = text.in(language);
        noticed = !words.isEmpty();
        bar.say(words, refusal);
        explainCell();
    }

    void keepingNotice(Runnable move) {
        keeping = true;
        try {
            move.run();
        } finally {
            keeping = false;
        }
    }

    void clearNotice() {
        noticed &= keeping;
        explainCell();
    }

    /** Says what there is to say of the active cell, unless the bar tells of the last edit. */
    void explainCell() {
        if (noticed) {
            return;
        }
        boolean looked = grid.style() == GridStyle.TABLE || grid.isFocusControl();
        Cell cell = grid.table().headings().isEmpty() || !looked
                ? Cell.BLANK
                : grid.table().cell(grid.cursor().row(), grid.cursor().column());
        List<String> parts = new ArrayList<>();
        if (grid.style() == GridStyle.FORM && looked) {
            // A label may be cut short in its own cell.
            Cell label = grid.table().cell(grid.cursor().row(), 0);
            parts.addAll(List.of(label.text(), cell.remark().isEmpty() ? label.remark() : ""));
        }
        parts.add(cell.remark());
        String words = parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
        bar.say(words, cell.look() == Cell.Look.FAULTY);
    }
}
