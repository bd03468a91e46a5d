package org.hydraft.water.rings.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.operation.TimedRuns;
import org.hydraft.water.model.pipes.NetworkNorms;
import org.hydraft.water.model.structures.TowerTank;
import org.hydraft.water.rings.plant.Clock;

/** Gathers the demands, the fixed heads and the required heads of each case. */
final class CaseReader {
    private static final Messages TEXTS = Messages.of(CaseReader.class);
    private static final String IMPLIED_CASE = "main";

    private final SolverContext context;
    private final Layout layout;
    private final List<Fault> faults;
    private final Optional<DesignLoads> loads;
    private final List<WaterNode> nodes;
    private final double[] ownRequiredHeadsM;
    private final SupplyCheck supplies;
    private final RunSettings run;
    private final long firstPeriod;

    CaseReader(SolverContext context, Layout layout, List<Fault> faults) {
        this.context = context;
        this.layout = layout;
        this.faults = faults;
        loads = context.result(DesignLoads.KEY);
        nodes = context.rows(WaterNode.class);
        run = context.settings(RunSettings.class);
        firstPeriod = Clock.timingOf(run).periodAt(0);
        ownRequiredHeadsM = nodes.stream().mapToDouble(this::ownRequiredHeadM).toArray();
        supplies = new SupplyCheck(context, layout, faults, stationNode(), towerNode());
    }

    private double ownRequiredHeadM(WaterNode node) {
        Double givenM = node.getRequiredHeadM();
        if (givenM != null) {
            return givenM;
        }
        Optional<Double> byStoreysM = loads.map(DesignLoads::requiredHeadsM)
                .filter(heads -> heads.containsKey(node.getId()))
                .map(heads -> heads.get(node.getId()));
        byStoreysM.ifPresent(headM -> context.choose(Choice.of(node, "required_head_m", headM)));
        return byStoreysM.orElse(Double.NaN);
    }

    int stationNode() {
        return layout.indexOf(loads.map(DesignLoads::stationNode).orElse(""));
    }

    int towerNode() {
        return layout.indexOf(loads.map(DesignLoads::towerNode).orElse(""));
    }

    boolean isTimed() {
        return loads.isEmpty() && TimedRuns.isAsked(context);
    }

    List<NetworkCase> read() {
        if (isTimed()) {
            return List.of(read(implied(TimedRuns.caseOf(0), CaseKind.GIVEN)));
        }
        if (Objects.requireNonNullElse(run.getDurationH(), 0.0) > 0) {
            context.report(Finding.of(
                    Severity.NOTE, "water.not_timed", ElementRef.setting("water.duration_h"), TEXTS.text("notTimed")));
        }
        List<LoadCase> rows = context.rows(LoadCase.class);
        if (rows.isEmpty()) {
            rows = loads.map(given -> given.cases().stream()
                            .map(load -> implied(load.id(), load.kind()))
                            .toList())
                    .orElse(List.of(implied(IMPLIED_CASE, CaseKind.GIVEN)));
        }
        return rows.stream().map(this::read).toList();
    }

    private static LoadCase implied(String id, CaseKind kind) {
        LoadCase row = WaterFactory.eINSTANCE.createLoadCase();
        row.setId(id);
        row.setKind(kind);
        return row;
    }

    private NetworkCase read(LoadCase row) {
        Optional<CaseLoad> load = loads.flatMap(given -> given.find(row.getId()));
        if (load.isEmpty() && row.getKind() != CaseKind.GIVEN) {
            faults.add(Fault.of(row, "kind", TEXTS.text("noConsumers")));
        }
        Double requiredM = row.getRequiredHeadM();
        if (requiredM == null && row.getKind() == CaseKind.FIRE) {
            requiredM = NetworkNorms.FIRE_HEAD_M;
        }
        boolean isFire = row.getKind() == CaseKind.FIRE
                || row.getKind() == CaseKind.GIVEN && requiredM != null && requiredM <= NetworkNorms.FIRE_HEAD_M;
        double[] fixedHeadsM = fixedHeadsM(row);
        NetworkCase asked = new NetworkCase(
                row.getId(),
                load.isPresent() ? load.get() : null,
                isFire,
                demandsLps(row, load),
                fixedHeadsM,
                requiredHeadsM(requiredM),
                new boolean[nodes.size()],
                towerAbovePeakM(load, fixedHeadsM));
        return checked(asked, Objects.requireNonNullElse(requiredM, NetworkNorms.FIRE_HEAD_M));
    }

    private NetworkCase checked(NetworkCase asked, double assumedHeadM) {
        return isTimed() ? supplies.checkTimed(asked) : supplies.check(asked, assumedHeadM);
    }

    private double[] requiredHeadsM(@Nullable Double replacementM) {
        double[] headsM = ownRequiredHeadsM.clone();
        if (replacementM != null) {
            double everywhereM = replacementM;
            Arrays.setAll(headsM, node -> Double.isNaN(headsM[node]) ? Double.NaN : everywhereM);
        }
        return headsM;
    }

    private double[] demandsLps(LoadCase row, Optional<CaseLoad> load) {
        double[] demandsLps = new double[nodes.size()];
        load.ifPresent(given -> given.demandsLps().forEach((node, lps) -> demandsLps[layout.indexOf(node)] += lps));
        for (Demand demand : context.rows(Demand.class)) {
            if (demand.getLoadCase() == null || demand.getLoadCase().getId().equals(row.getId())) {
                demandsLps[layout.indexOf(demand.getNode().getId())] +=
                        demand.getDemandLps() * run.getDemandMultiplier() * firstFactor(demand.getPattern());
            }
        }
        return demandsLps;
    }

    private double firstFactor(@Nullable TimePattern pattern) {
        return pattern == null || pattern.getFactors().isEmpty()
                ? 1
                : pattern.getFactors()
                        .get((int) (firstPeriod % pattern.getFactors().size()));
    }

    private double[] fixedHeadsM(LoadCase row) {
        double[] headsM = nodes.stream()
                .mapToDouble(node -> Objects.requireNonNullElse(node.getFixedHeadM(), Double.NaN)
                        * firstFactor(node.getHeadPattern()))
                .toArray();
        for (StorageTank tank : context.rows(StorageTank.class)) {
            int at = layout.indexOf(tank.getNode().getId());
            headsM[at] = layout.nodes().get(at).groundM() + tank.getInitialLevelM();
        }
        WaterNode node = row.getFixedNode();
        Double headM = row.getFixedHeadM();
        if (node != null && headM != null) {
            headsM[layout.indexOf(node.getId())] = headM;
        } else if (node != null) {
            faults.add(Fault.of(row, "fixed_head_m", TEXTS.text("noFixedHead", node.getId())));
        } else if (headM != null) {
            faults.add(Fault.of(row, "fixed_node", TEXTS.text("noFixedNode", headM)));
        }
        return headsM;
    }

    /** A tower that fills is at its maximum level, and one that feeds the network at its minimum. */
    private @Nullable Double towerAbovePeakM(Optional<CaseLoad> load, double[] fixedHeadsM) {
        boolean atLevel = load.filter(given -> given.kind() == CaseKind.TRANSIT || given.kind() == CaseKind.MINIMUM)
                .isPresent();
        if (!atLevel || towerNode() < 0 || !Double.isNaN(fixedHeadsM[towerNode()])) {
            return null;
        }
        return load.orElseThrow().towerLps() < 0
                ? context.result(TowerTank.KEY).orElseThrow().regulatingDepthM()
                : 0;
    }
}
