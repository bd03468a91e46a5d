package org.hydraft.dam.seepage.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;

/** Anticlockwise triangles, and a grid that finds the one at a point. Immutable. */
public final class Mesh {
    private static final double ON_EDGE = -1e-9;

    private final double[] xs;
    private final double[] ys;
    private final int[][] triangles;
    private final List<Zone> zones;
    private final double leftM;
    private final double bottomM;
    private final double cellM;
    private final int columns;
    private final int rows;
    private final int[][] cells;

    Mesh(List<PlanPoint> nodes, List<int[]> corners, List<Zone> zones) {
        xs = nodes.stream().mapToDouble(PlanPoint::xM).toArray();
        ys = nodes.stream().mapToDouble(PlanPoint::yM).toArray();
        triangles = corners.toArray(int[][]::new);
        this.zones = List.copyOf(zones);
        leftM = Arrays.stream(xs).min().orElseThrow();
        bottomM = Arrays.stream(ys).min().orElseThrow();
        double widthM = Arrays.stream(xs).max().orElseThrow() - leftM;
        double heightM = Arrays.stream(ys).max().orElseThrow() - bottomM;
        cellM = Math.sqrt(widthM * heightM / triangles.length / 2);
        columns = (int) (widthM / cellM) + 1;
        rows = (int) (heightM / cellM) + 1;
        cells = new int[columns * rows][0];
        IntStream.range(0, triangles.length).forEach(this::file);
    }

    private void file(int triangle) {
        int[] at = triangles[triangle];
        int lastColumn = column(Math.max(xs[at[0]], Math.max(xs[at[1]], xs[at[2]])));
        int firstRow = row(Math.min(ys[at[0]], Math.min(ys[at[1]], ys[at[2]])));
        int lastRow = row(Math.max(ys[at[0]], Math.max(ys[at[1]], ys[at[2]])));
        for (int column = column(Math.min(xs[at[0]], Math.min(xs[at[1]], xs[at[2]]))); column <= lastColumn; column++) {
            for (int cell = column * rows + firstRow; cell <= column * rows + lastRow; cell++) {
                cells[cell] = Arrays.copyOf(cells[cell], cells[cell].length + 1);
                cells[cell][cells[cell].length - 1] = triangle;
            }
        }
    }

    private int column(double xM) {
        return Math.max(0, Math.min(columns - 1, (int) ((xM - leftM) / cellM)));
    }

    private int row(double yM) {
        return Math.max(0, Math.min(rows - 1, (int) ((yM - bottomM) / cellM)));
    }

    public int nodeCount() {
        return xs.length;
    }

    public int triangleCount() {
        return triangles.length;
    }

    public double xM(int node) {
        return xs[node];
    }

    public double yM(int node) {
        return ys[node];
    }

    public PlanPoint point(int node) {
        return new PlanPoint(xs[node], ys[node]);
    }

    /** The node at a corner, which is counted round and round. */
    public int node(int triangle, int corner) {
        return triangles[triangle][corner % 3];
    }

    public Zone zone(int triangle) {
        return zones.get(triangle);
    }

    public double areaM2(int triangle) {
        int[] at = triangles[triangle];
        return cross(at[0], at[1], xs[at[2]], ys[at[2]]) / 2;
    }

    private double cross(int from, int to, double xM, double yM) {
        return (xs[to] - xs[from]) * (yM - ys[from]) - (ys[to] - ys[from]) * (xM - xs[from]);
    }

    /** The triangle at a point; -1 outside the mesh. */
    public int triangleAt(double xM, double yM) {
        for (int triangle : cells[column(xM) * rows + row(yM)]) {
            int[] at = triangles[triangle];
            if (cross(at[0], at[1], xM, yM) >= ON_EDGE
                    && cross(at[1], at[2], xM, yM) >= ON_EDGE
                    && cross(at[2], at[0], xM, yM) >= ON_EDGE) {
                return triangle;
            }
        }
        return -1;
    }

    /** The triangles that a vertical may pass through, some more than once. */
    public IntStream near(double xM) {
        int first = column(xM) * rows;
        return Arrays.stream(cells, first, first + rows).flatMapToInt(Arrays::stream);
    }

    /** Linear between the values of the nodes. */
    public double interpolate(double[] values, int triangle, double xM, double yM) {
        int[] at = triangles[triangle];
        double first = cross(at[1], at[2], xM, yM);
        double second = cross(at[2], at[0], xM, yM);
        double third = cross(at[0], at[1], xM, yM);
        return (first * values[at[0]] + second * values[at[1]] + third * values[at[2]]) / (first + second + third);
    }

    /** The gradient of the values of the nodes, as x and y. */
    public double[] gradient(double[] values, int triangle) {
        double[] gradient = new double[2];
        double twiceArea = 2 * areaM2(triangle);
        for (int corner = 0; corner < 3; corner++) {
            int next = node(triangle, corner + 1);
            int last = node(triangle, corner + 2);
            gradient[0] += values[node(triangle, corner)] * (ys[next] - ys[last]) / twiceArea;
            gradient[1] += values[node(triangle, corner)] * (xs[last] - xs[next]) / twiceArea;
        }
        return gradient;
    }
}
