package org.hydraft.ui.tests.views;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.tests.support.Events;
import org.hydraft.ui.tests.support.Robot;
import org.hydraft.ui.views.FindingsView;
import org.hydraft.ui.views.PropertiesView;
import org.hydraft.ui.views.TableView;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.PropertyTable;
import org.hydraft.ui.views.grid.GridPane;

/** Finds the views' grids, and points at their cells. */
public final class Grids {
    private static final int INSET_PX = 9;

    private Grids() {}

    public static GridPane table(String name) {
        GridPane pane = ((TableView) Parts.showView(WindowIds.TABLE_VIEW)).open(name);
        Events.settle();
        return pane;
    }

    public static GridPane properties() {
        return ((PropertiesView) Parts.page().findView(WindowIds.PROPERTIES_VIEW)).pane();
    }

    public static GridPane findings() {
        GridPane pane = ((FindingsView) Parts.showView(WindowIds.FINDINGS_VIEW)).pane();
        Events.settle();
        return pane;
    }

    public static int column(GridPane pane, String name) {
        return pane.grid().table().headings().stream()
                .map(Heading::name)
                .toList()
                .indexOf(name);
    }

    public static Cell cell(GridPane pane, int row, String column) {
        return pane.grid().table().cell(row, column(pane, column));
    }

    /** The row of the properties that has this key, such as {@code table.column}. */
    public static int property(String key) {
        return ((PropertyTable) properties().grid().table().whole()).rowOf(key).orElseThrow();
    }

    /** A point in a cell, which is scrolled into sight. */
    public static Point pointOf(GridPane pane, int row, String column) {
        pane.grid().reveal(row, column(pane, column));
        Events.settle();
        Rectangle box = pane.grid().boundsOf(row, column(pane, column));
        return new Point(box.x + INSET_PX, box.y + INSET_PX);
    }

    public static void click(Robot robot, GridPane pane, int row, String column) {
        Point point = pointOf(pane, row, column);
        robot.click(pane.grid(), point.x, point.y);
    }

    public static void doubleClick(Robot robot, GridPane pane, int row, String column) {
        Point point = pointOf(pane, row, column);
        robot.doubleClick(pane.grid(), point.x, point.y);
    }
}
