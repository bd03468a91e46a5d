package org.hydraft.ui.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSet;

/** The sets and their sheets. One sheet is chosen, and stays so while the sets are drawn anew. */
final class SheetList {
    /** A heading stands for the first sheet of its set. */
    private record Line(SheetKey key, String text, boolean isHeading) {}

    private final Table table;
    private List<SheetSet> sets = List.of();
    private List<Line> lines = List.of();
    private Optional<SheetKey> wanted = Optional.empty();

    SheetList(Composite parent, Runnable onChoice) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.addListener(SWT.Selection, event -> {
            if (event.item != null
                    && event.item.getData() instanceof SheetKey key
                    && !wanted.equals(Optional.of(key))) {
                wanted = Optional.of(key);
                onChoice.run();
            }
        });
        table.addListener(SWT.MouseMove, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            table.setToolTipText(item == null ? null : LegacyActionTools.escapeMnemonics(item.getText()));
        });
    }

    /** The sheet that the user chose while it exists, else the first. */
    Optional<SheetKey> chosen() {
        return wanted.filter(key -> key.findIn(sets).isPresent())
                .or(() -> lines.stream().findFirst().map(Line::key));
    }

    Optional<Sheet> chosenSheet() {
        return chosen().flatMap(key -> key.findIn(sets));
    }

    void show(List<SheetSet> drawn) {
        sets = drawn;
        List<Line> fresh = sets.stream().flatMap(SheetList::linesOf).toList();
        if (!fresh.equals(lines)) {
            lines = fresh;
            int top = table.getTopIndex();
            table.removeAll();
            lines.forEach(this::add);
            chosen().ifPresent(key ->
                    table.select(lines.stream().map(Line::key).toList().lastIndexOf(key)));
            table.setTopIndex(top);
        }
    }

    private static Stream<Line> linesOf(SheetSet set) {
        return Stream.concat(
                Stream.of(new Line(new SheetKey(set.id(), set.sheets().get(0).id()), set.title(), true)),
                set.sheets().stream()
                        .map(sheet -> new Line(
                                new SheetKey(set.id(), sheet.id()),
                                sheet.number() + ". " + sheet.title() + " ("
                                        + sheet.paper().name() + ")",
                                false)));
    }

    private void add(Line line) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(line.text());
        item.setData(line.key());
        if (line.isHeading()) {
            item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
    }
}
