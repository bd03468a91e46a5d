package org.hydraft.hydraulics.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.newton.Skeleton;
import org.hydraft.hydraulics.newton.Slots;
import org.hydraft.numerics.graph.Dominators;
import org.hydraft.numerics.graph.Graph;

/**
 * A fire at every junction and the outage of every pipe, from one solved time, on all processors. The scenarios run in
 * fixed batches, so the answers do not depend on how the threads fall.
 */
public final class Sweeps {
    private static final int BATCH = 64;

    /** Only heads are wanted, to a centimetre or two; the flows in still pipes need not settle. */
    private static final Balance.Tolerance TOLERANCE = new Balance.Tolerance(1, 0.008, 2e-5);

    private static final double LEAST_SLOPE_SHARE = 0.02;

    /**
     * One scenario. Pressures are NaN where no source reaches the node.
     *
     * @param element the node of the fire, or the link that is out
     * @param pressureM at the fire
     * @param lowestNode among the junctions that are still fed; -1 if there is none
     * @param cutOffM3ps what the nodes that are cut off asked for
     */
    public record Scenario(
            int element,
            boolean balanced,
            double pressureM,
            int lowestNode,
            double lowestPressureM,
            int cutOffNodes,
            double cutOffM3ps) {}

    private final Balance base;
    private final Skeleton skeleton;
    private final int nodeCount;
    private final boolean[] junctions;

    /** Over the nodes, then the links, then one root before all sources. */
    private final Dominators supply;

    /** By index, the elevation of a junction that is fed; else minus infinity, which never has the lowest pressure. */
    private final double[] floorsM;

    private final int[] nodeOfIndex;

    Sweeps(Balance base, boolean[] junctions) {
        this.base = base;
        this.junctions = junctions;
        skeleton = base.assembly.skeleton;
        nodeCount = junctions.length;
        supply = supplyOf(base);
        floorsM = new double[skeleton.indexCount()];
        nodeOfIndex = new int[skeleton.indexCount()];
        Arrays.fill(floorsM, Double.NEGATIVE_INFINITY);
        for (int node = 0; node < nodeCount; node++) {
            nodeOfIndex[skeleton.indexOf(node)] = node;
            if (junctions[node] && supply.reaches(node)) {
                floorsM[skeleton.indexOf(node)] = base.assembly.system.elevationsM()[node];
            }
        }
    }

    /** Water may pass a link in each direction that its kind, its command and the tanks allow. */
    private static Dominators supplyOf(Balance base) {
        Graph graph = base.assembly.system.graph();
        int root = graph.nodeCount() + graph.edgeCount();
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        IntStream.range(0, graph.nodeCount())
                .filter(node -> base.assembly.isSource[node])
                .forEach(node -> {
                    from.add(root);
                    to.add(node);
                });
        for (int link = 0; link < graph.edgeCount(); link++) {
            int middle = graph.nodeCount() + link;
            if (passes(base, link, true)) {
                from.add(graph.from(link)).add(middle);
                to.add(middle).add(graph.to(link));
            }
            if (passes(base, link, false)) {
                from.add(graph.to(link)).add(middle);
                to.add(middle).add(graph.from(link));
            }
        }
        return new Dominators(
                new Graph(root + 1, from.build().toArray(), to.build().toArray()), root);
    }

    private static boolean passes(Balance base, int link, boolean forward) {
        if (base.assembly.branchOf[link] < 0) {
            return true;
        }
        Gate gate = base.gateOf(link);
        boolean isStopped = gate.isToldClosed()
                || gate instanceof FlowGate && gate.isSet() && forward && gate.command.setting() == 0;
        return !isStopped && (forward ? !gate.barredForward : !gate.barredBackward && !gate.isOneWay());
    }

    /**
     * By node.
     *
     * @param progress hears the share that is done, from any thread, and may throw to cancel
     */
    public List<Scenario> fires(double flowM3ps, DoubleConsumer progress) {
        IntStream nodes = IntStream.range(0, nodeCount).filter(node -> junctions[node]);
        return run(
                nodes,
                node -> supply.visitOf(nodeOfIndex[skeleton.rootOf(skeleton.indexOf(node))]),
                (worker, node) -> worker.fire(node, flowM3ps),
                progress);
    }

    /** Of those links, by link. */
    public List<Scenario> outages(IntStream links, DoubleConsumer progress) {
        return run(links, link -> supply.visitOf(nodeCount + link), Worker::outage, progress);
    }

    private List<Scenario> run(
            IntStream elements,
            IntUnaryOperator rank,
            BiFunction<Worker, Integer, Scenario> job,
            DoubleConsumer progress) {
        int[] order = elements.mapToLong(element -> (long) rank.applyAsInt(element) << Integer.SIZE | element)
                .sorted()
                .mapToInt(ranked -> (int) ranked)
                .toArray();
        Scenario[] done = new Scenario[order.length];
        AtomicInteger next = new AtomicInteger();
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), order.length / BATCH + 1);
        IntStream.range(0, threads).parallel().forEach(thread -> {
            Worker worker = new Worker();
            for (int first = next.getAndAdd(BATCH); first < order.length; first = next.getAndAdd(BATCH)) {
                progress.accept((double) first / order.length);
                worker.reset();
                for (int at = first; at < Math.min(order.length, first + BATCH); at++) {
                    done[at] = job.apply(worker, order[at]);
                }
            }
        });
        Arrays.sort(done, Comparator.comparingInt(Scenario::element));
        return List.of(done);
    }

    private final class Worker {
        private final Balance balance = new Balance(base.assembly);
        private final Slots slots = balance.newton.slots();
        private final double[] floors = floorsM.clone();

        /** The index that the last fire hung from, while the flows are still those of that fire. */
        private int lastRoot = -1;

        void reset() {
            System.arraycopy(base.loads.askedM3ps, 0, balance.loads.askedM3ps, 0, nodeCount);
            balance.loads.apply();
            balance.newton.setLeastSlopeShare(LEAST_SLOPE_SHARE);
            lastRoot = -1;
        }

        /** Fires in one dead-end tree all load the rings alike, so those are solved once. */
        Scenario fire(int node, double flowM3ps) {
            if (!supply.reaches(node)) {
                return new Scenario(node, true, Double.NaN, -1, Double.NaN, 0, 0);
            }
            int index = skeleton.indexOf(node);
            int root = skeleton.rootOf(index);
            slots.addDemand(node, flowM3ps);
            boolean balanced = root == lastRoot || solveFire();
            lastRoot = balanced ? root : -1;
            double[] headsM = balance.newton.unfold();
            Scenario found = scenario(node, balanced, headsM[index] - floors[index], headsM, new int[0]);
            slots.addDemand(node, -flowM3ps);
            return found;
        }

        /** The last fire was a neighbour and is the better start, unless it switched something. */
        private boolean solveFire() {
            boolean isLikeBase = lastRoot >= 0;
            for (int branch = 0; isLikeBase && branch < base.gates.size(); branch++) {
                isLikeBase = balance.gates.get(branch).isLike(base.gates.get(branch));
            }
            if (!isLikeBase) {
                balance.startFrom(base);
            }
            return balance.solve(TOLERANCE);
        }

        Scenario outage(int link) {
            int[] cutOff = supply.behind(nodeCount + link)
                    .filter(node -> node < nodeCount)
                    .toArray();
            balance.startFrom(base);
            slots.shut(link);
            for (int node : cutOff) {
                slots.addDemand(node, -base.loads.fixedM3ps(node));
                floors[skeleton.indexOf(node)] = Double.NEGATIVE_INFINITY;
            }
            boolean balanced = balance.solve(TOLERANCE);
            Scenario found = scenario(link, balanced, Double.NaN, balance.newton.unfold(), cutOff);
            for (int node : cutOff) {
                slots.addDemand(node, base.loads.fixedM3ps(node));
                floors[skeleton.indexOf(node)] = floorsM[skeleton.indexOf(node)];
            }
            return found;
        }

        private Scenario scenario(int element, boolean balanced, double pressureM, double[] headsM, int[] cutOff) {
            int lowest = -1;
            double lowestM = Double.POSITIVE_INFINITY;
            for (int index = 0; index < floors.length; index++) {
                if (headsM[index] - floors[index] < lowestM) {
                    lowestM = headsM[index] - floors[index];
                    lowest = index;
                }
            }
            double cutOffM3ps = 0;
            for (int node : cutOff) {
                cutOffM3ps += Math.max(0, base.loads.askedM3ps[node]);
            }
            return new Scenario(
                    element,
                    balanced,
                    pressureM,
                    lowest < 0 ? -1 : nodeOfIndex[lowest],
                    lowest < 0 ? Double.NaN : lowestM,
                    cutOff.length,
                    cutOffM3ps);
        }
    }
}
