package org.hydraft.basemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.TextTable.Row;
import org.hydraft.core.text.Messages;

/** A text file of surveyed points, with or without headings, parted by commas, semicolons, tabs or spaces. */
final class PointList {
    private static final Messages TEXTS = Messages.of(PointList.class);
    private static final String UNIT = "([_ ,]*\\(?[mм]\\)?)?";
    private static final Pattern SPACED =
            Pattern.compile(" *([^\\s,;]+ +)?(-?\\d+([.,]\\d+)? +){2}-?\\d+([.,]\\d+)?( .*)?");
    private static final int TITLE_ROWS = 5;
    private static final double HIGHEST_M = 9000;
    private static final double LOWEST_M = -1000;

    private final String file;
    private final boolean decimalComma;
    private final List<Row> rows;
    private final List<Fault> faults = new ArrayList<>();

    PointList(String file, String text) {
        this.file = file;
        String last = text.strip().lines().reduce("", (earlier, later) -> later);
        boolean spaced = SPACED.matcher(last).matches();
        char separator = spaced
                ? '\t'
                : Stream.of('\t', ';')
                        .filter(mark -> last.indexOf(mark) >= 0)
                        .findFirst()
                        .orElse(',');
        this.decimalComma = separator != ',';
        this.rows = Csv.rows(file, spaced ? text.replaceAll("(?m)^ +", "").replaceAll(" +", "\t") : text, separator);
    }

    List<Vertex> points(boolean northFirst) {
        if (rows.isEmpty()) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("noPoints")));
        }
        for (int i = 0; i < Math.min(TITLE_ROWS, rows.size()); i++) {
            int[] columns = headed(rows.get(i), northFirst);
            if (Arrays.stream(columns).allMatch(column -> column >= 0)) {
                boolean units =
                        i + 1 < rows.size() && rows.get(i + 1).cell(columns[0]).matches("[(\\[]?[mм-][)\\]]?");
                return points(rows.subList(i + (units ? 2 : 1), rows.size()), columns);
            }
        }
        int first = rows.get(0).cells().size() > 3 && isNumber(rows.get(0).cell(3)) ? 1 : 0;
        return points(
                rows, northFirst ? new int[] {first + 1, first, first + 2} : new int[] {first, first + 1, first + 2});
    }

    /** The columns of the easting, the northing and the level; -1 for one that is not there. */
    private static int[] headed(Row header, boolean northFirst) {
        int level = column(header, "z|h|ground|level|elev(ation)?|height|н|відмітка|позначка|висота|отметка");
        int east = column(header, "e|east(ing)?|схід");
        int north = column(header, "n|north(ing)?|північ");
        if (east >= 0 && north >= 0) {
            return new int[] {east, north, level};
        }
        int x = column(header, "x|х");
        int y = column(header, "y|у");
        return northFirst ? new int[] {y, x, level} : new int[] {x, y, level};
    }

    private static int column(Row header, String names) {
        Pattern heading = Pattern.compile("(?iu)(" + names + ")" + UNIT);
        return IntStream.range(0, header.cells().size())
                .filter(i -> heading.matcher(header.cell(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static boolean isNumber(String cell) {
        return cell.matches("[-+]?\\d+([.,]\\d*)?");
    }

    private List<Vertex> points(List<Row> data, int[] columns) {
        List<Vertex> points = new ArrayList<>();
        for (Row row : data) {
            try {
                Vertex point = new Vertex(number(row, columns[0]), number(row, columns[1]), number(row, columns[2]));
                if (point.levelM() > HIGHEST_M || point.levelM() < LOWEST_M) {
                    throw new BadValue(TEXTS.text("notALevel", point.levelM()));
                }
                points.add(point);
            } catch (BadValue bad) {
                faults.add(Fault.inFile(file, row.number(), bad.reason()));
            }
        }
        Refusal.ifAny(faults);
        if (points.isEmpty()) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("noPoints")));
        }
        return points;
    }

    private double number(Row row, int column) throws BadValue {
        if (row.cell(column).isEmpty()) {
            throw new BadValue(TEXTS.text("threeNumbers"));
        }
        return Cells.number(row.cell(column), decimalComma);
    }
}
