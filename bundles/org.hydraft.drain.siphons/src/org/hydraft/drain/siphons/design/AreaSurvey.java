package org.hydraft.drain.siphons.design;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.network.ProtectedArea;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.TerrainPoint;

/**
 * Finds where the water table of an area is nearest to the ground: over its border, a grid and the terrain's points
 * within it, and then by a local search from the worst of them.
 */
final class AreaSurvey {
    private static final Messages TEXTS = Messages.of(AreaSurvey.class);
    private static final int BORDER_SAMPLES = 800;
    private static final int GRID_SAMPLES = 1200;
    private static final int SEARCHES = 6;
    private static final double FINEST_STEP_M = 0.05;

    private final Survey survey;
    private final ProtectedArea area;
    private final Polyline border;
    private final Path2D shape = new Path2D.Double();
    private final List<Sample> samples = new ArrayList<>();
    private final double stepM;

    /** @param alongM its distance along the border; NaN within the area */
    private record Sample(PlanPoint at, double groundM, double alongM) {}

    private record Sounding(Sample sample, double depthM) {}

    private AreaSurvey(Inputs inputs, ProtectedArea area) {
        this.survey = inputs.survey();
        this.area = area;
        List<PlanPoint> corners = new ArrayList<>(area.getOutline().points());
        corners.add(corners.get(0));
        border = new Polyline(corners);
        stepM = border.lengthM() / BORDER_SAMPLES;
        shape.moveTo(corners.get(0).xM(), corners.get(0).yM());
        corners.forEach(corner -> shape.lineTo(corner.xM(), corner.yM()));
        inputs.rows(TerrainPoint.class).stream()
                .filter(point -> area.getGroundM() == null)
                .forEach(point ->
                        within(new PlanPoint(point.getXM(), point.getYM())).ifPresent(samples::add));
    }

    /** @throws Refusal naming each area that has no proper outline, or no ground under some of it */
    static List<AreaSurvey> allOf(Inputs inputs) {
        List<Fault> faults = new ArrayList<>();
        List<AreaSurvey> all = new ArrayList<>();
        for (ProtectedArea area : inputs.rows(ProtectedArea.class)) {
            if (area.getOutline().points().stream().distinct().count() < 3) {
                faults.add(Fault.of(area, "outline", TEXTS.text("noOutline", area.getId())));
                continue;
            }
            if (area.getOutline().crossesItself()) {
                faults.add(Fault.of(area, "outline", TEXTS.text("crossedOutline", area.getId())));
                continue;
            }
            AreaSurvey survey = new AreaSurvey(inputs, area);
            if (!survey.sampleBorder()) {
                faults.add(Fault.of(area, "ground_m", TEXTS.text("noGround", area.getId())));
            }
            survey.sampleGrid();
            all.add(survey);
        }
        Refusal.ifAny(faults);
        return all;
    }

    /** The least margin of all; infinite if there are no areas. */
    static double marginM(List<AreaSurvey> areas, SolvedField solved) {
        return areas.stream()
                .mapToDouble(each -> each.worst(solved).marginM())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private boolean sampleBorder() {
        List<Double> distancesM = new ArrayList<>(
                IntStream.range(0, BORDER_SAMPLES).mapToObj(i -> i * stepM).toList());
        double runM = 0;
        for (int i = 1; i < border.points().size(); i++) {
            runM += border.points().get(i - 1).distanceM(border.points().get(i));
            distancesM.add(runM);
        }
        List<Sample> found =
                distancesM.stream().flatMap(alongM -> onBorder(alongM).stream()).toList();
        samples.addAll(found);
        return found.size() == distancesM.size();
    }

    private void sampleGrid() {
        Rectangle2D box = shape.getBounds2D();
        double gridM = Math.max(stepM, Math.sqrt(box.getWidth() * box.getHeight() / GRID_SAMPLES));
        for (int i = 0; i * gridM < box.getWidth(); i++) {
            for (int j = 0; j * gridM < box.getHeight(); j++) {
                within(new PlanPoint(box.getX() + (i + 0.5) * gridM, box.getY() + (j + 0.5) * gridM))
                        .ifPresent(samples::add);
            }
        }
    }

    private Optional<Sample> onBorder(double alongM) {
        double lengthM = stepM * BORDER_SAMPLES;
        return sample(border.pointAt((alongM + lengthM) % lengthM), (alongM + lengthM) % lengthM);
    }

    private Optional<Sample> within(PlanPoint at) {
        return shape.contains(at.xM(), at.yM()) ? sample(at, Double.NaN) : Optional.empty();
    }

    private Optional<Sample> sample(PlanPoint at, double alongM) {
        OptionalDouble groundM = survey.findGroundM(area.getGroundM(), at);
        return groundM.isPresent() ? Optional.of(new Sample(at, groundM.getAsDouble(), alongM)) : Optional.empty();
    }

    AreaResult worst(SolvedField solved) {
        Comparator<Sounding> byDepth = Comparator.comparingDouble(Sounding::depthM);
        Sounding worst = samples.stream()
                .map(sample -> sound(solved, sample))
                .sorted(byDepth)
                .limit(SEARCHES)
                .map(start -> search(solved, start))
                .min(byDepth)
                .orElseThrow();
        PlanPoint at = worst.sample().at();
        return new AreaResult(
                area.getId(),
                area.getDepthM(),
                worst.depthM(),
                at.xM(),
                at.yM(),
                worst.depthM() >= area.getDepthM() - 1e-9);
    }

    private static Sounding sound(SolvedField solved, Sample sample) {
        return new Sounding(sample, sample.groundM() - solved.waterTableM(sample.at()));
    }

    private Sounding search(SolvedField solved, Sounding start) {
        Sounding best = start;
        double reachM = 2 * stepM;
        while (reachM > FINEST_STEP_M) {
            Sounding next = around(best.sample(), reachM)
                    .map(sample -> sound(solved, sample))
                    .min(Comparator.comparingDouble(Sounding::depthM))
                    .orElse(best);
            if (next.depthM() < best.depthM() - 1e-6) {
                best = next;
            } else {
                reachM /= 2;
            }
        }
        return best;
    }

    private Stream<Sample> around(Sample from, double reachM) {
        Stream<Optional<Sample>> inner = IntStream.range(0, 8)
                .mapToObj(i -> within(new PlanPoint(
                        from.at().xM() + reachM * Math.cos(i * Math.PI / 4),
                        from.at().yM() + reachM * Math.sin(i * Math.PI / 4))));
        Stream<Optional<Sample>> along = Double.isNaN(from.alongM())
                ? Stream.empty()
                : Stream.of(onBorder(from.alongM() - reachM), onBorder(from.alongM() + reachM));
        return Stream.concat(inner, along).flatMap(Optional::stream);
    }
}
