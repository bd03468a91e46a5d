package org.hydraft.basemap;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Underlay;

/** The project's visible DXF underlays, in grey under the plan on a sheet. Pictures are for the screen only. */
public final class SheetUnderlays {
    private static final Messages TEXTS = Messages.of(SheetUnderlays.class);
    private static final double SMALLEST_TEXT_MM = 1.5;
    private static final double SHORTEST_LINE_MM = 0.3;

    private record Shown(Underlay underlay, BaseMap map) {}

    private final List<Shown> shown = new ArrayList<>();
    private final List<Text> remarks = new ArrayList<>();

    /** Reads the files. */
    public SheetUnderlays(Calculation calculation) {
        this(calculation, calculation.rows(Underlay.class));
    }

    /** Only some of the project's underlays. */
    public SheetUnderlays(Calculation calculation, List<Underlay> underlays) {
        for (Underlay underlay : underlays) {
            String file = Objects.requireNonNullElse(underlay.getFile(), "");
            if (underlay.isVisible() && file.toLowerCase(Locale.ROOT).endsWith(".dxf")) {
                try {
                    shown.add(new Shown(
                            underlay,
                            DxfReader.read(calculation.snapshot().resolve(file)).placed(underlay)));
                } catch (Refusal | InvalidPathException unreadable) {
                    remarks.add(TEXTS.text("notShown", file.replaceFirst(".*[/\\\\]", "")));
                }
            }
        }
    }

    /** For the sheet's notes: each underlay that could not be read. */
    public List<Text> remarks() {
        return List.copyOf(remarks);
    }

    /** Texts are shown where they are large enough to read and the design's own labels leave room. */
    public void paint(Drawing drawing, Viewport viewport) {
        for (Shown each : shown) {
            Set<String> hidden = Set.copyOf(each.underlay.getHiddenLayers());
            for (BaseMap.Line line : each.map.lines()) {
                List<Xy> course = hidden.contains(line.layer()) ? List.of() : viewport.along(line.points());
                if (Courses.length(course) >= SHORTEST_LINE_MM) {
                    drawing.polyline(course, penOf(line.layer()));
                }
            }
            List<BaseMap.Caption> captions = each.map.captions();
            for (int i = 0; i < captions.size(); i++) {
                if (!hidden.contains(captions.get(i).layer())) {
                    label(drawing, viewport, captions.get(i), "underlay/" + each.underlay.getId() + "/" + i);
                }
            }
        }
    }

    private static void label(Drawing drawing, Viewport viewport, BaseMap.Caption caption, String key) {
        double heightMm = viewport.scale().mm(caption.heightM());
        if (heightMm >= SMALLEST_TEXT_MM) {
            Lettering lettering =
                    Lettering.NORMAL.pen(penOf(caption.layer())).height(Math.max(2, Math.min(5, heightMm)));
            Xy run = Xy.polar(lettering.widthMm(caption.text()), caption.rotationDeg());
            Xy start = viewport.at(caption.at()).minus(run.times(caption.alongShare()));
            drawing.label(Label.along(key, List.of(start, start.plus(run)), 0, List.of(Text.of(caption.text())))
                    .lettered(lettering)
                    .with(Label.Trait.OPTIONAL));
        }
    }

    private static Pen penOf(String layer) {
        return Pen.GRID.layer(TEXTS.text("underlayLayer", layer));
    }

    /** The corners of what is shown of them, for a plan that must hold it all. Empty if nothing is. */
    public List<PlanPoint> corners() {
        List<PlanPoint> points = shown.stream()
                .flatMap(each -> each.map.lines().stream()
                        .filter(line -> !each.underlay.getHiddenLayers().contains(line.layer())))
                .flatMap(line -> line.points().stream())
                .toList();
        Box box = Box.around(
                points.stream().map(point -> new Xy(point.xM(), point.yM())).toList());
        return points.isEmpty()
                ? List.of()
                : box.corners().stream()
                        .map(corner -> new PlanPoint(corner.x(), corner.y()))
                        .toList();
    }
}
