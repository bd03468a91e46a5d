package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydraft.chambers.ChamberPlan;
import org.hydraft.chambers.Chambers;
import org.hydraft.chambers.Paving;
import org.hydraft.chambers.Stack;
import org.hydraft.chambers.StackRequest;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Spot;
import org.hydraft.wells.model.layout.Wishes;

/** An assembly in its chamber, before its depth is known. */
final class Shell {
    private static final int LEAST_WORKING_MM = 1500;
    private static final int RISING_STEM_BELOW_MM = 500;
    private static final int NECK_RADIUS_MM = 350;
    /** A hydrant that is further from the middle of its cover cannot take the fire column. */
    private static final int MOST_OFF_CENTRE_MM = 200;

    final Assembly assembly;
    final Chamber chamber;
    final Paving paving;
    final List<Finding> findings;
    /** From the axis to the top of the highest valve or apparatus, and the room that it needs above. */
    final int tallestMm;

    final int headroomMm;
    final int leastPipeDepthMm;
    private final Chambers chambers;
    private final String cover;
    private final int offsetMm;

    Shell(Assembly assembly, Chambers chambers, Optional<ChamberPlan> fixed, Wishes wishes) {
        this.assembly = assembly;
        this.chambers = chambers;
        paving = wishes.paving();
        cover = wishes.cover();
        findings = new ArrayList<>(assembly.findings);
        Optional<Piece> tallest = assembly.pieces.stream()
                .filter(piece -> topMm(piece) > 0)
                .max(Comparator.comparingInt(piece -> topMm(piece) + headroomMm(piece)));
        tallestMm = tallest.map(Shell::topMm).orElse(0);
        headroomMm = tallest.map(Shell::headroomMm).orElse(0);
        ChamberFit fit = new ChamberFit(assembly.clearances);
        ChamberPlan smallest = fit.smallest(chambers.plans(), assembly.brief.hydrant());
        Chamber bare = fit.set(fixed.orElse(smallest));
        offsetMm = assembly.brief.hydrant() ? (int) bare.centre().distanceMm(Spot.ORIGIN) : bare.alongMm();
        Stack lowest = stack(bare.plan(), 0);
        leastPipeDepthMm = Stock.roundUp(lowest.depthMm() - assembly.underMm() - paving.riseMm(), 10);
        chamber = bare.withOpening(opening(bare, lowest.cover().offsetMm()));
        check(smallest);
    }

    private static int topMm(Piece piece) {
        boolean stands = piece.role() == Role.APPARATUS
                || piece.role() == Role.VALVE
                        && piece.ports().get(0).direction().isLevel();
        return stands ? piece.centre().z() + piece.heightMm() : 0;
    }

    private static int headroomMm(Piece piece) {
        return piece.ports().get(0).dnMm() < RISING_STEM_BELOW_MM ? 300 : 500;
    }

    /** To 0.1 m, as the table of the norm has it. */
    int workingHeightMm() {
        return Math.max(LEAST_WORKING_MM, 100 * (int) Math.round((assembly.axisMm() + tallestMm + headroomMm) / 100.0));
    }

    Stack stack(ChamberPlan plan, int depthMm) {
        return chambers.stack(StackRequest.chamber(plan, depthMm, workingHeightMm(), offsetMm, cover));
    }

    /** Over the hydrant; else where a ladder comes down furthest from the fittings. */
    private Spot opening(Chamber bare, int slabOffsetMm) {
        Spot centre = bare.centre();
        if (assembly.brief.hydrant() && !bare.plan().round()) {
            return Spot.ORIGIN;
        }
        List<Spot> places = new ArrayList<>();
        for (int degrees = 0; degrees < 360; degrees += 5) {
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            places.add(
                    bare.plan().round()
                            ? new Spot(
                                    centre.x() + (int) Math.round(slabOffsetMm * cos),
                                    centre.y() + (int) Math.round(slabOffsetMm * sin),
                                    0)
                            : centre.moved(
                                            Direction.EAST,
                                            (int) Math.round(cos) * (bare.alongMm() / 2 - NECK_RADIUS_MM))
                                    .moved(
                                            Direction.NORTH,
                                            (int) Math.round(sin) * (bare.acrossMm() / 2 - NECK_RADIUS_MM)));
        }
        return Collections.min(
                places,
                Comparator.comparingDouble(place -> assembly.brief.hydrant()
                        ? place.distanceMm(Spot.ORIGIN)
                        : -assembly.pieces.stream()
                                .mapToDouble(piece -> piece.centre().distanceMm(place))
                                .min()
                                .orElse(0)));
    }

    private void check(ChamberPlan smallest) {
        Text clause = Clauses.norm("8.63");
        assembly.clearances.stream()
                .filter(chamber::breaks)
                .max(Comparator.comparingDouble(each -> chamber.excessMm(each.to())))
                .ifPresent(worst -> {
                    double wantedMm = worst.from().distanceMm(worst.to());
                    double excessMm = Math.ceil(chamber.excessMm(worst.to()));
                    findings.add(Words.found(
                                    Severity.ERROR,
                                    "clearance",
                                    ElementRef.NONE,
                                    chamber.plan().label(),
                                    excessMm,
                                    smallest.id())
                            .measuring(wantedMm - excessMm, wantedMm, Unit.MM)
                            .under(clause));
                });
        if (!chambers.plans().contains(chamber.plan())) {
            findings.add(Words.found(
                    Severity.WARNING,
                    "own_chamber",
                    ElementRef.NONE,
                    chamber.plan().label()));
        }
        double offMm = chamber.opening().distanceMm(Spot.ORIGIN);
        if (assembly.brief.hydrant() && offMm > MOST_OFF_CENTRE_MM + 1) {
            findings.add(Words.found(Severity.WARNING, "hydrant_off_centre", ElementRef.NONE, offMm)
                    .measuring(offMm, MOST_OFF_CENTRE_MM, Unit.MM));
        }
    }
}
