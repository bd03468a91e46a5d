import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.hydraulics.system.PipeSystem;
import org.hydraft.hydraulics.system.Simulation;
import org.hydraft.hydraulics.system.Sweeps;
import org.hydraft.hydraulics.system.SystemState;
import org.hydraft.model.project.Project;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.rings.flow.CaseSolver;
import org.hydraft.water.rings.flow.Laws;

/**
 * Times Hydraft beside EPANET, and gives a ratio only where their heads agree. Its arguments are jobs: {@code period:FILE},
 * {@code fire:FILE} or {@code outage:FILE}. Both sides start from a network that is read, and include ordering its matrix.
 */
public final class Benchmark {
    private static final double FIRE_LPS = 20;
    private static final double AGREEMENT_M = 0.05;
    private static final int RUNS = 5;
    private static final long WARM_UP_NS = 3_000_000_000L;

    /** EPANET's sweeps are scaled up from this many scenarios, in runs of neighbours. */
    private static final int SAMPLE = Integer.parseInt(System.getenv().getOrDefault("SAMPLE", "2000"));

    private static final int NEIGHBOURS = 50;

    /** On a busy machine: the processor time of all threads, which gives no credit for a second core. */
    private static final boolean CPU_TIME = System.getenv("CPU_TIME") != null;

    private final Path file;
    private final Network network;
    private final PipeSystem system;

    private Benchmark(Path file) {
        this.file = file;
        Project project = TestProduct.installation().formats().read(file).wholeProject();
        ((RunSettings) Projects.settingsToEdit(project, WaterPackage.Literals.RUN_SETTINGS)).setDurationH(0.0);
        Calculation calculation = TestProduct.calculate(project);
        CaseSolver solver = calculation.result(CaseSolver.KEY).orElseThrow();
        network = solver.network();
        system = solver.plant().overTime(Laws.lossesOf(network, solver.bores(calculation)));
    }

    public static void main(String[] jobs) throws IOException {
        System.out.println("| Work | Network | EPANET, ms | Hydraft, ms | Ratio | Heads differ by, m |");
        System.out.println("|---|---|---|---|---|---|");
        boolean agree = true;
        for (String job : jobs) {
            String[] workAndFile = job.split(":", 2);
            Benchmark benchmark = new Benchmark(Path.of(workAndFile[1]));
            agree &= workAndFile[0].equals("period") ? benchmark.period() : benchmark.sweep(workAndFile[0]);
        }
        System.exit(agree ? 0 : 1);
    }

    private boolean period() throws IOException {
        List<String[]> answers = peer(List.of("period\t" + file + "\t" + RUNS));
        PipeSystem whole = system.lasting((long) figure(answers, "end"));
        Map<Long, SystemState> states = new HashMap<>();
        answers.stream()
                .filter(line -> line[0].equals("head"))
                .forEach(line -> states.put(Long.valueOf(line[1]), null));
        run(whole, states);
        Map<String, Integer> numbers = new HashMap<>();
        network.nodes().forEach(node -> numbers.put(node.id(), numbers.size()));
        double worstM = 0;
        for (String[] line : answers) {
            if (line[0].equals("head")) {
                SystemState state = states.get(Long.valueOf(line[1]));
                int node = numbers.get(line[2]);
                // Behind closed links nothing flows, and nothing fixes a head.
                if (Arrays.stream(whole.graph().edgesAt(node))
                        .anyMatch(link -> Math.abs(state.flowsM3ps()[link]) > 1e-6)) {
                    worstM = Math.max(worstM, Math.abs(state.headsM()[node] - Double.parseDouble(line[3])));
                }
            }
        }
        return report("period", figure(answers, "time"), bestMs(() -> run(whole, Map.of())), worstM);
    }

    /** It works out all heads and flows at each reported time, and keeps those that are asked for. */
    private static void run(PipeSystem whole, Map<Long, SystemState> wanted) {
        Simulation simulation = new Simulation(whole);
        do {
            simulation.solve();
            if (simulation.isReportTime()) {
                SystemState state = simulation.state();
                if (wanted.containsKey(state.timeS())) {
                    wanted.put(state.timeS(), state);
                }
            }
        } while (simulation.advance());
    }

    private List<Sweeps.Scenario> scenarios(boolean isFire) {
        Simulation simulation = new Simulation(system);
        simulation.solve();
        boolean[] junctions = new boolean[network.nodes().size()];
        IntStream.range(0, junctions.length)
                .forEach(node -> junctions[node] = !network.cases().get(0).isFixed(node));
        Sweeps sweeps = simulation.sweeps(junctions);
        return isFire
                ? sweeps.fires(FIRE_LPS / 1000, share -> {})
                : sweeps.outages(IntStream.range(0, network.pipes().size()), share -> {});
    }

    private boolean sweep(String work) throws IOException {
        boolean isFire = work.equals("fire");
        List<Sweeps.Scenario> all = scenarios(isFire);
        IntFunction<String> idOf = at ->
                isFire ? network.nodes().get(at).id() : network.pipes().get(at).id();
        List<String> job = new ArrayList<>(List.of(work + "\t" + file + "\t" + FIRE_LPS));
        (isFire ? all : scenarios(true))
                .stream()
                        .filter(fire -> Double.isNaN(fire.pressureM()))
                        .forEach(dry -> job.add(
                                "skip\t" + network.nodes().get(dry.element()).id()));
        Map<String, Sweeps.Scenario> sample = new HashMap<>();
        List<Sweeps.Scenario> ordered = depthFirst(all, isFire);
        int stride = Math.max(1, ordered.size() / SAMPLE);
        for (int at = 0; at < ordered.size(); at++) {
            if (at / NEIGHBOURS % stride == 0) {
                sample.put(idOf.apply(ordered.get(at).element()), ordered.get(at));
                job.add("at\t" + idOf.apply(ordered.get(at).element()));
            }
        }
        List<String[]> answers = peer(job);
        double worstM = 0;
        for (String[] line : answers) {
            // EPANET goes on supplying what is cut off, through the closed pipe; Hydraft does not.
            if (line[0].equals("found") && sample.get(line[1]).cutOffNodes() == 0) {
                Sweeps.Scenario ours = sample.get(line[1]);
                worstM = Math.max(worstM, difference(ours.lowestPressureM(), line[2]));
                worstM = Math.max(worstM, isFire ? difference(ours.pressureM(), line[3]) : 0);
            }
        }
        double peerMs = figure(answers, "time") * ordered.size() / sample.size();
        return report(work, peerMs, bestMs(() -> scenarios(isFire)), worstM);
    }

    /** Far below a vacuum, a head only says that water cannot be had. */
    private static double difference(double oursM, String theirs) {
        return Math.abs(Math.max(-100, oursM) - Math.max(-100, Double.parseDouble(theirs)));
    }

    /** The scenarios that EPANET can run, in the order that suits it best. */
    private List<Sweeps.Scenario> depthFirst(List<Sweeps.Scenario> all, boolean isFire) {
        Graph graph = system.graph();
        int[] visit = new int[graph.nodeCount()];
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, visit.length).boxed().toList());
        for (int count = 0; !waiting.isEmpty(); ) {
            int node = waiting.remove(waiting.size() - 1);
            if (visit[node] == 0) {
                visit[node] = ++count;
                Arrays.stream(graph.edgesAt(node)).forEach(link -> waiting.add(graph.other(link, node)));
            }
        }
        Set<Integer> switched = new HashSet<>();
        system.devices().forEach(device -> switched.add(device.link()));
        system.operation().controls().forEach(control -> switched.add(control.link()));
        return all.stream()
                .filter(each -> isFire ? !Double.isNaN(each.pressureM()) : !switched.contains(each.element()))
                .sorted(Comparator.comparingInt(each -> isFire
                        ? visit[each.element()]
                        : Math.max(visit[graph.from(each.element())], visit[graph.to(each.element())])))
                .toList();
    }

    private static List<String[]> peer(List<String> job) throws IOException {
        Process node = new ProcessBuilder(
                        "node",
                        TestProduct.checkout().resolve("releng/epanet/peer.mjs").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer in = node.outputWriter(StandardCharsets.UTF_8)) {
            in.write(String.join("\n", job));
        }
        return node.inputReader(StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t"))
                .toList();
    }

    private static double figure(List<String[]> answers, String name) {
        return Double.parseDouble(answers.stream()
                .filter(line -> line[0].equals(name))
                .findFirst()
                .orElseThrow()[1]);
    }

    private static double bestMs(Runnable work) {
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NS; ) {
            work.run();
        }
        double bestMs = Double.POSITIVE_INFINITY;
        for (int run = 0; run < (bestMs < 1000 ? RUNS : 2); run++) {
            long start = nowNs();
            work.run();
            bestMs = Math.min(bestMs, (nowNs() - start) / 1e6);
        }
        return bestMs;
    }

    private static long nowNs() {
        var threads = ManagementFactory.getThreadMXBean();
        return CPU_TIME
                ? Arrays.stream(threads.getAllThreadIds())
                        .map(threads::getThreadCpuTime)
                        .sum()
                : System.nanoTime();
    }

    private boolean report(String work, double peerMs, double ownMs, double differenceM) {
        boolean agree = differenceM <= AGREEMENT_M;
        String ratio = agree ? "%.1f".formatted(peerMs / ownMs) : "none: they disagree";
        String name = file.getFileName().toString().replace(".inp", "");
        System.out.printf("| %s | `%s` | %.0f | %.0f | %s | %.3f |%n", work, name, peerMs, ownMs, ratio, differenceM);
        return agree;
    }
}
