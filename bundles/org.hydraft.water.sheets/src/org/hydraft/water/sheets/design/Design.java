package org.hydraft.water.sheets.design;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.sheets.layout.Layout;
import org.hydraft.water.sheets.route.PipeGraph;

/** The water network of one calculation with its results. Whatever is not calculated is absent. */
public final class Design {
    private final Calculation calculation;
    private final Map<String, WaterNode> nodes = new LinkedHashMap<>();
    private final List<WaterPipe> pipes;
    private final Map<String, PipeDesign> designs;
    private final List<SolvedCase> cases;
    private final PipeGraph graph;
    private final Layout surveyed;
    private final Landmark.All landmarks;

    public Design(Calculation calculation) {
        this.calculation = calculation;
        this.landmarks = Landmark.All.in(calculation);
        calculation.rows(WaterNode.class).forEach(node -> nodes.put(node.getId(), node));
        this.pipes = calculation.rows(WaterPipe.class).stream()
                .filter(pipe -> pipe.getFrom() != null && pipe.getTo() != null)
                .toList();
        this.designs = calculation.resultsById(PipeDesign.TABLE, "");
        this.cases = SolvedCase.allOf(calculation);
        // No line of heads runs along a closed pipe, so no route may take one.
        this.graph =
                new PipeGraph(pipes.stream().filter(pipe -> !pipe.isClosed()).toList(), calculation.survey()::lengthM);
        this.surveyed = Layout.surveyed(calculation.rows(WaterNode.class), pipes);
    }

    public Calculation calculation() {
        return calculation;
    }

    public Collection<WaterNode> nodes() {
        return surveyed.places().keySet();
    }

    public Optional<WaterNode> node(@Nullable String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    public List<WaterPipe> pipes() {
        return pipes;
    }

    /** What other fields put at the nodes and on the pipes. */
    public Landmark.All landmarks() {
        return landmarks;
    }

    public PipeGraph graph() {
        return graph;
    }

    public Layout surveyed() {
        return surveyed;
    }

    /** Whether there are pipes, and coordinates to draw them to scale by. */
    public boolean hasPlan() {
        return !pipes.isEmpty() && surveyed.isSpread();
    }

    public List<SolvedCase> cases() {
        return cases;
    }

    public Optional<SolvedCase> solved(String caseId) {
        return cases.stream().filter(each -> each.id().equals(caseId)).findFirst();
    }

    /** The first peak case, else the first of all. */
    public Optional<SolvedCase> mainCase() {
        return cases.stream().min(Comparator.comparing(each -> each.kind() != CaseKind.PEAK));
    }

    /** The only row of a table that has at most one. */
    public <R extends Record> Optional<R> result(ResultTable<R> table) {
        return calculation.results(table).stream().findFirst();
    }

    public Optional<PipeDesign> built(WaterPipe pipe) {
        return Optional.ofNullable(designs.get(pipe.getId()));
    }

    public double lengthM(WaterPipe pipe) {
        return calculation.survey().lengthM(pipe);
    }

    /** Not a number where neither the node nor the terrain gives it. */
    public double groundM(WaterNode node) {
        return calculation.survey().findGroundM(node).orElse(Double.NaN);
    }

    /** The nominal size, after the number of lines if there are several: {@code 2×Ø500}. */
    public Text size(WaterPipe pipe) {
        double givenMm = Objects.requireNonNullElse(pipe.getDiameterMm(), Double.NaN);
        Text diameter = Decimals.brief(built(pipe).map(PipeDesign::diameterMm).orElse(givenMm));
        return language -> (pipe.getLines() > 1 ? pipe.getLines() + "×Ø" : "Ø") + diameter.in(language);
    }

    public Optional<WaterNode> stationNode() {
        return calculation.single(Station.class).map(Station::getNode);
    }

    public Optional<WaterNode> towerNode() {
        return calculation.single(Tower.class).map(Tower::getNode);
    }

    /** Of those nodes: the station, else the one that supplies the most. */
    public Optional<WaterNode> sourceAmong(Collection<WaterNode> candidates) {
        Optional<SolvedCase> main = mainCase();
        return stationNode().filter(candidates::contains).or(() -> candidates.stream()
                .min(Comparator.comparingDouble(node -> main.flatMap(each -> each.at(node))
                        .map(NodeResult::demandLps)
                        .orElse(0.0))));
    }

    /** Whether it feeds the network in some case. */
    public boolean supplies(WaterNode node) {
        return cases.stream().anyMatch(each -> each.supplies(node));
    }

    /** The least free head that the node must have in that case; empty if none is asked of it. */
    public Optional<Double> requiredHeadM(WaterNode node, SolvedCase solved) {
        boolean sameEverywhere = solved.kind() == CaseKind.FIRE
                || calculation.rows(LoadCase.class).stream()
                        .anyMatch(row -> row.getId().equals(solved.id()) && row.getRequiredHeadM() != null);
        return Optional.ofNullable(node.getRequiredHeadM())
                .or(() -> calculation.result(DesignLoads.KEY).map(loads -> loads.requiredHeadsM()
                        .get(node.getId())))
                .map(ownM -> sameEverywhere ? solved.dictatedHeadM() : ownM)
                .filter(Double::isFinite);
    }
}
