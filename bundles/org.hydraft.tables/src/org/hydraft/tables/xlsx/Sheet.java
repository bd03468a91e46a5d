package org.hydraft.tables.xlsx;

import java.util.List;
import java.util.Set;

/**
 * A sheet that is to be written.
 *
 * @param head the rows that stay in sight: the names of the columns, under their labels in a template
 * @param numberColumns those whose cells are numbers; the others are formatted as text, so that 1-2 stays what it is
 */
record Sheet(
        String name, List<List<String>> head, List<List<String>> rows, Set<Integer> numberColumns, List<Rule> rules) {
    private static final int LONGEST_NAME = 31;

    /**
     * The hint and the drop-down of some cells.
     *
     * @param range such as {@code B2:B1000}
     * @param closed whether nothing but the choices may be entered
     */
    record Rule(String range, String title, String hint, List<String> choices, boolean closed) {}

    static String nameFor(String table) {
        return table.substring(0, Math.min(table.length(), LONGEST_NAME));
    }
}
