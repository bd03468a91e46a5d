package org.hydraft.dam.stability.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Strip;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.slope.Slice;
import org.hydraft.dam.model.slope.SlidingMass;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.model.geometry.PlanPoint;

/** A section and its water, turned so that the mass slides towards +x. Immutable. */
public final class Slope {
    private static final int SLICES = 50;
    private static final double ON_END = 1e-9;
    private static final double SAME_X_M = 1e-6;

    final Section section;
    final Ground ground;
    private final PorePressure water;
    private final double sign;
    private final List<Edge> edges;
    private final Map<Zone, Double> tanFrictions = new IdentityHashMap<>();

    public Slope(Section drawn, PorePressure water, boolean slidesLeft) {
        section = slidesLeft ? drawn.mirrored() : drawn;
        this.water = water;
        sign = slidesLeft ? -1 : 1;
        ground = new Ground(section.ground());
        edges = section.edges();
        section.zones()
                .forEach(zone -> tanFrictions.put(
                        zone, Math.tan(Math.toRadians(zone.soil().frictionDeg()))));
    }

    /** From the drawn section to this one, or back. */
    public SlipCircle turned(SlipCircle circle) {
        return new SlipCircle(sign * circle.centreXM(), circle.centreYM(), circle.radiusM());
    }

    public PlanPoint turned(PlanPoint point) {
        return new PlanPoint(sign * point.xM(), point.yM());
    }

    /** The edges under the ground that a surface may follow. */
    List<Edge> layerFloors() {
        return edges.stream()
                .filter(edge -> Math.abs(edge.riseM()) < 2 * edge.runM())
                .filter(edge -> edge.at(0.5).yM() < section.groundM(edge.at(0.5).xM()) - SAME_X_M)
                .toList();
    }

    /**
     * The first stretch of the lower half under the ground. Empty unless it enters and leaves through the ground and
     * stays inside the section.
     */
    public Optional<Cut> cut(SlipCircle circle) {
        double[] marks = crossings(circle, ground.edges);
        double leftM = Math.max(section.leftM(), circle.centreXM() - circle.radiusM());
        if (marks.length < 2 || isUnderGround(circle, leftM, marks[0])) {
            return Optional.empty();
        }
        for (int i = 1; i < marks.length; i++) {
            if (isUnderGround(circle, marks[i - 1], marks[i])) {
                return cut(
                        sides(marks[i - 1], marks[i], crossings(circle, edges)),
                        circle::levelAt,
                        slice -> (slice.loadKn() * (circle.centreXM() - slice.xM())
                                        + slice.thrustKn() * (circle.centreYM() - slice.baseM())
                                        - slice.thrustKnm())
                                / circle.radiusM());
            }
        }
        return Optional.empty();
    }

    private boolean isUnderGround(SlipCircle circle, double fromM, double toM) {
        double xM = (fromM + toM) / 2;
        return toM - fromM > SAME_X_M && circle.levelAt(xM) < section.groundM(xM);
    }

    private static double[] crossings(SlipCircle circle, List<Edge> lines) {
        double[] found = new double[2 * lines.size()];
        int count = 0;
        PlanPoint centre = circle.centre();
        for (Edge edge : lines) {
            double offsetM = edge.offsetM(centre);
            double half = Math.sqrt(circle.radiusM() * circle.radiusM() - offsetM * offsetM) / edge.lengthM();
            for (int side = -1; side <= 1; side += 2) {
                double share = edge.shareOf(centre) + side * half;
                if (share >= -ON_END && share <= 1 + ON_END && edge.at(share).yM() <= centre.yM()) {
                    found[count++] = edge.at(share).xM();
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** A line of rising x whose ends are on the ground. Empty unless the rest of it is inside the section. */
    Optional<Cut> cut(List<PlanPoint> line) {
        DoubleStream.Builder marks = DoubleStream.builder();
        for (Edge piece : Lines.edges(line)) {
            marks.add(piece.to().xM());
            for (Edge edge : edges) {
                double from = edge.from().yM() - piece.levelAt(edge.from().xM());
                double to = edge.to().yM() - piece.levelAt(edge.to().xM());
                double xM = edge.from().xM() + edge.runM() * from / (from - to);
                if (from * to < 0 && xM > piece.from().xM() && xM < piece.to().xM()) {
                    marks.add(xM);
                }
            }
        }
        return cut(
                sides(
                        line.get(0).xM(),
                        line.get(line.size() - 1).xM(),
                        marks.build().toArray()),
                xM -> Lines.levelAt(line, xM),
                slice -> slice.loadKn() * slice.sin() / slice.cos() + slice.thrustKn());
    }

    /** Even steps, and also every mark and every vertex between the ends. */
    private double[] sides(double fromM, double toM, double[] marks) {
        double[] all =
                Arrays.copyOf(marks, marks.length + SLICES + section.strips().size());
        int count = marks.length;
        for (int i = 0; i < SLICES; i++) {
            all[count++] = fromM + (toM - fromM) * i / SLICES;
        }
        for (Strip strip : section.strips()) {
            all[count++] = strip.leftM();
        }
        Arrays.sort(all);
        double[] sides = new double[all.length + 2];
        sides[0] = fromM;
        int kept = 1;
        for (double xM : all) {
            if (xM > sides[kept - 1] + SAME_X_M && xM < toM - SAME_X_M) {
                sides[kept++] = xM;
            }
        }
        sides[kept] = toM;
        return Arrays.copyOf(sides, kept + 1);
    }

    private Optional<Cut> cut(double[] xs, DoubleUnaryOperator base, ToDoubleFunction<Slice> driving) {
        double[] ys = new double[xs.length];
        Arrays.setAll(ys, i -> base.applyAsDouble(xs[i]));
        List<Slice> slices = new ArrayList<>(xs.length);
        double drivingKn = 0;
        double depthM = 0;
        for (int i = 1; i < xs.length; i++) {
            double xM = (xs[i - 1] + xs[i]) / 2;
            double baseM = base.applyAsDouble(xM);
            Strip strip = section.stripAt(xM);
            Zone zone = strip.zoneAt(xM, baseM);
            if (zone == null) {
                return Optional.empty();
            }
            Slice slice = slice(
                    strip, zone, new Edge(new PlanPoint(xs[i - 1], ys[i - 1]), new PlanPoint(xs[i], ys[i])), baseM);
            slices.add(slice);
            drivingKn += driving.applyAsDouble(slice);
            depthM = Math.max(depthM, Math.max(strip.groundM(xs[i]) - ys[i], strip.groundM(xs[i - 1]) - ys[i - 1]));
        }
        return Optional.of(new Cut(new SlidingMass(Collections.unmodifiableList(slices), drivingKn, depthM), xs, ys));
    }

    private Slice slice(Strip strip, Zone zone, Edge foot, double baseM) {
        double xM = foot.at(0.5).xM();
        double overburdenKpa = overburdenKpa(strip, xM, baseM);
        double groundM = strip.groundM(xM);
        double pondM = water.pondM(sign * xM);
        double pondKpa = DamModel.WATER_KNM3 * Math.max(0, pondM - groundM);
        double leftTopM = strip.groundM(foot.from().xM());
        double rightTopM = strip.groundM(foot.to().xM());
        double topKn = pondKpa * (rightTopM - leftTopM);
        double[] thrust = {topKn, topKn * (groundM - baseM)};
        if (pondM > baseM) {
            pressFace(foot.from(), Math.min(pondM, leftTopM), pondM, baseM, 1, thrust);
            pressFace(foot.to(), Math.min(pondM, rightTopM), pondM, baseM, -1, thrust);
        }
        return new Slice(
                xM,
                baseM,
                foot.runM(),
                -foot.riseM() / foot.lengthM(),
                foot.runM() / foot.lengthM(),
                overburdenKpa * foot.runM(),
                pondKpa * foot.runM(),
                thrust[0],
                thrust[1],
                water.pressureKpa(sign * xM, baseM, overburdenKpa),
                zone.soil().cohesionKpa(),
                Objects.requireNonNull(tanFrictions.get(zone)));
    }

    /** Adds the push, and its moment, of open water on a side that is a vertical step of the ground. */
    private void pressFace(PlanPoint foot, double topM, double pondM, double baseM, int way, double[] thrust) {
        double lowM = Math.max(
                foot.yM(), section.stripAt(foot.xM() - way * 2 * SAME_X_M).groundM(foot.xM()));
        double heightM = topM - lowM;
        if (heightM > SAME_X_M) {
            double middleM = (topM + lowM) / 2;
            double pushKn = way * DamModel.WATER_KNM3 * (pondM - middleM) * heightM;
            thrust[0] += pushKn;
            thrust[1] += pushKn * (middleM - baseM) - way * DamModel.WATER_KNM3 * heightM * heightM * heightM / 12;
        }
    }

    private double overburdenKpa(Strip strip, double xM, double baseM) {
        double tableM = water.tableM(sign * xM);
        double sumKpa = 0;
        for (Strip.Layer layer : strip.layers()) {
            double topM = layer.roof().levelAt(xM);
            if (topM > baseM) {
                double lowM = Math.max(baseM, layer.floor().levelAt(xM));
                double wetM = Math.max(0, Math.min(topM, tableM) - lowM);
                Soil soil = layer.zone().soil();
                sumKpa += wetM * soil.saturatedKnm3() + (topM - lowM - wetM) * soil.unitWeightKnm3();
            }
        }
        return sumKpa;
    }
}
