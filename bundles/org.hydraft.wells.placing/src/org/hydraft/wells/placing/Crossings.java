package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.Clauses;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.Obstacle;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Passage;
import org.hydraft.wells.model.layout.PipeKind;

/** Places the end wells of crossings (SNiP 2.04.02-84, 8.55, 8.56 and 8.61). */
final class Crossings {
    /** From the end of a casing to the middle of its well. */
    private static final double WELL_BEYOND_M = 3;

    private record Placed(
            Crossing crossing, Line line, End first, End second, double levelM, double startM, double endM) {}

    private final SolverContext context;
    private final Net net;
    private final List<Fault> faults;
    private final List<Placed> placed = new ArrayList<>();

    Crossings(SolverContext context, Net net, List<Fault> faults) {
        this.context = context;
        this.net = net;
        this.faults = faults;
    }

    void place() {
        for (Crossing crossing : context.rows(Crossing.class)) {
            List<Line> lines = net.linesOf(crossing.getPipe());
            if (!lines.isEmpty() && isValid(crossing, lines.get(0).conduit)) {
                check(crossing, lines);
                lines.forEach(line -> place(crossing, line));
            }
        }
    }

    private boolean isValid(Crossing crossing, Conduit conduit) {
        int before = faults.size();
        if (crossing.getToM() < crossing.getFromM() || crossing.getToM() > conduit.lengthM()) {
            faults.add(Fault.of(crossing, "to_m", Words.say("fault.edges", crossing.getFromM(), conduit.lengthM())));
        }
        if (isRiver(crossing) && crossing.getLevelM() == null) {
            faults.add(Fault.of(crossing, "level_m", Words.say("fault.bed")));
        }
        return faults.size() == before;
    }

    private static boolean isRiver(Crossing crossing) {
        return crossing.getObstacle() == Obstacle.RIVER;
    }

    private static Text clause(Crossing crossing) {
        return Clauses.norm(isRiver(crossing) ? "8.61" : "8.55");
    }

    private void check(Crossing crossing, List<Line> lines) {
        ElementRef ref = ElementRef.of(crossing);
        if (lines.get(0).spec.kind() != PipeKind.STEEL) {
            context.report(
                    Words.warning("crossing_not_steel", ref, lines.get(0).id()).under(clause(crossing)));
        }
        if (isRiver(crossing) && lines.size() < 2) {
            context.report(Words.warning("siphon_lines", ref, lines.get(0).id())
                    .measuring(1, 2, Unit.PCS)
                    .under(clause(crossing)));
        }
    }

    /** How far a casing reaches past the edges of what it crosses. */
    private static double reachM(Crossing crossing) {
        if (crossing.getObstacle() != Obstacle.RAILWAY) {
            return isRiver(crossing) ? 0 : 3;
        }
        return switch (crossing.getVerge()) {
            case LEVEL -> 8;
            case EMBANKMENT -> 5;
            case CUTTING -> 3;
        };
    }

    private void place(Crossing crossing, Line line) {
        Conduit conduit = line.conduit;
        double levelM = crossing.getLevelM() == null
                ? DoubleStream.of(conduit.samples(crossing.getFromM(), crossing.getToM()))
                        .map(conduit::groundM)
                        .min()
                        .orElseThrow()
                : crossing.getLevelM();
        double startM = crossing.getFromM() - reachM(crossing);
        double endM = crossing.getToM() + reachM(crossing);
        Optional<End> first = line.leaving(endWell(crossing, line, levelM, startM, -1), false);
        Optional<End> second = line.leaving(endWell(crossing, line, levelM, endM, 1), true);
        if (first.isEmpty() || second.isEmpty() || first.get().span != second.get().span || first.get().span.crossing) {
            faults.add(Fault.of(crossing, "from_m", Words.say("fault.crossingTaken", line.id(), startM, endM)));
            return;
        }
        take(crossing, first.get().span, levelM, startM, endM);
    }

    private void take(Crossing crossing, Span span, double levelM, double startM, double endM) {
        Line line = span.line;
        span.crossing = true;
        if (line.number == 1 && (startM < span.fromM || endM > span.toM)) {
            context.report(Words.warning("casing_short", ElementRef.of(crossing), reachM(crossing), line.id())
                    .under(clause(crossing)));
        }
        End lower = span.first.post.place.groundM() < span.last.post.place.groundM() ? span.first : span.last;
        for (End end : span.ends()) {
            equip(crossing, end, isRiver(crossing) || end == lower);
        }
        placed.add(new Placed(
                crossing, line, span.first, span.last, levelM, Math.max(startM, span.fromM), Math.min(endM, span.toM)));
    }

    private void equip(Crossing crossing, End end, boolean drained) {
        end.post.structure = false;
        end.post.well = true;
        boolean equipped = end.fit(DeviceKind.VALVE);
        equipped &= !drained || end.fit(DeviceKind.DRAIN);
        if (!equipped) {
            context.report(Words.warning("crossing_devices", end.post.ref(), end.post.name, crossing.getId())
                    .under(clause(crossing)));
        }
    }

    /** Far enough beyond an edge for the casing, or for the rising leg of a siphon. A well that is near there will do. */
    private Post endWell(Crossing crossing, Line line, double levelM, double edgeM, int side) {
        double lengthM = line.conduit.lengthM();
        double atM = edgeM + side * WELL_BEYOND_M;
        if (isRiver(crossing)) {
            double underM = levelM - Passage.bedCoverM(crossing.isFairway()) - line.spec.outerMm() / 1000.0;
            double depthM = context.settings(WellSettings.class).getFrostDepthM() + Layout.BELOW_FROST_M;
            double rise = Math.tan(Math.toRadians(Passage.STEEPEST_DEG));
            while (atM > 0
                    && atM < lengthM
                    && line.conduit.groundM(atM) - depthM - underM > rise * (Math.abs(atM - edgeM) - WELL_BEYOND_M)) {
                atM += side;
            }
        }
        return line.postAt(Math.max(0, Math.min(lengthM, atM)));
    }

    /** Once the wells have their names. */
    List<Passage> passages(ToIntFunction<Span> index) {
        return placed.stream()
                .map(each -> new Passage(
                        each.crossing.getId(),
                        each.line.number,
                        index.applyAsInt(each.first.span),
                        each.line.spec,
                        each.first.post.name,
                        each.second.post.name,
                        each.levelM,
                        each.startM,
                        each.endM,
                        DoubleStream.of(each.line.conduit.samples(each.first.distanceM(0), each.second.distanceM(0)))
                                .mapToObj(atM -> new PlanPoint(atM, each.line.conduit.groundM(atM)))
                                .toList()))
                .toList();
    }
}
