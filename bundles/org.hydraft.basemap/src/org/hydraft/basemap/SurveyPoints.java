package org.hydraft.basemap;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.core.table.Encodings;
import org.hydraft.core.table.Limits;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.TerrainPoint;

/** Ground levels from a surveyor's files, and their way into the table of terrain points. */
public final class SurveyPoints {
    private static final Messages TEXTS = Messages.of(SurveyPoints.class);
    /** A long straight contour is given points between its ends, or triangles would cut across it. */
    private static final double LONGEST_CHORD_M = 50;

    private static final int MOST_PIECES = 200;

    private SurveyPoints() {}

    /**
     * Reads a list of points. Its columns are known by their headings; with none they are x, y and the level, after
     * the point's number if there are four or more.
     *
     * @param northFirst whether x is the northing, as surveyors have it; columns headed north and east ignore this
     * @throws Refusal naming every row that is not a point
     */
    public static List<Vertex> fromTable(Path file, boolean northFirst) {
        return Limits.reading(file, () -> {
            new Limits().scanLines(file);
            return new PointList(file.toString(), Encodings.decode(Limits.bytesOf(file))).points(northFirst);
        });
    }

    /**
     * The contours and spot levels of those layers of a placed map. What lies at level 0 was drawn flat, as ticks,
     * frames and symbols are, and is left out.
     *
     * @throws Refusal if nothing there has a level
     */
    public static List<Vertex> fromContours(BaseMap map, Collection<String> layers) {
        Map<PlanPoint, Double> levelsM = new LinkedHashMap<>();
        map.spots().stream()
                .filter(spot -> layers.contains(spot.layer()) && spot.levelM() != 0)
                .forEach(spot -> levelsM.putIfAbsent(spot.at(), spot.levelM()));
        map.lines().stream().filter(line -> layers.contains(line.layer())).forEach(line -> add(line, levelsM));
        if (levelsM.size() < 3) {
            throw Refusal.badInput(Fault.of(ElementRef.NONE, "", TEXTS.text("noLevels", layers)));
        }
        return levelsM.entrySet().stream()
                .map(each -> new Vertex(each.getKey().xM(), each.getKey().yM(), each.getValue()))
                .toList();
    }

    private static void add(BaseMap.Line line, Map<PlanPoint, Double> levelsM) {
        for (int i = 1; i < line.points().size(); i++) {
            PlanPoint from = line.points().get(i - 1);
            PlanPoint to = line.points().get(i);
            double fromM = line.levelsM().get(i - 1);
            double toM = line.levelsM().get(i);
            int pieces = (int) Math.max(1, Math.min(MOST_PIECES, Math.ceil(from.distanceM(to) / LONGEST_CHORD_M)));
            for (int k = 0; fromM != 0 && toM != 0 && k <= pieces; k++) {
                double share = (double) k / pieces;
                levelsM.putIfAbsent(
                        new PlanPoint(toMillimetre(from.xM(), to.xM(), share), toMillimetre(from.yM(), to.yM(), share)),
                        toMillimetre(fromM, toM, share));
            }
        }
    }

    private static double toMillimetre(double fromM, double toM, double share) {
        return Math.round((fromM + (toM - fromM) * share) * 1000) / 1000.0;
    }

    /** Adds the points under new ids. Where the project has a point at the same place, that one takes the new level. */
    public static void addTo(Project project, List<Vertex> points) {
        Map<PlanPoint, TerrainPoint> byPlace = new HashMap<>();
        Set<String> ids = new HashSet<>();
        for (TerrainPoint point : Projects.rows(project, TerrainPoint.class)) {
            byPlace.put(new PlanPoint(point.getXM(), point.getYM()), point);
            ids.add(point.getId());
        }
        Iterator<String> freeIds = Stream.iterate(1, number -> number + 1)
                .map(String::valueOf)
                .filter(id -> !ids.contains(id))
                .iterator();
        for (Vertex vertex : points) {
            byPlace.computeIfAbsent(new PlanPoint(vertex.xM(), vertex.yM()), at -> {
                        TerrainPoint point = ProjectFactory.eINSTANCE.createTerrainPoint();
                        point.setId(freeIds.next());
                        point.setXM(at.xM());
                        point.setYM(at.yM());
                        return Projects.add(project, point);
                    })
                    .setGroundM(vertex.levelM());
        }
    }
}
