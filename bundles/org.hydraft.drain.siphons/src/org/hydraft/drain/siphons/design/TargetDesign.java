package org.hydraft.drain.siphons.design;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.siphons.input.FieldReader;
import org.hydraft.drain.siphons.input.FirstSizes;

/** Lays out all lines at the widest spacing, and with the highest chamber levels, that protect the areas with no well overdrawn. */
final class TargetDesign {
    private static final double SPACING_STEP_M = 5;
    private static final double LEAST_SPACING_M = 10;
    private static final double COARSE_SHARE = 0.8;
    private static final int MOST_SEARCHED_WELLS = 600;
    /** Closing up by a fifth is not worth its wells for less. */
    private static final double LEAST_GAIN_M = 0.005;

    private final SolverContext context;
    private final WellField fixed;
    private final List<WellLine> lines;
    private final List<AreaSurvey> areas;
    private final FirstSizes first;

    /**
     * @param spacingM of the lines that have none of their own
     * @param marginM by which the worst area is protected; infinite without areas
     * @param isSafe whether no well on the lines is overdrawn
     */
    record Offer(double spacingM, SolvedField solved, double marginM, boolean isSafe) {
        boolean isGood() {
            return isSafe && marginM >= 0;
        }

        double spacingM(WellLine line) {
            return Objects.requireNonNullElse(line.getSpacingM(), spacingM);
        }
    }

    /** @param fixed the wells and chambers that stand on no line, and so stay as they are */
    TargetDesign(SolverContext context, WellField fixed, FirstSizes first) {
        this.context = context;
        this.fixed = fixed;
        this.first = first;
        lines = context.rows(WellLine.class);
        areas = AreaSurvey.allOf(context);
    }

    /** Where nothing meets the target, the layout that comes nearest to it. */
    Offer find() {
        Offer offer = widest();
        if (!offer.isGood() || areas.isEmpty()) {
            return offer;
        }
        SolvedField eased =
                search(offer.solved().field()).eased(offer.solved(), trial -> AreaSurvey.marginM(areas, trial) >= 0);
        return new Offer(offer.spacingM(), eased, AreaSurvey.marginM(areas, eased), true);
    }

    private Offer widest() {
        double failedM = Math.max(LEAST_SPACING_M, onStep(fixed.aquifer().influenceRadiusM()));
        Offer best = lowest(failedM);
        if (best.isGood() || lines.stream().allMatch(line -> line.getSpacingM() != null)) {
            return best;
        }
        for (double spacingM = onStep(failedM * COARSE_SHARE);
                isSearched(spacingM);
                spacingM = onStep(spacingM * COARSE_SHARE)) {
            Offer trial = lowest(spacingM);
            if (trial.isGood()) {
                return refined(trial, failedM);
            }
            if (trial.marginM() > best.marginM() + LEAST_GAIN_M) {
                best = trial;
            }
            failedM = spacingM;
        }
        return best;
    }

    /** The branches come out uneven, so a wider spacing may do where a closer one does not: each is tried. */
    private Offer refined(Offer good, double failedM) {
        for (double spacingM = failedM - SPACING_STEP_M; spacingM > good.spacingM(); spacingM -= SPACING_STEP_M) {
            Offer trial = lowest(spacingM);
            if (trial.isGood()) {
                return trial;
            }
        }
        return good;
    }

    private boolean isSearched(double spacingM) {
        return spacingM >= LEAST_SPACING_M
                && lines.stream()
                                .filter(line -> line.getSpacingM() == null)
                                .mapToInt(line -> LineLayout.gaps(line, spacingM))
                                .sum()
                        <= MOST_SEARCHED_WELLS;
    }

    private static double onStep(double spacingM) {
        return Math.floor(spacingM / SPACING_STEP_M) * SPACING_STEP_M;
    }

    private Offer lowest(double spacingM) {
        WellField field = fixed;
        for (WellLine line : lines) {
            String prefix = lines.size() == 1 && fixed.chambers().isEmpty() ? "" : line.getId() + ".";
            WellField laid = new LineLayout(
                            context, field, line, Objects.requireNonNullElse(line.getSpacingM(), spacingM), prefix)
                    .field(first);
            field = joined(field, laid, line);
        }
        LevelSearch search = search(field);
        SolvedField solved = search.lowest(chamber -> fixed.aquifer().baseM());
        return new Offer(spacingM, solved, AreaSurvey.marginM(areas, solved), search.isSafe(solved));
    }

    /** @throws Refusal if the line's layout takes an id of the field, or makes it too large */
    static WellField joined(WellField field, WellField laid, WellLine line) {
        Set<String> taken = ids(field).collect(Collectors.toSet());
        Messages texts = Messages.of(TargetDesign.class);
        ids(laid).filter(taken::contains).findFirst().ifPresent(id -> {
            throw Refusal.badInput(Fault.of(line, "id", texts.text("idTaken", line.getId(), id)));
        });
        if (field.wells().size() + laid.wells().size() > FieldReader.MOST_WELLS) {
            throw Refusal.badInput(
                    Fault.of(line, "spacing_m", texts.text("tooManyWells", line.getId(), FieldReader.MOST_WELLS)));
        }
        return field.plus(laid);
    }

    private static Stream<String> ids(WellField field) {
        return Stream.concat(
                field.wells().stream()
                        .flatMap(well -> Stream.of(well.id(), well.pipe().id())),
                field.chambers().stream().map(Chamber::id));
    }

    private LevelSearch search(WellField field) {
        return new LevelSearch(field, chamber -> !chamber.line().isEmpty(), context.progress());
    }
}
