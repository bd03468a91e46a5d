package org.hydraft.ui.network.underlay;

import java.util.List;
import java.util.Set;
import org.hydraft.basemap.BaseMap;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.SpatialIndex;
import org.locationtech.jts.geom.Envelope;

/** The lines and texts of a drawing in plan coordinates, indexed by place. */
public record Linework(SpatialIndex<Stroke> strokes, SpatialIndex<BaseMap.Caption> captions) {
    public static final Linework NONE = of(List.of(), List.of());

    public record Stroke(int rgb, List<PlanPoint> points, Envelope bounds) {
        static Stroke of(int rgb, List<PlanPoint> points) {
            return new Stroke(rgb, points, Geometry.bounds(points));
        }
    }

    static Linework of(List<Stroke> strokes, List<BaseMap.Caption> captions) {
        return new Linework(
                new SpatialIndex<>(strokes, Stroke::bounds),
                new SpatialIndex<>(
                        captions,
                        caption -> Geometry.around(
                                caption.at(), caption.heightM() * caption.text().length())));
    }

    static Linework of(BaseMap placed, Set<String> hiddenLayers) {
        return of(
                placed.lines().stream()
                        .filter(line -> !hiddenLayers.contains(line.layer()))
                        .map(line -> Stroke.of(line.rgb(), line.points()))
                        .toList(),
                placed.captions().stream()
                        .filter(caption -> !hiddenLayers.contains(caption.layer()))
                        .toList());
    }

    public Envelope bounds() {
        Envelope bounds = strokes.bounds();
        captions.all()
                .forEach(caption ->
                        bounds.expandToInclude(caption.at().xM(), caption.at().yM()));
        return bounds;
    }
}
