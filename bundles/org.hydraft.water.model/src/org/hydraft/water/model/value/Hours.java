package org.hydraft.water.model.value;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Hours of the day, written like {@code 5-9;16-22} or {@code 22-6}. Each end is excluded. */
public record Hours(List<Span> spans) {
    public static final int PER_DAY = 24;
    private static final Pattern SPAN = Pattern.compile("(\\d{1,2})(?::00)?\\s*[-–—]\\s*(\\d{1,2})(?::00)?");

    /** A run of hours, which wraps at midnight. One that ends where it starts is the whole day. */
    public record Span(int start, int end) {
        public int count() {
            return Math.floorMod(end - start - 1, PER_DAY) + 1;
        }

        public IntStream hours() {
            return IntStream.range(start, start + count()).map(hour -> hour % PER_DAY);
        }
    }

    /** Reads a cell. EMF finds this method by its name. */
    public static Hours valueOf(String text) {
        List<Span> spans = new ArrayList<>();
        for (String part : text.split("[;,]")) {
            Matcher span = SPAN.matcher(part.strip());
            if (!span.matches()
                    || Integer.parseInt(span.group(1)) > PER_DAY
                    || Integer.parseInt(span.group(2)) > PER_DAY) {
                throw new IllegalArgumentException(part);
            }
            spans.add(new Span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2))));
        }
        Hours hours = new Hours(List.copyOf(spans));
        if (spans.isEmpty() || hours.hours().distinct().count() != hours.count()) {
            throw new IllegalArgumentException(text);
        }
        return hours;
    }

    /** Each from 0 to 23, in the order written. */
    public IntStream hours() {
        return spans.stream().flatMapToInt(Span::hours);
    }

    public int count() {
        return spans.stream().mapToInt(Span::count).sum();
    }

    @Override
    public String toString() {
        return spans.stream().map(span -> span.start() + "-" + span.end()).collect(Collectors.joining(";"));
    }
}
