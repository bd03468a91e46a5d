package org.hydraft.ui.network.paint;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.hydraft.ui.network.plan.Viewport;

/** Which parts of the window are taken, to the nearest few pixels. */
final class Occupancy {
    private static final int CELL_PX = 4;

    /** A rectangle by its centre, turned clockwise. */
    record Patch(double xPx, double yPx, double widthPx, double heightPx, double angleRad) {}

    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    Occupancy(Viewport view) {
        columns = view.widthPx() / CELL_PX;
        rows = view.heightPx() / CELL_PX;
        taken.set(outside());
    }

    /** One cell stands for all that is outside the window, and is always taken: half a figure would be a wrong one. */
    private int outside() {
        return columns * rows;
    }

    void take(Rectangle box) {
        take(new Patch(box.getCenter().x, box.getCenter().y, box.width + CELL_PX, box.height + CELL_PX, 0));
    }

    void take(Patch patch) {
        visit(patch, taken::set);
    }

    /** A measure of how much of a patch is taken: 0 if none. */
    int overlap(Patch patch) {
        int[] count = {0};
        visit(patch, cell -> count[0] += taken.get(cell) ? 1 : 0);
        return count[0];
    }

    private void visit(Patch patch, IntConsumer visitor) {
        double cos = Math.cos(patch.angleRad());
        double sin = Math.sin(patch.angleRad());
        for (double along = (CELL_PX - patch.widthPx()) / 2; along < patch.widthPx() / 2; along += CELL_PX) {
            for (double across = (CELL_PX - patch.heightPx()) / 2; across < patch.heightPx() / 2; across += CELL_PX) {
                int column = (int) Math.floor((patch.xPx() + along * cos - across * sin) / CELL_PX);
                int row = (int) Math.floor((patch.yPx() + along * sin + across * cos) / CELL_PX);
                visitor.accept(
                        column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : outside());
            }
        }
    }
}
