package org.hydraft.water.epanet.write;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.project.Element;
import org.hydraft.water.model.operation.TimedRuns;

/** The text of a file as it grows. */
final class InpText {
    /** EPANET reads 1,023 bytes of a line. */
    private static final int MOST_BYTES = 1000;

    private static final int DIGITS = 11;
    private static final int COLUMN = 12;

    private final StringBuilder text = new StringBuilder();

    void section(String name, String columns) {
        text.append(text.isEmpty() ? "[" : "\n[").append(name).append("]\n");
        if (!columns.isEmpty()) {
            row(null, (Object[]) (";" + columns).split(" "));
        }
    }

    void line(String line) {
        text.append(NameSpace.cut(line.replaceAll("\\R", " "), MOST_BYTES)).append('\n');
    }

    /** A field is a word, a figure or an element; one that is null is left out. */
    void row(@Nullable String note, @Nullable Object... fields) {
        StringBuilder row = new StringBuilder();
        for (Object field : fields) {
            if (field != null) {
                String word = wordOf(field);
                row.append(word).append(" ".repeat(Math.max(1, COLUMN - word.length())));
            }
        }
        line(note == null ? row.toString().stripTrailing() : row + ";" + note);
    }

    /** The same, with single blanks and no note. */
    void sentence(@Nullable Object... fields) {
        line(Arrays.stream(fields)
                .flatMap(field -> field == null ? Stream.<String>empty() : Stream.of(wordOf(field)))
                .collect(Collectors.joining(" ")));
    }

    private static String wordOf(Object field) {
        if (field instanceof Double figure) {
            return Numbers.significant(figure, DIGITS);
        }
        return field instanceof Element element ? element.getId() : field.toString();
    }

    static String time(double hours) {
        return TimedRuns.caseOf(TimedRuns.seconds(hours));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
