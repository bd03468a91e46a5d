package org.hydraft.dam.seepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Strip;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.seepage.Conductances.Condition;
import org.hydraft.dam.seepage.mesh.Mesh;
import org.hydraft.dam.seepage.mesh.Mesher;
import org.hydraft.model.geometry.PlanPoint;

/** One solution of seepage, and the pore-pressure field that it gives. */
final class Seepage implements PorePressure {
    static final int MOST_ROUNDS = 150;

    private static final int COARSE_NODES = 700;
    private static final int TABLE_STEPS = 800;
    private static final int SURFACE_POINTS = 300;

    final Section section;
    final Pools pools;
    final FreeSurface solution;
    final Mesh mesh;
    /** By node; negative above the free surface. */
    final double[] pressuresM;
    /** The level plus the signed pressure head. */
    final double[] headsM;

    private final double[] tableM;

    private Seepage(Section section, Pools pools, FreeSurface solution, int tableSteps) {
        this.section = section;
        this.pools = pools;
        this.solution = solution;
        mesh = solution.net.mesh;
        pressuresM = solution.signedPressures();
        headsM = new double[pressuresM.length];
        Arrays.setAll(headsM, node -> mesh.yM(node) + pressuresM[node]);
        tableM = new double[tableSteps];
        Arrays.setAll(tableM, step -> phreaticM(section.leftM() + (step + 0.5) * stepM()));
    }

    /** A coarse mesh finds the free surface, along which the final one is made finer. */
    static Seepage solve(Section section, Pools pools, int nodes, int mostRounds, Progress progress) {
        Mesher mesher = new Mesher(section, pools.upstreamM(), pools.downstreamM());
        Mesh coarse = mesher.mesh(Math.min(nodes, Math.max(COARSE_NODES, nodes / 8)), List.of());
        FreeSurface first = new FreeSurface(new Conductances(coarse, section, pools), pools, node -> true);
        first.solve(mostRounds, progress);
        Seepage guess = new Seepage(section, pools, first, 0);
        Mesh fine = mesher.mesh(nodes, guess.surfacePoints());
        FreeSurface second = new FreeSurface(
                new Conductances(fine, section, pools),
                pools,
                node -> guess.signedM(fine.xM(node), fine.yM(node)) >= 0);
        second.solve(mostRounds, progress);
        return new Seepage(section, pools, second, TABLE_STEPS);
    }

    private List<PlanPoint> surfacePoints() {
        List<Edge> pieces = freeSurface();
        List<PlanPoint> points = new ArrayList<>();
        int each = Math.max(1, SURFACE_POINTS / Math.max(1, pieces.size()));
        pieces.forEach(piece -> IntStream.range(0, each).forEach(i -> points.add(piece.at((i + 0.5) / each))));
        return points;
    }

    /** Where the signed pressure passes through zero, triangle by triangle, with the wet soil on the left. */
    List<Edge> freeSurface() {
        List<Edge> pieces = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            PlanPoint[] ends = new PlanPoint[2];
            for (int corner = 0; corner < 3; corner++) {
                int from = mesh.node(triangle, corner);
                int to = mesh.node(triangle, corner + 1);
                if (isWet(from) != isWet(to)) {
                    ends[isWet(from) ? 0 : 1] = zeroBetween(from, to);
                }
            }
            if (ends[0] != null && !ends[0].equals(ends[1])) {
                pieces.add(new Edge(ends[0], ends[1]));
            }
        }
        return pieces;
    }

    boolean isWet(int node) {
        return pressuresM[node] >= 0;
    }

    /** The very same point whichever way round the nodes are given. */
    PlanPoint zeroBetween(int one, int other) {
        int wet = isWet(one) ? one : other;
        int dry = one + other - wet;
        return new Edge(mesh.point(wet), mesh.point(dry)).at(pressuresM[wet] / (pressuresM[wet] - pressuresM[dry]));
    }

    private double stepM() {
        return (section.rightM() - section.leftM()) / tableM.length;
    }

    /** The pressure head, which is negative in soil that is not saturated. */
    double signedM(double xM, double yM) {
        int triangle = mesh.triangleAt(xM, yM);
        if (triangle >= 0) {
            return mesh.interpolate(pressuresM, triangle, xM, yM);
        }
        return section.zoneAt(xM, yM).filter(zone -> zone.soil().drain()).isPresent() ? pools.downstreamM() - yM : -1;
    }

    /** The size of the gradient of the head; 0 where nothing seeps. */
    double gradient(double xM, double yM) {
        int triangle = mesh.triangleAt(xM, yM);
        if (triangle < 0 || signedM(xM, yM) < 0) {
            return 0;
        }
        double[] gradient = mesh.gradient(headsM, triangle);
        return Math.hypot(gradient[0], gradient[1]);
    }

    /** The top of the saturated soil on a vertical. */
    double phreaticM(double xM) {
        double topM = mesh.near(xM)
                .mapToDouble(triangle -> wetTopM(triangle, xM))
                .max()
                .orElse(NONE);
        for (Strip.Layer layer : section.stripAt(xM).layers()) {
            if (layer.zone().soil().drain() && layer.floor().levelAt(xM) < pools.downstreamM()) {
                topM = Math.max(topM, Math.min(pools.downstreamM(), layer.roof().levelAt(xM)));
            }
        }
        return topM;
    }

    private double wetTopM(int triangle, double xM) {
        double lowM = Double.POSITIVE_INFINITY;
        double highM = NONE;
        for (int corner = 0; corner < 3; corner++) {
            int from = mesh.node(triangle, corner);
            int to = mesh.node(triangle, corner + 1);
            double share = (xM - mesh.xM(from)) / (mesh.xM(to) - mesh.xM(from));
            if (share >= 0 && share <= 1) {
                double yM = mesh.yM(from) + share * (mesh.yM(to) - mesh.yM(from));
                lowM = Math.min(lowM, yM);
                highM = Math.max(highM, yM);
            }
        }
        if (highM == NONE) {
            return NONE;
        }
        double above = mesh.interpolate(pressuresM, triangle, xM, highM);
        double below = mesh.interpolate(pressuresM, triangle, xM, lowM);
        if (above >= -1e-9) {
            return highM;
        }
        return below < 0 ? NONE : lowM + (highM - lowM) * below / (below - above);
    }

    double inflowM2ps() {
        return solution.inflowM2ps(Condition.UPSTREAM);
    }

    double outflowM2ps() {
        return -solution.inflowM2ps(Condition.DOWNSTREAM, Condition.FACE);
    }

    /** The top of the seepage face, else the downstream level. */
    double exitM() {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> solution.net.conditions[node] == Condition.FACE && solution.discharges(node))
                .mapToDouble(mesh::yM)
                .max()
                .orElse(pools.downstreamM());
    }

    @Override
    public double pressureKpa(double xM, double yM, double overburdenKpa) {
        return DamModel.WATER_KNM3 * Math.max(0, signedM(xM, yM));
    }

    @Override
    public double tableM(double xM) {
        double place = Math.max(0, Math.min(tableM.length - 1.000001, (xM - section.leftM()) / stepM() - 0.5));
        double left = tableM[(int) place];
        double right = tableM[(int) place + 1];
        return left == NONE || right == NONE
                ? tableM[(int) (place + 0.5)]
                : left + (right - left) * (place - (int) place);
    }

    @Override
    public double pondM(double xM) {
        return pools.levelM(xM);
    }

    @Override
    public boolean converged() {
        return solution.converged;
    }
}
