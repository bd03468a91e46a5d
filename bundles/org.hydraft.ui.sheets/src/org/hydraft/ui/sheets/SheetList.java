package org.hydraft.ui.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSet;

/** The sets and their sheets. One sheet is chosen, and stays so while the sets are drawn anew. */
final class SheetList {
    private final Tree tree;
    private List<SheetSet> sets = List.of();
    private List<String> lines = List.of();
    private Optional<SheetKey> wanted = Optional.empty();

    SheetList(Composite parent, Runnable onChoice) {
        tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null
                    && event.item.getData() instanceof SheetKey key
                    && !wanted.equals(Optional.of(key))) {
                wanted = Optional.of(key);
                onChoice.run();
            }
        });
        tree.addListener(SWT.MouseMove, event -> {
            TreeItem item = tree.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
            tree.setToolTipText(item == null ? null : LegacyActionTools.escapeMnemonics(item.getText()));
        });
    }

    /** The sheet that the user chose while it exists, else the first. */
    Optional<SheetKey> chosen() {
        return wanted.filter(key -> key.findIn(sets).isPresent()).or(() -> sets.stream()
                .findFirst()
                .map(set -> new SheetKey(set.id(), set.sheets().get(0).id())));
    }

    Optional<Sheet> chosenSheet() {
        return chosen().flatMap(key -> key.findIn(sets));
    }

    void show(List<SheetSet> drawn) {
        sets = drawn;
        List<String> fresh = sets.stream()
                .flatMap(set -> set.sheets().stream().map(sheet -> set.title() + sheet.id() + lineOf(sheet)))
                .toList();
        if (!fresh.equals(lines)) {
            lines = fresh;
            tree.removeAll();
            sets.forEach(this::add);
        }
    }

    private void add(SheetSet set) {
        TreeItem heading = new TreeItem(tree, SWT.NONE);
        heading.setText(set.title());
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        heading.setData(new SheetKey(set.id(), set.sheets().get(0).id()));
        for (Sheet sheet : set.sheets()) {
            TreeItem item = new TreeItem(heading, SWT.NONE);
            item.setText(lineOf(sheet));
            item.setData(new SheetKey(set.id(), sheet.id()));
        }
        heading.setExpanded(true);
        Arrays.stream(heading.getItems())
                .filter(item -> chosen().equals(Optional.of(item.getData())))
                .forEach(tree::select);
    }

    private static String lineOf(Sheet sheet) {
        return sheet.number() + ". " + sheet.title() + " (" + sheet.paper().name() + ")";
    }
}
