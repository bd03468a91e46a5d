package org.hydraft.wells.detailing;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.input.Laying;
import org.hydraft.wells.model.input.Obstacle;
import org.hydraft.wells.model.layout.Passage;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Turn;
import org.hydraft.wells.model.results.CrossingResult;

/** Sets the levels of one line of a crossing, and checks them (SNiP 2.04.02-84, 8.55, 8.56 and 8.61). */
final class CrossingLevels {
    private static final double COVER_M = 1;
    private static final double CASING_OVER_PIPE_MM = 200;
    private static final double OVER_FLOOD_M = 0.5;
    private static final double LEAST_SLOPE = 0.001;
    private static final double MOST_SLOPE = 0.005;
    private static final double ROUNDING_M = 0.0005;

    private final SolverContext context;
    private final Passage passage;
    private final Crossing crossing;
    private final Draft first;
    private final Draft second;
    private final double outerM;
    private final Optional<PipeSize> casing;

    CrossingLevels(SolverContext context, Passage passage, Crossing crossing, Draft first, Draft second) {
        this.context = context;
        this.passage = passage;
        this.crossing = crossing;
        this.first = first;
        this.second = second;
        outerM = passage.spec().outerMm() / 1000.0;
        Integer givenMm = crossing.getCasingMm();
        casing = context.catalogue(PipeSize.CATALOGUE).stream()
                .filter(size -> size.series().equals("steel")
                        && (givenMm == null ? size.innerDiameterMm() >= leastBoreMm() : size.diameterMm() == givenMm))
                .min(Comparator.comparingDouble(PipeSize::diameterMm));
    }

    private boolean isRiver() {
        return crossing.getObstacle() == Obstacle.RIVER;
    }

    private double leastBoreMm() {
        return passage.spec().outerMm() + CASING_OVER_PIPE_MM;
    }

    private int casingMm() {
        return casing.map(size -> (int) size.diameterMm())
                .orElse(Stock.or(crossing.getCasingMm(), Stock.roundUp(leastBoreMm(), 100)));
    }

    /** Of a size that the catalogue lacks, the room that is left for it. */
    private double casingOuterMm() {
        Double listedMm = casing.isPresent() ? casing.get().outerDiameterMm() : null;
        return listedMm == null ? casingMm() + 30.0 : listedMm;
    }

    /** The pipe lies on skids in the middle of the casing. */
    private double toCasingTopM() {
        return outerM / 2 + casingOuterMm() / 2000;
    }

    private double lengthM() {
        return passage.secondM() - passage.firstM();
    }

    /** Deepens the end wells until the casing has its cover and falls to the lower of them. */
    void deepen() {
        if (isRiver()) {
            return;
        }
        boolean fallsBack = first.site.place().groundM() < second.site.place().groundM();
        Draft upper = fallsBack ? second : first;
        Draft lower = fallsBack ? first : second;
        double fallM = Stock.roundUp(1000 * crossing.getSlope() * lengthM(), 1) / 1000.0;
        upper.lowerTo(Math.min(passage.levelM() - COVER_M - toCasingTopM(), lower.undersideM(outerM) + fallM), outerM);
        lower.lowerTo(upper.undersideM(outerM) - fallM, outerM);
    }

    private double levelM(double atM) {
        return first.undersideM(outerM)
                + (second.undersideM(outerM) - first.undersideM(outerM)) * (atM - passage.firstM()) / lengthM();
    }

    CrossingResult finish() {
        double startM = passage.startM();
        double endM = passage.endM();
        double underBedM = underBedM();
        double startLevelM = isRiver() ? underBedM : levelM(startM);
        double endLevelM = isRiver() ? underBedM : levelM(endM);
        double coverM = passage.levelM() - Math.max(startLevelM, endLevelM) - (isRiver() ? outerM : toCasingTopM());
        if (isRiver()) {
            checkBank(first, startM - passage.firstM());
            checkBank(second, passage.secondM() - endM);
        } else if (passage.line() == 1) {
            checkCasing(coverM);
        }
        boolean cased = !isRiver();
        return new CrossingResult(
                passage.line() == 1 ? crossing.getId() : crossing.getId() + "/" + passage.line(),
                crossing.getId(),
                crossing.getPipe().getId(),
                passage.line(),
                first.site.id(),
                second.site.id(),
                first.undersideM(outerM),
                second.undersideM(outerM),
                startM,
                endM,
                startLevelM,
                endLevelM,
                passage.groundM(startM),
                passage.groundM(endM),
                cased ? Integer.valueOf(casingMm()) : null,
                cased ? Double.valueOf(casingOuterMm()) : null,
                cased ? casingKgpm() : null,
                coverM);
    }

    private @Nullable Double casingKgpm() {
        return casing.isPresent() ? casing.get().massKgpm() : null;
    }

    private Finding warning(String key, Object... arguments) {
        return Words.found(Severity.WARNING, key, ElementRef.of(crossing), arguments)
                .under(Clauses.norm(isRiver() ? "8.61" : "8.56"));
    }

    private void checkBank(Draft well, double runM) {
        double angleDeg = slopeDeg(well, runM);
        if (angleDeg > Passage.STEEPEST_DEG) {
            context.report(warning("siphon_steep", well.site.id(), angleDeg)
                    .measuring(angleDeg, Passage.STEEPEST_DEG, Unit.DEG));
        }
        Double floodM = crossing.getFloodLevelM();
        double groundM = well.site.place().groundM();
        if (floodM != null && groundM < floodM + OVER_FLOOD_M) {
            context.report(warning("siphon_flood", well.site.id(), groundM, floodM + OVER_FLOOD_M)
                    .measuring(groundM, floodM + OVER_FLOOD_M, Unit.M));
        }
    }

    private void checkCasing(double coverM) {
        if (coverM < COVER_M - ROUNDING_M) {
            context.report(warning("casing_cover", coverM).measuring(coverM, COVER_M, Unit.M));
        }
        double fallM = Math.abs(first.undersideM(outerM) - second.undersideM(outerM));
        if (fallM < LEAST_SLOPE * lengthM() - 0.002 || fallM > MOST_SLOPE * lengthM() + 0.002) {
            context.report(warning("casing_slope", fallM / lengthM()));
        }
        double boreMm = casing.map(PipeSize::innerDiameterMm).orElse((double) casingMm());
        if (boreMm < leastBoreMm()) {
            context.report(warning("casing_narrow", boreMm, leastBoreMm()).measuring(boreMm, leastBoreMm(), Unit.MM));
        }
        if (crossing.getLaying() == Laying.JACKING && crossing.getCasingMm() == null) {
            context.report(Words.found(Severity.NOTE, "casing_jacked", ElementRef.of(crossing), casingMm()));
        }
    }

    private double underBedM() {
        return passage.levelM() - Passage.bedCoverM(crossing.isFairway()) - outerM;
    }

    private double slopeDeg(Draft well, double runM) {
        return Math.toDegrees(Math.atan2(Math.abs(well.undersideM(outerM) - underBedM()), runM));
    }

    /** The bends at the top and the foot of each rising leg of a siphon. */
    Stream<Turn> turns() {
        double nearM = passage.startM() - passage.firstM();
        double farM = passage.secondM() - passage.endM();
        return isRiver()
                ? Stream.concat(turns(first, nearM, 0, nearM / lengthM()), turns(second, farM, 1, 1 - farM / lengthM()))
                : Stream.empty();
    }

    private Stream<Turn> turns(Draft well, double runM, double topShare, double footShare) {
        Site site = well.site;
        return Stream.of(Turn.Plane.CREST, Turn.Plane.SAG)
                .map(plane -> new Turn(
                        site.place(),
                        site.id(),
                        passage.stretch(),
                        plane == Turn.Plane.CREST ? topShare : footShare,
                        passage.spec(),
                        slopeDeg(well, runM),
                        plane,
                        site.pressureMpa()))
                .filter(turn -> turn.angleDeg() > Turn.LEAST_DEG);
    }
}
