package org.hydraft.ui.network.tools;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.paint.Batch;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;

/** Shows where elements would come to lie. */
final class Ghost {
    private static final int NODE_PX = 7;

    private Ghost() {}

    static void paint(Pen pen, Stream<List<PlanPoint>> traces) {
        Batch lines = pen.batch();
        Batch nodes = pen.batch();
        traces.forEach(trace -> {
            if (trace.size() == 1) {
                nodes.square(trace.get(0), NODE_PX);
            } else {
                lines.line(trace);
            }
        });
        pen.stroke(lines, Inks.SELECTION, 1);
        pen.fill(nodes, Inks.SELECTION);
    }
}
