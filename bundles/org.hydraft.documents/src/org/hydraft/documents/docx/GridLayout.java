package org.hydraft.documents.docx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.documents.note.Block;

/**
 * The size of type and the widths of columns with which a table fills the page and breaks no word.
 *
 * @param points the size of type
 */
record GridLayout(int points, List<Double> widthsMm) {
    private static final int LARGEST_POINTS = 11;
    private static final int SMALLEST_POINTS = 8;
    private static final double MM_PER_POINT = 25.4 / 72;
    private static final double PADDING_MM = 2.6;
    /** A text longer than this many ems is a sentence, and may wrap. */
    private static final double UNBROKEN_EMS = 6;

    static GridLayout of(List<Block.GridColumn> columns) {
        double[] leastEms = columns.stream().mapToDouble(GridLayout::leastEms).toArray();
        double roomMm = Markup.TEXT_WIDTH_MM - PADDING_MM * columns.size();
        double least = Arrays.stream(leastEms).sum();
        int points = (int) Math.max(SMALLEST_POINTS, Math.min(LARGEST_POINTS, roomMm / least / MM_PER_POINT));
        double emMm = Math.min(points * MM_PER_POINT, roomMm / least);
        // What is left goes to the columns that would otherwise wrap most.
        double[] wishes = IntStream.range(0, leastEms.length)
                .mapToDouble(i -> Math.max(0, fullEms(columns.get(i)) - leastEms[i]) + 3)
                .toArray();
        double shareMm = (roomMm - least * emMm) / Arrays.stream(wishes).sum();
        return new GridLayout(
                points,
                IntStream.range(0, leastEms.length)
                        .mapToObj(i -> PADDING_MM + leastEms[i] * emMm + wishes[i] * shareMm)
                        .toList());
    }

    private static double leastEms(Block.GridColumn column) {
        double cells = column.cells().stream()
                .mapToDouble(cell -> Math.max(longestWord(cell), Math.min(UNBROKEN_EMS, ems(cell))))
                .max()
                .orElse(0);
        return Math.max(1, Math.max(cells, longestWord(column.heading())));
    }

    private static double fullEms(Block.GridColumn column) {
        return Math.max(
                ems(column.heading()) / 3,
                column.cells().stream().mapToDouble(GridLayout::ems).max().orElse(0));
    }

    private static double longestWord(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(GridLayout::ems).max().orElse(0);
    }

    /** In Times, a little on the wide side. */
    private static double ems(String text) {
        return text.chars().mapToDouble(GridLayout::ems).sum();
    }

    private static double ems(int character) {
        if (" .,:;'-/()ijltfrії³²".indexOf(character) >= 0) {
            return 0.33;
        }
        if ("MWЖШЩЮФМ".indexOf(character) >= 0) {
            return 1;
        }
        return Character.isUpperCase(character) || "mwжшщюфм%".indexOf(character) >= 0 ? 0.76 : 0.53;
    }
}
