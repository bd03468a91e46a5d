package org.hydraft.sewer.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.network.BlockSide;
import org.hydraft.sewer.model.network.SewerFactory;
import org.hydraft.sewer.model.network.SewerPackage;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.ui.network.plan.CornerRows;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.session.Edits;

/** The blocks of the plan, whose corners are the rows of their sides. */
final class Blocks implements CornerRows {
    /** A reach further from a side than this lies in another street. */
    private static final double STREET_M = 40;

    /** The sine of the angle up to which a reach runs along a side. */
    private static final double ALONG = 0.5;

    @Override
    public EClass type() {
        return SewerPackage.Literals.BLOCK_SIDE;
    }

    private static Map<String, List<BlockSide>> all(Project project) {
        return Catchments.blocks(Projects.rows(project, BlockSide.class));
    }

    private static List<BlockSide> blockOf(Element row, Project project) {
        return all(project).values().stream()
                .filter(sides -> sides.contains(row))
                .findFirst()
                .orElse(List.of());
    }

    @Override
    public Map<Element, List<PlanPoint>> areas(Project project) {
        Map<Element, List<PlanPoint>> areas = new LinkedHashMap<>();
        all(project).values().stream()
                .filter(sides -> sides.stream().allMatch(side -> side.isSetXM() && side.isSetYM()))
                .forEach(sides -> areas.put(sides.get(0), Catchments.corners(sides)));
        return areas;
    }

    @Override
    public List<? extends Element> rowsWith(Element row, Project project) {
        return blockOf(row, project);
    }

    @Override
    public Element add(List<PlanPoint> corners, Edits edits) {
        Set<String> taken = all(edits.project()).keySet();
        String name = IntStream.iterate(taken.size() + 1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        BlockSide first = addSide(name, edits);
        reshape(first, corners, edits);
        serve(first, edits.project());
        return first;
    }

    /** Named after its block: 3a, 3b and so on, and by number when the letters run out. */
    private static BlockSide addSide(String block, Edits edits) {
        Set<String> taken = Projects.rows(edits.project(), BlockSide.class).stream()
                .map(Element::getId)
                .collect(Collectors.toSet());
        BlockSide side = SewerFactory.eINSTANCE.createBlockSide();
        side.setBlock(block);
        side.setId(IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> block + (i < 26 ? Character.toString('a' + i) : "." + (i + 1)))
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow());
        return edits.add(side);
    }

    /** Where corners come or go, a side stays with the reach of the old side that it starts on. */
    @Override
    public void reshape(Element first, List<PlanPoint> corners, Edits edits) {
        List<BlockSide> sides = new ArrayList<>(blockOf(first, edits.project()));
        List<PlanPoint> old = Catchments.corners(sides);
        List<Optional<SewerPipe>> served =
                sides.stream().map(side -> Optional.ofNullable(side.getPipe())).toList();
        while (sides.size() < corners.size()) {
            sides.add(addSide(sides.get(0).getBlock(), edits));
        }
        edits.delete(sides.subList(corners.size(), sides.size()));
        int from = 0;
        for (int i = 0; i < corners.size(); i++) {
            from = old.size() == corners.size() ? i : Math.max(from, old.indexOf(corners.get(i)));
            sides.get(i).setXM(corners.get(i).xM());
            sides.get(i).setYM(corners.get(i).yM());
            sides.get(i).setPipe(served.get(from).orElse(null));
        }
    }

    /** Gives each side of a block the nearest reach that runs along it, or none. */
    static void serve(Element row, Project project) {
        List<BlockSide> sides = blockOf(row, project);
        List<SewerPipe> pipes = Projects.rows(project, SewerPipe.class);
        for (int i = 0; i < sides.size(); i++) {
            int index = i;
            sides.get(i)
                    .setPipe(pipes.stream()
                            .filter(pipe -> gapM(sides, index, pipe) <= STREET_M)
                            .min(Comparator.comparingDouble(pipe -> gapM(sides, index, pipe)))
                            .orElse(null));
        }
    }

    /** Gives a reach those of some sides that it runs along, and more closely than the reach that they have. */
    static void offer(SewerPipe pipe, Predicate<BlockSide> open, Project project) {
        for (List<BlockSide> sides : all(project).values()) {
            for (int i = 0; i < sides.size(); i++) {
                SewerPipe present = sides.get(i).getPipe();
                if (open.test(sides.get(i))
                        && gapM(sides, i, pipe) < (present == null ? STREET_M : gapM(sides, i, present))) {
                    sides.get(i).setPipe(pipe);
                }
            }
        }
    }

    /** From the middle of a side; infinite for a reach that runs across it. */
    private static double gapM(List<BlockSide> sides, int index, SewerPipe pipe) {
        if (!Plan.isPlaced(pipe.getFrom()) || !Plan.isPlaced(pipe.getTo())) {
            return Double.POSITIVE_INFINITY;
        }
        List<PlanPoint> ends = Catchments.corners(List.of(sides.get(index), sides.get((index + 1) % sides.size())));
        PlanPoint middle = Geometry.between(ends.get(0), ends.get(1), 0.5);
        List<PlanPoint> course = Polyline.of(pipe).points();
        Geometry.Place nearest = Geometry.nearest(course, middle);
        int leg = Math.min(nearest.segment(), course.size() - 2);
        double angleRad =
                Geometry.angleRad(ends.get(0), ends.get(1)) - Geometry.angleRad(course.get(leg), course.get(leg + 1));
        return Math.abs(Math.sin(angleRad)) <= ALONG ? nearest.point().distanceM(middle) : Double.POSITIVE_INFINITY;
    }
}
