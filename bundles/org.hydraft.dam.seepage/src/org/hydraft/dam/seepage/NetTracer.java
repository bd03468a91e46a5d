package org.hydraft.dam.seepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.water.FlowNet;
import org.hydraft.dam.seepage.mesh.Mesh;
import org.hydraft.model.geometry.PlanPoint;

/** Turns a solution into what the drawings show. */
final class NetTracer {
    private static final int CHANNELS = 6;
    private static final int MOST_STEPS = 4000;

    private final Seepage seepage;
    private final Mesh mesh;

    NetTracer(Seepage seepage) {
        this.seepage = seepage;
        mesh = seepage.mesh;
    }

    FlowNet net() {
        List<Facet> whole = new ArrayList<>();
        List<Facet> wet = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            whole.add(new Facet(
                    vertex(mesh.node(triangle, 0)), vertex(mesh.node(triangle, 1)), vertex(mesh.node(triangle, 2))));
            List<Vertex> part = wetPart(triangle);
            for (int i = 2; i < part.size(); i++) {
                wet.add(new Facet(part.get(0), part.get(i - 1), part.get(i)));
            }
        }
        return new FlowNet(
                seepage.pools.upstreamM(),
                seepage.pools.downstreamM(),
                List.copyOf(whole),
                List.copyOf(wet),
                chained(seepage.freeSurface()),
                flowLines());
    }

    private Vertex vertex(int node) {
        return new Vertex(mesh.xM(node), mesh.yM(node), Math.max(mesh.yM(node), seepage.headsM[node]));
    }

    private List<Vertex> wetPart(int triangle) {
        List<Vertex> part = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            int from = mesh.node(triangle, corner);
            int to = mesh.node(triangle, corner + 1);
            if (seepage.isWet(from)) {
                part.add(vertex(from));
            }
            if (seepage.isWet(from) != seepage.isWet(to)) {
                PlanPoint zero = seepage.zeroBetween(from, to);
                part.add(new Vertex(zero.xM(), zero.yM(), zero.yM()));
            }
        }
        return part;
    }

    private static List<List<PlanPoint>> chained(List<Edge> pieces) {
        Map<PlanPoint, PlanPoint> next = new LinkedHashMap<>();
        pieces.forEach(piece -> next.put(piece.from(), piece.to()));
        Set<PlanPoint> ends = new HashSet<>(next.values());
        List<PlanPoint> starts = new ArrayList<>(next.keySet());
        starts.sort(Comparator.comparing(ends::contains));
        List<List<PlanPoint>> lines = new ArrayList<>();
        for (PlanPoint start : starts) {
            List<PlanPoint> line = new ArrayList<>();
            for (PlanPoint at = start; at != null; at = next.remove(at)) {
                line.add(at);
            }
            if (line.size() > 1) {
                lines.add(List.copyOf(line));
            }
        }
        return List.copyOf(lines);
    }

    /** Each starts on the wetted ground where a further equal share of the discharge has entered. */
    private List<List<PlanPoint>> flowLines() {
        List<int[]> inlets = new ArrayList<>(seepage.solution.net.inlets);
        inlets.sort(Comparator.<int[]>comparingDouble(side -> mesh.xM(side[0]) + mesh.xM(side[1]))
                .thenComparingDouble(side -> mesh.yM(side[0])));
        int[] sidesAt = new int[mesh.nodeCount()];
        inlets.forEach(side -> Arrays.stream(side).forEach(node -> sidesAt[node]++));
        double channel = seepage.inflowM2ps() / CHANNELS;
        List<List<PlanPoint>> lines = new ArrayList<>();
        double entered = 0;
        for (int[] side : inlets) {
            double flow = Arrays.stream(side)
                    .mapToDouble(node -> seepage.solution.inflows[node] / sidesAt[node])
                    .sum();
            entered += flow;
            while (channel > 0 && lines.size() < CHANNELS - 1 && entered > (lines.size() + 1) * channel) {
                double share = (entered - (lines.size() + 1) * channel) / flow;
                lines.add(traced(new Edge(mesh.point(side[0]), mesh.point(side[1])).at(share)));
            }
        }
        return lines.stream().filter(line -> line.size() > 1).toList();
    }

    /** Down the gradient of the head; straight down through soil that is not saturated. */
    private List<PlanPoint> traced(PlanPoint start) {
        List<PlanPoint> line = new ArrayList<>();
        PlanPoint at = start;
        int triangle = mesh.triangleAt(at.xM(), at.yM());
        while (triangle >= 0 && line.size() < MOST_STEPS) {
            line.add(at);
            boolean wet = mesh.interpolate(seepage.pressuresM, triangle, at.xM(), at.yM()) >= -1e-9;
            double[] uphill = wet ? mesh.gradient(seepage.headsM, triangle) : new double[] {0, 1};
            double step = 0.4 * Math.sqrt(mesh.areaM2(triangle)) / Math.hypot(uphill[0], uphill[1]);
            at = new PlanPoint(at.xM() - step * uphill[0], at.yM() - step * uphill[1]);
            triangle = mesh.triangleAt(at.xM(), at.yM());
        }
        return List.copyOf(line);
    }
}
