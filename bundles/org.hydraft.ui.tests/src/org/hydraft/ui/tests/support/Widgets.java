package org.hydraft.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Finds controls and menu items as a user sees them. */
public final class Widgets {
    private Widgets() {}

    /** The visible controls of that class inside a control, in their order. */
    public static <T> List<T> all(Control root, Class<T> type) {
        return within(root)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public static <T> T find(Control root, Class<T> type, Predicate<T> wanted) {
        return all(root, type).stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such " + type.getSimpleName() + " is visible"));
    }

    private static Stream<Control> within(Control root) {
        Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Widgets::within));
    }

    /** Picks an item by the beginnings of the labels on the way to it. It must be enabled. */
    public static void pick(Menu menu, String... labels) {
        MenuItem item = item(menu, labels);
        assertTrue(item.isEnabled(), labelOf(item) + " is disabled");
        if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
            item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
        }
        item.notifyListeners(SWT.Selection, new Event());
        Events.settle();
    }

    public static MenuItem item(Menu menu, String... labels) {
        List<MenuItem> items = items(menu);
        MenuItem item = Stream.concat(
                        items.stream().filter(each -> labelOf(each).equals(labels[0])),
                        items.stream().filter(each -> labelOf(each).startsWith(labels[0])))
                .findFirst()
                .orElseThrow(() -> new AssertionError(labels[0] + " is not among " + labels(menu)));
        return labels.length == 1 ? item : item(item.getMenu(), Arrays.copyOfRange(labels, 1, labels.length));
    }

    public static List<String> labels(Menu menu) {
        return items(menu).stream()
                .map(Widgets::labelOf)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    private static List<MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return List.of(menu.getItems());
    }

    private static String labelOf(MenuItem item) {
        return item.getText().replace("&", "").replaceFirst("\t.*", "");
    }
}
