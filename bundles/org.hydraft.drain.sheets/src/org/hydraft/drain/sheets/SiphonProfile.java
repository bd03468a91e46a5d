package org.hydraft.drain.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.profile.BandRow;
import org.hydraft.drawing.profile.BandRow.Standard;
import org.hydraft.drawing.profile.Level;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.model.geometry.Polyline;

/** The ground, the static level, the siphon and the water table along one way through a chamber. */
final class SiphonProfile {
    private static final Messages TEXTS = Messages.of(SiphonProfile.class);
    private static final int SAMPLES_PER_PIPE = 32;

    private final Drainage drainage;
    private final int chamber;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();

    /** @param levelM of the water in the well or the chamber */
    private record Stop(
            ElementRef element,
            double distanceM,
            @Nullable Double groundM,
            double crownM,
            double levelM,
            double bottomM,
            double flowLps) {}

    /** A pipe, from its well to where it flows. */
    private record Run(Siphon pipe, Stop from, Stop to) {
        double leftM() {
            return Math.min(from.distanceM, to.distanceM);
        }

        double rightM() {
            return Math.max(from.distanceM, to.distanceM);
        }
    }

    /** Both ways lead from a well to the chamber; the second may be empty. */
    SiphonProfile(Drainage drainage, int chamber, List<Integer> left, List<Integer> right) {
        this.drainage = drainage;
        this.chamber = chamber;
        CollectorResult levels = drainage.levels(chamber);
        PumpingResult station = drainage.station(chamber);
        Double floorM = levels.floorM();
        Stop middle = new Stop(
                drainage.chamber(chamber).ref(),
                left.stream()
                        .mapToDouble(well -> drainage.field().well(well).pipe().lengthM())
                        .sum(),
                drainage.chamber(chamber).groundM(),
                station.crownM(),
                levels.levelM(),
                floorM == null ? station.outletM() : floorM,
                levels.flowLps());
        stops.add(middle);
        climb(middle, left, -1);
        climb(middle, right, 1);
        stops.sort(Comparator.comparingDouble(Stop::distanceM));
        runs.sort(Comparator.comparingDouble(Run::leftM));
    }

    private void climb(Stop start, List<Integer> way, int direction) {
        Stop last = start;
        for (int i = way.size() - 1; i >= 0; i--) {
            int index = way.get(i);
            Well well = drainage.field().well(index);
            BoreholeResult hole = drainage.borehole(index);
            Stop stop = new Stop(
                    well.ref(),
                    Math.max(0, last.distanceM + direction * well.pipe().lengthM()),
                    drainage.field().groundM(index).isPresent() ? Double.valueOf(hole.topM()) : null,
                    hole.crownM(),
                    drainage.solved().wellLevelM(index),
                    hole.riserBottomM(),
                    drainage.solved().flowLps(index));
            stops.add(stop);
            runs.add(new Run(well.pipe(), stop, last));
            last = stop;
        }
    }

    Profile profile() {
        Stop first = stops.get(0);
        Stop last = stops.get(stops.size() - 1);
        double staticM = drainage.field().aquifer().staticLevelM();
        Profile profile = new Profile(
                "drain-profile-" + first.element.id() + "-" + last.element.id(),
                TEXTS.text("profile", first.element.id(), last.element.id()));
        List<Level> ground = levels(Stop::groundM);
        if (ground.size() > 1) {
            profile.line(TEXTS.text("ground"), ground, Pens.GROUND);
        }
        profile.line(
                        TEXTS.text("staticLevel"),
                        List.of(new Level(0, staticM), new Level(last.distanceM, staticM)),
                        Pens.STATIC)
                .line(TEXTS.text("waterTable"), waterTable(), Pens.WATER)
                .line(
                        TEXTS.text("piezometric"),
                        levels(Stop::levelM),
                        Pens.WATER.colour(Pen.VIOLET).weight(0.25).type(LineType.DASHED))
                .line(TEXTS.text("siphon"), levels(Stop::crownM), Pens.SIPHON);
        for (Stop stop : stops) {
            Double groundM = stop.groundM;
            profile.station(stop.element, stop.distanceM, Text.of(stop.element.id()))
                    .shaft(
                            stop.element,
                            new Level(stop.distanceM, stop.bottomM),
                            groundM == null ? Math.max(staticM, stop.crownM) : groundM,
                            Unit.LPS.quantity(stop.flowLps));
        }
        return band(profile).beside(Notes.of(notes()));
    }

    private Profile band(Profile profile) {
        return profile.row(new BandRow.Levels(TEXTS.text("band.crown"), levels(Stop::crownM)))
                .row(new BandRow.Levels(Standard.EXISTING_GROUND, levels(Stop::groundM)))
                .row(new BandRow.Levels(TEXTS.text("band.level"), levels(Stop::levelM)))
                .row(new BandRow.Spans(
                        Standard.PIPE,
                        runs.stream()
                                .map(run -> new BandRow.Span(
                                        run.leftM(), run.rightM(), drainage.sizeText(run.pipe.boreMm())))
                                .toList()))
                .row(new BandRow.Slopes(
                        Standard.SLOPE,
                        runs.stream()
                                .map(run -> new BandRow.Slope(
                                        run.leftM(),
                                        run.rightM(),
                                        Math.signum(run.from.distanceM - run.to.distanceM)
                                                * drainage.settings().getSiphonSlope()))
                                .toList()))
                .row(new BandRow.Distances(Standard.DISTANCE))
                .row(new BandRow.Names(TEXTS.text("band.names")));
    }

    private List<Text> notes() {
        List<Text> notes = new ArrayList<>(List.of(
                TEXTS.text("profile.crown", drainage.levels(chamber).maxCrownM()), TEXTS.text("profile.wells")));
        if (drainage.field().branchesOf(chamber).stream()
                .flatMap(branch -> branch.wells().stream())
                .anyMatch(well -> drainage.field().well(well).groundM() == null)) {
            notes.add(TEXTS.text(drainage.chamber(chamber).groundM() == null ? "noGround" : "assumedGround"));
        }
        return notes;
    }

    private List<Level> levels(Function<Stop, @Nullable Double> levelOf) {
        List<Level> levels = new ArrayList<>();
        for (Stop stop : stops) {
            Double levelM = levelOf.apply(stop);
            if (levelM != null) {
                levels.add(new Level(stop.distanceM, levelM));
            }
        }
        return levels;
    }

    /** The samples crowd towards the ends of each pipe, where the funnels of the wells are steep. */
    private List<Level> waterTable() {
        List<Level> levels = new ArrayList<>();
        for (Run run : runs) {
            Polyline course = run.pipe.course();
            for (int i = levels.isEmpty() ? 0 : 1; i <= SAMPLES_PER_PIPE; i++) {
                double share = (1 - Math.cos(Math.PI * i / SAMPLES_PER_PIPE)) / 2;
                double alongM = course.lengthM() * (run.from.distanceM < run.to.distanceM ? share : 1 - share);
                levels.add(new Level(
                        run.leftM() + share * (run.rightM() - run.leftM()),
                        drainage.solved().waterTableM(course.pointAt(alongM))));
            }
        }
        return levels;
    }
}
