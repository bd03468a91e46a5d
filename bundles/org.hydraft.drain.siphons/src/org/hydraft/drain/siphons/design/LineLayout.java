package org.hydraft.drain.siphons.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.schema.Inputs;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.siphons.input.FieldReader;
import org.hydraft.drain.siphons.input.FirstSizes;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/** Spreads wells evenly along a line, and joins them in pairs of branches with a chamber between. */
final class LineLayout {
    private final Inputs inputs;
    private final WellLine line;
    private final Aquifer aquifer;
    private final String prefix;
    private final int count;
    private final int skipped;
    private final double stepM;

    /**
     * @param others the wells that stand already; an end of the line that has one gets no second
     * @param prefix of the ids, which keeps them apart from the project's others
     */
    LineLayout(Inputs inputs, WellField others, WellLine line, double spacingM, String prefix) {
        this.inputs = inputs;
        this.aquifer = others.aquifer();
        this.line = line;
        this.prefix = prefix;
        int gaps = gaps(line, spacingM);
        stepM = line.getCourse().lengthM() / gaps;
        int places = isRing(line) ? gaps : gaps + 1;
        skipped = places > 2 && hasWell(others, line, 0) ? 1 : 0;
        count = places - skipped - (places - skipped > 2 && hasWell(others, line, (places - 1) * stepM) ? 1 : 0);
    }

    private static boolean hasWell(WellField field, WellLine line, double distanceM) {
        PlanPoint at = line.getCourse().pointAt(distanceM);
        return field.wells().stream().anyMatch(well -> well.at().distanceM(at) < well.radiusM() + line.getRadiusM());
    }

    private double distanceM(double place) {
        return (skipped + place) * stepM;
    }

    /** The last well of a ring would stand on the first. */
    static boolean isRing(WellLine line) {
        List<PlanPoint> points = line.getCourse().points();
        return points.get(0).distanceM(points.get(points.size() - 1)) <= 2 * line.getRadiusM();
    }

    static int gaps(WellLine line, double spacingM) {
        // A length that is drawn to the millimetre does not earn another well by its rounding.
        return Math.max(isRing(line) ? 2 : 1, (int) Math.ceil((line.getCourse().lengthM() - 0.002) / spacingM));
    }

    /** With its pipes sized, and its chambers held at the static level. */
    WellField field(FirstSizes first) {
        int groups = (int) Math.ceil(count / (2.0 * line.getWellsPerBranch()));
        List<Well> wells = new ArrayList<>();
        List<Chamber> chambers = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            int start = wells.size();
            int size = count / groups + (group < count % groups ? 1 : 0);
            double place = start + size / 2 - 0.5;
            PlanPoint at = pointAt(place);
            Chamber chamber = new Chamber(
                    prefix + "C" + (group + 1), at, groundM(at), true, aquifer.staticLevelM(), null, line.getId());
            chambers.add(chamber);
            IntStream.range(start, start + size).forEach(well -> wells.add(well(well, place, chamber)));
        }
        WellField sized = first.sized(new WellField(aquifer, wells, chambers));
        for (int group = 0; group < groups; group++) {
            double boreMm = sized.branchesOf(group).stream()
                    .mapToDouble(branch -> sized.well(branch.outlet()).pipe().boreMm())
                    .max()
                    .orElseThrow();
            if (chambers.get(group).groundM() != null) {
                chambers.set(group, chambers.get(group).withSuction(SiphonSize.outerMm(first.sizes(), boreMm)));
            }
        }
        return new WellField(aquifer, sized.wells(), chambers);
    }

    private Well well(int index, double chamberPlace, Chamber chamber) {
        boolean isLast = Math.abs(index - chamberPlace) < 1;
        int next = index < chamberPlace ? index + 1 : index - 1;
        Polyline course = new Polyline(
                line.getCourse().between(distanceM(index), distanceM(isLast ? chamberPlace : next)).points().stream()
                        .map(LineLayout::toMm)
                        .toList());
        Siphon pipe = new Siphon(
                prefix + "P" + (index + 1),
                isLast ? chamber.id() : wellId(next),
                course,
                course.lengthM(),
                Siphon.UNSIZED);
        PlanPoint at = pointAt(index);
        return new Well(wellId(index), at, groundM(at), line.getRadiusM(), aquifer.filterLengthM(), pipe);
    }

    private String wellId(int index) {
        return prefix + "W" + (index + 1);
    }

    private PlanPoint pointAt(double place) {
        return toMm(line.getCourse().pointAt(distanceM(place)));
    }

    private static PlanPoint toMm(PlanPoint point) {
        return new PlanPoint(Math.round(point.xM() * 1000) / 1000.0, Math.round(point.yM() * 1000) / 1000.0);
    }

    private @Nullable Double groundM(PlanPoint at) {
        return FieldReader.groundM(inputs, line.getGroundM(), at);
    }
}
