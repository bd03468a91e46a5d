package org.hydraft.ui.views.content;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * What the drop-down of a cell offers.
 *
 * @param completes whether the start of an item stands for the item; not so for ids, where 1 is not short for 17
 */
public record Options(List<String> items, boolean completes) {
    public static final Options NONE = new Options(List.of(), false);

    /** The items that hold the text: first the equal one, then those that start with it. */
    public List<String> matching(String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        return items.stream()
                .filter(item -> item.toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing((String item) -> !item.equalsIgnoreCase(wanted))
                        .thenComparing(item -> !item.toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList();
    }

    /** The item that the text can only be the start of, else the text itself. */
    public String complete(String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        List<String> started = items.stream()
                .filter(item -> item.toLowerCase(Locale.ROOT).startsWith(wanted))
                .toList();
        return completes && !wanted.isEmpty() && started.size() == 1 ? started.get(0) : typed;
    }
}
