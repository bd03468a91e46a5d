package org.hydraft.water.epanet.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;

/** One line of a section: its fields and its comment. */
record Line(int number, List<String> fields, String comment, String text) {
    static final Messages TEXTS = Messages.of(Line.class);
    private static final Pattern TIME = Pattern.compile("([\\d.,:]+(?:E[+-]?\\d+)?)\\s*([A-Z]*)");

    /** A line that cannot be taken. */
    static final class Bad extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final transient Text reason;

        Bad(String key, Object... arguments) {
            super(null, null, false, false);
            reason = TEXTS.text(key, arguments);
        }
    }

    static Line of(int number, String text) {
        int end = text.indexOf(';') < 0 ? text.length() : text.indexOf(';');
        List<String> fields = new ArrayList<>();
        int at = 0;
        while (at < end) {
            int stop = endOfField(text, at, end);
            if (stop > at) {
                fields.add(text.charAt(at) == '"' ? text.substring(at + 1, stop).strip() : text.substring(at, stop));
            }
            at = stop + 1;
        }
        return new Line(
                number, fields, end < text.length() ? text.substring(end + 1).strip() : "", text);
    }

    private static int endOfField(String text, int start, int end) {
        boolean quoted = text.charAt(start) == '"';
        int stop = text.indexOf(quoted ? '"' : ' ', quoted ? start + 1 : start);
        return stop < 0 || stop > end ? end : stop;
    }

    int size() {
        return fields.size();
    }

    boolean has(int field) {
        return field < fields.size() && !fields.get(field).isEmpty();
    }

    String field(int field) {
        if (!has(field)) {
            throw new Bad("tooShort", field + 1, text.strip());
        }
        return fields.get(field);
    }

    /** In capitals; empty if there is none. */
    String word(int field) {
        return has(field) ? fields.get(field).toUpperCase(Locale.ROOT) : "";
    }

    /** Keywords are known by their first letters. */
    boolean is(int field, String start) {
        return has(field) && fields.get(field).regionMatches(true, 0, start, 0, start.length());
    }

    /** The value of the longest keyword that the field starts with. */
    <T> T choice(int field, Map<String, T> keywords) {
        String word = field(field);
        return keywords.entrySet().stream()
                .filter(keyword -> is(field, keyword.getKey()))
                .max(Comparator.comparingInt(keyword -> keyword.getKey().length()))
                .orElseThrow(() -> new Bad("notAChoice", word, new TreeSet<>(keywords.keySet())))
                .getValue();
    }

    boolean isNumber(int field) {
        return has(field) && !Double.isNaN(parse(fields.get(field)));
    }

    double number(int field) {
        double value = parse(field(field));
        if (Double.isNaN(value)) {
            throw new Bad("notANumber", field(field), field + 1);
        }
        return value;
    }

    /** In Hydraft's units, without the digits that only the conversion made. */
    double number(int field, double unit) {
        return tidy(number(field), unit);
    }

    static double tidy(double value, double unit) {
        double product = value * unit;
        if (unit == 1 || Math.abs(product) < 1e-6 || Math.abs(product) > 1e12) {
            return product;
        }
        return Double.parseDouble(Numbers.significant(product, 12));
    }

    private static double parse(String text) {
        if (text.isEmpty() || text.charAt(text.length() - 1) > '9') {
            return Double.NaN;
        }
        try {
            double value = Double.parseDouble(text.replace(',', '.').replace('−', '-'));
            // Adding zero turns -0 into 0.
            return Double.isFinite(value) ? value + 0.0 : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Decimal hours or h:mm[:ss], with a unit or AM or PM after it. To the second. */
    double hours(int field) {
        String written =
                field(field) + (word(field + 1).matches("(SEC|MIN|HOU|DAY|AM|PM).*") ? " " + field(field + 1) : "");
        Matcher time = TIME.matcher(written.toUpperCase(Locale.ROOT));
        double hours = time.matches() ? inHours(sexagesimal(time.group(1)), time.group(2)) : Double.NaN;
        if (Double.isNaN(hours)) {
            throw new Bad("notATime", written);
        }
        return Math.round(hours * 3600) / 3600.0;
    }

    private static double sexagesimal(String text) {
        String[] parts = text.split(":", -1);
        double hours = 0;
        for (int part = parts.length - 1; part >= 0; part--) {
            hours = hours / 60 + parse(parts[part]);
        }
        return parts.length > 3 ? Double.NaN : hours;
    }

    private static double inHours(double value, String unit) {
        return switch (unit.substring(0, Math.min(3, unit.length()))) {
            case "", "HOU" -> value;
            case "SEC" -> value / 3600;
            case "MIN" -> value / 60;
            case "DAY" -> value * 24;
            case "AM" -> value < 13 ? value % 12 : Double.NaN;
            case "PM" -> value < 13 ? value % 12 + 12 : Double.NaN;
            default -> Double.NaN;
        };
    }
}
