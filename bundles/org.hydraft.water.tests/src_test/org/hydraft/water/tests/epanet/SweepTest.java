package org.hydraft.water.tests.epanet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.SweepSettings;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.operation.FireSweepResult;
import org.hydraft.water.model.operation.OutageResult;
import org.hydraft.water.model.results.NodeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each scenario of a sweep against a plain calculation of a project that is changed in that way. */
class SweepTest {
    private static final double FIRE_LPS = 8;
    private static final double TOLERANCE_M = 0.05;

    static List<Project> networks() {
        Project devices = InpFiles.reference("devices-si");
        InpFiles.run(devices).setDurationH(0.0);
        return List.of(devices, InpFiles.reference("awkward-still-water"), InpFiles.read(town()));
    }

    /** A ragged grid with runs of pipe and dead ends, and more junctions than one batch. */
    private static String town() {
        Random random = new Random(7);
        StringBuilder text =
                new StringBuilder("[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nR 60\n[PIPES]\nfeed R 0 100 300 120\n");
        for (int node = 0; node < 81; node++) {
            text.append("[JUNCTIONS]\n" + node + " " + random.nextInt(1000) / 100.0 + " " + random.nextInt(5) / 10.0
                    + "\n[PIPES]\n");
            boolean left = node % 9 > 0 && (node < 9 || random.nextBoolean());
            if (left) {
                text.append("x" + node + " " + node + " " + (node - 1) + " 120 150 110\n");
            }
            if (node >= 9 && (!left || random.nextInt(3) == 0)) {
                text.append("y" + node + " " + (node - 9) + " " + node + " 140 100 120 2\n");
            }
        }
        return text.toString();
    }

    private static Calculation swept(Project project) {
        Project copy = EcoreUtil.copy(project);
        SweepSettings sweeps = (SweepSettings) Projects.settingsToEdit(copy, WaterPackage.Literals.SWEEP_SETTINGS);
        sweeps.setFireSweepLps(FIRE_LPS);
        sweeps.setOutageSweep(true);
        return TestProduct.calculate(copy);
    }

    private static double lowestM(Calculation calculation, Set<String> junctions) {
        return calculation.results(NodeResult.TABLE).stream()
                .filter(row -> junctions.contains(row.id()))
                .mapToDouble(NodeResult::freeHeadM)
                .min()
                .orElse(Double.NaN);
    }

    private static Set<String> fedJunctions(Calculation swept) {
        return swept.results(FireSweepResult.TABLE).stream()
                .filter(row -> row.freeHeadM() != null)
                .map(FireSweepResult::id)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("networks")
    void eachFireIsAFullSolve(Project project) {
        Calculation swept = swept(project);
        Set<String> fed = fedJunctions(swept);
        assertTrue(fed.size() > 10);
        for (String id : fed) {
            Project burning = EcoreUtil.copy(project);
            Demand fire = Projects.add(burning, WaterFactory.eINSTANCE.createDemand());
            fire.setId("fire");
            fire.setNode(Projects.rows(burning, WaterNode.class).stream()
                    .filter(node -> node.getId().equals(id))
                    .findFirst()
                    .orElseThrow());
            fire.setDemandLps(FIRE_LPS);
            Calculation full = TestProduct.calculate(burning);
            FireSweepResult row =
                    swept.resultsById(FireSweepResult.TABLE, "0:00").get(id);
            assertEquals(InpFiles.node(full, "0:00", id).freeHeadM(), row.freeHeadM(), TOLERANCE_M, id);
            assertEquals(lowestM(full, fed), row.lowestFreeHeadM(), TOLERANCE_M, id);
            assertEquals(row.freeHeadM() >= 10, row.ok());
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void eachOutageIsAFullSolve(Project project) {
        Calculation swept = swept(project);
        Set<String> fedBefore = fedJunctions(swept);
        List<OutageResult> outages = swept.results(OutageResult.TABLE);
        assertEquals(Projects.rows(project, WaterPipe.class).size(), outages.size());
        for (int pipe = 0; pipe < outages.size(); pipe++) {
            Project without = EcoreUtil.copy(project);
            Projects.rows(without, WaterPipe.class).get(pipe).setClosed(true);
            Set<String> fed = reached(without);
            fed.retainAll(fedBefore);
            List<Demand> cut = Projects.rows(without, Demand.class).stream()
                    .filter(demand -> !fed.contains(demand.getNode().getId()))
                    .toList();
            OutageResult row = outages.get(pipe);
            assertEquals(fedBefore.size() - fed.size(), row.cutOffNodes(), row.id());
            assertEquals(cut.stream().mapToDouble(Demand::getDemandLps).sum(), row.cutOffLps(), 1e-6, row.id());
            cut.forEach(demand -> demand.setDemandLps(0));
            assertEquals(
                    lowestM(TestProduct.calculate(without), fed),
                    Objects.requireNonNullElse(row.lowestFreeHeadM(), Double.NaN),
                    TOLERANCE_M,
                    row.id());
        }
    }

    /** The plain way: spread from the sources until nothing more is reached. */
    private static Set<String> reached(Project project) {
        Set<WaterNode> reached = new HashSet<>();
        Projects.rows(project, WaterNode.class).stream()
                .filter(node -> node.getFixedHeadM() != null)
                .forEach(reached::add);
        Projects.rows(project, StorageTank.class).forEach(tank -> reached.add(tank.getNode()));
        List<WaterLink> links = Projects.rows(project, WaterLink.class).stream()
                .filter(link -> !(link instanceof WaterPipe pipe && pipe.isClosed()))
                .toList();
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            for (WaterLink link : links) {
                if (reached.contains(link.getFrom()) || reached.contains(link.getTo()) && !isOneWay(link)) {
                    reached.addAll(List.of(link.getFrom(), link.getTo()));
                }
            }
        }
        return reached.stream().map(WaterNode::getId).collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean isOneWay(WaterLink link) {
        return link instanceof Pump
                || link instanceof WaterPipe pipe && pipe.isCheckValve()
                || link instanceof ControlValve valve
                        && valve.getStatus() == LinkStatus.ACTIVE
                        && Set.of(ValveType.PRV, ValveType.PSV).contains(valve.getType());
    }

    @Test
    void aDesignIsSweptFromItsPeakWithItsSourcesHeld() {
        Calculation swept = swept(TestProduct.read("examples/town"));
        Map<String, FireSweepResult> fires = swept.resultsById(FireSweepResult.TABLE, "peak");
        assertEquals(
                InpFiles.node(swept, "peak", "PS").freeHeadM(), fires.get("PS").freeHeadM(), 1e-6);
        assertTrue(
                fires.get("5").freeHeadM() < InpFiles.node(swept, "peak", "5").freeHeadM());
        assertEquals(
                0, swept.resultsById(OutageResult.TABLE, "peak").get("conduit").cutOffNodes());
    }

    @Test
    void aSweepCanBeCancelled() {
        Snapshot snapshot = swept(InpFiles.read(town())).snapshot();
        AtomicBoolean sweeping = new AtomicBoolean();
        Progress progress = new Progress() {
            @Override
            public void report(Text task, double fraction) {
                sweeping.compareAndSet(false, task.in(Language.EN).startsWith("Sweeping"));
            }

            @Override
            public boolean isCancelled() {
                return sweeping.get();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> TestProduct.installation().pipeline().run(snapshot, progress));
    }
}
