package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Unit;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.Clauses;
import org.hydraft.wells.model.detail.DetailedWell.Bend;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Turn;
import org.hydraft.wells.model.results.ThrustResult;

/** The bends outside a well, and the blocks that hold them and its tees (Tkachuk and Shadura, section 5.5.4). */
final class Thrusts {
    private static final double SOCKET_FREE_DEG = 10;
    private static final double SOCKET_FREE_MPA = 1;
    private static final double WELDED_FREE_DEG = 30;
    private static final double CONCRETE_KNM3 = 24;

    private final SolverContext context;
    private final WellSettings settings;
    private final List<ThrustResult> blocks = new ArrayList<>();

    Thrusts(SolverContext context) {
        this.context = context;
        settings = context.settings(WellSettings.class);
    }

    List<ThrustResult> blocks() {
        return blocks;
    }

    /** @param pipes the id of the pipe of each stretch */
    List<Bend> bends(Draft well, List<Turn> listed, IntFunction<String> pipes) {
        Site site = well.site;
        List<Turn> turns = new ArrayList<>();
        List<Leg> legs = well.arrangement.legs();
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            if (well.arrangement.skewDeg(i) > Turn.LEAST_DEG) {
                turns.add(new Turn(
                        site.place(),
                        site.id(),
                        leg.stretch(),
                        leg.backward() ? 1 : 0,
                        leg.spec(),
                        well.arrangement.skewDeg(i),
                        Turn.Plane.LEVEL,
                        site.pressureMpa()));
            }
        }
        turns.addAll(listed);
        holdBody(well);
        List<Bend> bends = new ArrayList<>();
        for (Turn turn : turns) {
            boolean blocked = needsBlock(turn);
            if (blocked) {
                hold(
                        turn,
                        turn.plane() == Turn.Plane.LEVEL
                                ? "bend"
                                : turn.plane().name().toLowerCase(Locale.ROOT),
                        pipes.apply(turn.stretch()));
            }
            // No one fitting turns by more than a right angle.
            int pieces = (int) Math.ceil((turn.angleDeg() - Turn.LEAST_DEG) / 90);
            for (int i = 0; i < pieces; i++) {
                bends.add(new Bend(
                        well.shell.assembly.stock.bend(turn.spec(), turn.angleDeg() / pieces),
                        turn.stretch(),
                        turn.share(),
                        blocked));
            }
        }
        return List.copyOf(bends);
    }

    private static boolean needsBlock(Turn turn) {
        return turn.spec().kind().isWelded()
                ? turn.angleDeg() >= WELDED_FREE_DEG - 1e-6
                : turn.angleDeg() > SOCKET_FREE_DEG + 1e-6 || turn.pressureMpa() > SOCKET_FREE_MPA;
    }

    /** A dead end, an elbow, and a branch that no other faces push the fittings off socketed pipes. */
    private void holdBody(Draft well) {
        Brief brief = well.arrangement.brief();
        List<Leg> legs = well.arrangement.legs();
        if (legs.size() == 1) {
            holdLeg(well.site, legs.get(0), "end", 0);
        } else if (brief.facing(Direction.EAST).isEmpty()) {
            holdLeg(well.site, legs.get(0), "bend", 90);
        } else {
            List<Integer> north = brief.facing(Direction.NORTH).stream()
                    .filter(arm -> arm < legs.size())
                    .toList();
            List<Integer> south = brief.facing(Direction.SOUTH).stream()
                    .filter(arm -> arm < legs.size())
                    .toList();
            Stream.concat(north.stream().skip(south.size()), south.stream().skip(north.size()))
                    .forEach(arm -> holdLeg(well.site, legs.get(arm), "tee", 0));
        }
    }

    private void holdLeg(Site site, Leg leg, String kind, double angleDeg) {
        if (!leg.spec().kind().isWelded()) {
            hold(
                    new Turn(
                            site.place(),
                            site.id(),
                            leg.stretch(),
                            0,
                            leg.spec(),
                            angleDeg,
                            Turn.Plane.LEVEL,
                            site.pressureMpa()),
                    kind,
                    leg.pipe());
        }
    }

    private void hold(Turn turn, String kind, String pipe) {
        String id = "У" + (blocks.size() + 1);
        double testMpa = settings.getTestFactor() * turn.pressureMpa();
        boolean bend = turn.angleDeg() > 0;
        Step.Builder step = Step.of(
                        "wells.thrust",
                        new ElementRef(ThrustResult.TABLE.name(), id),
                        Words.say(bend ? "step.bendForce" : "step.endForce"))
                .forColumn("force_kn")
                .given("p", testMpa, Unit.MPA, Words.say("term.test"))
                .given(
                        "A",
                        Math.PI * Math.pow(turn.spec().outerMm() / 1000.0, 2) / 4,
                        Unit.M2.withDecimals(4),
                        Words.say("term.section"))
                .under(Clauses.book("5.5.4"));
        double forceKn = context.record(
                        bend
                                ? step.given("α", turn.angleDeg(), Unit.DEG, Words.say("term.angle"))
                                        .calculate("N = 2000 * p * A * sin(π * α / 360)", Unit.KN)
                                : step.calculate("N = 1000 * p * A", Unit.KN))
                .value();
        boolean crest = turn.plane() == Turn.Plane.CREST;
        PlanPoint at = turn.place().at();
        blocks.add(new ThrustResult(
                id,
                turn.well(),
                pipe,
                kind,
                at.xM(),
                at.yM(),
                turn.spec().dnMm(),
                bend ? Double.valueOf(turn.angleDeg()) : null,
                testMpa,
                forceKn,
                crest ? null : Double.valueOf(forceKn / settings.getSoilBearingKpa()),
                crest ? Double.valueOf(forceKn / CONCRETE_KNM3) : null));
    }
}
