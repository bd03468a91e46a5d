package org.hydraft.ui.views.range;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.ui.views.content.Cell;

/**
 * Which cells of a column let their row through.
 *
 * @param condition such as {@code >1.5}, {@code <>steel}, {@code =} for a blank, or text that the cell holds
 * @param excluded the texts that were unticked
 */
public record ColumnFilter(String condition, Set<String> excluded) implements Predicate<Cell> {
    public static final ColumnFilter NONE = new ColumnFilter("", Set.of());

    private static final Pattern COMPARISON = Pattern.compile("\\s*(<>|<=|>=|<|>|=)\\s*(.*?)\\s*");

    @Override
    public boolean test(Cell cell) {
        return !excluded.contains(cell.text())
                && Arrays.stream(condition.split("&")).allMatch(part -> meets(cell, part));
    }

    private static boolean meets(Cell cell, String part) {
        Matcher comparison = COMPARISON.matcher(part);
        if (!comparison.matches()) {
            return cell.text().toLowerCase(Locale.ROOT).contains(part.strip().toLowerCase(Locale.ROOT));
        }
        String sign = comparison.group(1);
        String operand = comparison.group(2);
        Double number = cell.number();
        OptionalDouble limit = numberOf(operand);
        boolean numeric = number != null && limit.isPresent();
        int order = number != null && numeric
                ? Double.compare(number + 0.0, limit.getAsDouble())
                : new CellOrder(Cell.of(cell.text(), cell.look()))
                        .compareTo(new CellOrder(Cell.of(operand, cell.look())));
        if (sign.equals("=") || sign.equals("<>")) {
            boolean same = numeric
                    ? order == 0 || numberOf(cell.text()).equals(limit)
                    : cell.text().equalsIgnoreCase(operand);
            return same == sign.equals("=");
        }
        return !cell.text().isEmpty() && holds(sign, order);
    }

    private static boolean holds(String sign, int order) {
        return order == 0 ? sign.endsWith("=") : sign.startsWith(order < 0 ? "<" : ">");
    }

    private static OptionalDouble numberOf(String text) {
        try {
            return OptionalDouble.of(Cells.number(text, true));
        } catch (BadValue notANumber) {
            return OptionalDouble.empty();
        }
    }
}
