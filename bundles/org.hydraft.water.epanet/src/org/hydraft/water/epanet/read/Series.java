package org.hydraft.water.epanet.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.CurveUse;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.operation.InpUnits;

/** Reads the patterns and the curves. The units of a curve are known only from what uses it. */
final class Series {
    private record Written(Line first, List<PlanPoint> points, Map<CurveUse, Curve> uses) {}

    private final Draft draft;
    private final Map<String, Written> curves = new LinkedHashMap<>();

    Series(Draft draft) {
        this.draft = draft;
        draft.each("PATTERNS", line -> {
            TimePattern pattern = draft.patterns.containsKey(line.field(0))
                    ? draft.patterns.get(line.field(0))
                    : draft.define(WaterFactory.eINSTANCE.createTimePattern(), draft.patterns, line);
            IntStream.range(1, line.size())
                    .forEach(field -> pattern.getFactors().add(line.number(field)));
        });
        draft.each("CURVES", line -> {
            PlanPoint point = new PlanPoint(line.number(1), line.number(2));
            curves.computeIfAbsent(
                            line.field(0), id -> new Written(line, new ArrayList<>(), new EnumMap<>(CurveUse.class)))
                    .points
                    .add(point);
        });
    }

    /** A curve that serves two ends becomes two. */
    Curve curve(String id, CurveUse use) {
        Written written = Draft.find(curves, id, "noCurve");
        String name = written.uses.isEmpty() ? id : id + "_" + use.getLiteral();
        InpUnits units = draft.units();
        return written.uses.computeIfAbsent(use, key -> {
            Curve curve = draft.add(WaterFactory.eINSTANCE.createCurve(), name, written.first);
            curve.setCurveUse(use);
            curve.setPoints(new Polyline(written.points.stream()
                    .map(point ->
                            new PlanPoint(Line.tidy(point.xM(), units.xOf(use)), Line.tidy(point.yM(), units.yOf(use))))
                    .toList()));
            return curve;
        });
    }

    void addUnusedCurves() {
        curves.forEach((id, written) -> {
            if (written.uses.isEmpty()) {
                curve(id, CurveUse.OTHER);
            }
        });
    }
}
