package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.SolvedCase;
import org.hydraft.water.sheets.layout.Layout;

/** The pumps and control valves of a plan or a scheme, each on a straight line between its nodes. */
final class DeviceSigns {
    private static final Messages TEXTS = Messages.of(DeviceSigns.class);
    private static final double SIGN_MM = 2;
    private static final double CLEAR_MM = 3;

    private final List<WaterLink> devices;

    DeviceSigns(Design design) {
        devices = design.calculation().rows(WaterLink.class).stream()
                .filter(link -> !(link instanceof WaterPipe) && link.getFrom() != null && link.getTo() != null)
                .toList();
    }

    /** @param solved the case whose flows are written beside them */
    void paint(Drawing drawing, Viewport viewport, String sheetId, Layout layout, Optional<SolvedCase> solved) {
        for (WaterLink device : devices) {
            Xy from = viewport.at(layout.place(device.getFrom()));
            Xy to = viewport.at(layout.place(device.getTo()));
            List<Xy> course = List.of(from, to);
            Xy middle = Courses.pointAt(course, Courses.length(course) / 2);
            double nodeMm = solved.isPresent() ? CLEAR_MM : 1;
            Drawing own = drawing.of(device);
            own.polyline(Courses.trimmed(List.of(from, middle), nodeMm, SIGN_MM), Pens.PIPES);
            own.polyline(Courses.trimmed(List.of(middle, to), SIGN_MM, nodeMm), Pens.PIPES);
            sign(own, device instanceof Pump, middle, from.angleDegTo(to));
            List<Text> lines = new ArrayList<>(List.of(Text.of(device.getId())));
            solved.flatMap(each -> Optional.ofNullable(each.pipes().get(device.getId())))
                    .ifPresent(result -> lines.add(Unit.LPS.quantity(result.flowLps())));
            own.label(Label.at(sheetId + "/device/" + device.getId(), middle, SIGN_MM, lines));
        }
    }

    private static void sign(Drawing drawing, boolean isPump, Xy at, double bearingDeg) {
        if (isPump) {
            drawing.circle(at, SIGN_MM, Pens.NODES).polygon(corners(at, SIGN_MM, bearingDeg, 0, 120, 240), Pens.NODES);
        } else {
            drawing.polygon(corners(at, 1.15 * SIGN_MM, bearingDeg, 30, -30, 150, 210), Pens.NODES);
        }
    }

    private static List<Xy> corners(Xy centre, double radiusMm, double bearingDeg, int... degrees) {
        return IntStream.of(degrees)
                .mapToObj(each -> centre.plus(Xy.polar(radiusMm, bearingDeg + each)))
                .toList();
    }

    void explain(Legend legend) {
        devices.stream()
                .map(Pump.class::isInstance)
                .distinct()
                .forEach(isPump -> legend.symbol(
                        drawing -> sign(drawing, isPump, Xy.ORIGIN, 0),
                        TEXTS.text(isPump ? "device.pump" : "device.valve")));
    }
}
