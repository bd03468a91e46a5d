package org.hydraft.basemap;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Underlay;

/**
 * A drawing as plain linework and text, with its blocks and curves resolved. Until it is {@link #placed}, its
 * coordinates are in its own units.
 *
 * @param metresPerUnit by the file's header; 1 where that names no unit
 * @param skipped how many entities of each kind cannot be shown
 */
public record BaseMap(
        List<Layer> layers,
        List<Line> lines,
        List<Caption> captions,
        List<Spot> spots,
        double metresPerUnit,
        Map<String, Integer> skipped) {

    /** @param on whether the file has it switched on and thawed */
    public record Layer(String name, int rgb, boolean on) {}

    /**
     * A closed one ends on its first point.
     *
     * @param levelsM of each point, as the file gives them: surveys keep levels in metres in any plan unit
     */
    public record Line(String layer, int rgb, List<PlanPoint> points, List<Double> levelsM) {}

    /**
     * One line of text.
     *
     * @param heightM of a capital
     * @param rotationDeg anticlockwise
     * @param alongShare where {@code at} lies along the text: 0 at its start, 1 at its end
     * @param upShare where {@code at} lies across it: 0 on the baseline, 1 at the top of a capital
     */
    public record Caption(
            String layer,
            int rgb,
            PlanPoint at,
            String text,
            double heightM,
            double rotationDeg,
            double alongShare,
            double upShare) {}

    /** A point, or the place where a block is inserted. */
    public record Spot(String layer, PlanPoint at, double levelM) {}

    /** In plan coordinates, by the underlay's origin, scale and rotation. */
    public BaseMap placed(Underlay underlay) {
        double cos = underlay.getScale() * Math.cos(Math.toRadians(underlay.getRotationDeg()));
        double sin = underlay.getScale() * Math.sin(Math.toRadians(underlay.getRotationDeg()));
        UnaryOperator<PlanPoint> place = at -> new PlanPoint(
                underlay.getXM() + cos * at.xM() - sin * at.yM(), underlay.getYM() + sin * at.xM() + cos * at.yM());
        return new BaseMap(
                layers,
                lines.stream()
                        .map(line -> new Line(
                                line.layer,
                                line.rgb,
                                line.points.stream().map(place).toList(),
                                line.levelsM))
                        .toList(),
                captions.stream()
                        .map(caption -> new Caption(
                                caption.layer,
                                caption.rgb,
                                place.apply(caption.at),
                                caption.text,
                                caption.heightM * underlay.getScale(),
                                caption.rotationDeg + underlay.getRotationDeg(),
                                caption.alongShare,
                                caption.upShare))
                        .toList(),
                spots.stream()
                        .map(spot -> new Spot(spot.layer, place.apply(spot.at), spot.levelM))
                        .toList(),
                1,
                skipped);
    }

    /** The linework of those layers. */
    public List<Polyline> polylines(Collection<String> layerNames) {
        return lines.stream()
                .filter(line -> layerNames.contains(line.layer))
                .map(line -> new Polyline(line.points))
                .toList();
    }
}
