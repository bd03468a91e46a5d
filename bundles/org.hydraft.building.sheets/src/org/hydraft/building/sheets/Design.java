package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydraft.building.model.Fixtures;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.plumbing.RoofResult;
import org.hydraft.building.model.sprinklers.FlowInPipe;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.building.model.systems.SprinklerSection;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;

/** The buildings of a calculation, with their results by element. */
public final class Design {
    static final Messages TEXTS = Messages.of(Design.class);

    private final Calculation calculation;
    private final Map<String, PlumbingFlow> plumbingFlows;
    private final Map<String, FlowInPipe> sprinklerFlows;

    public Design(Calculation calculation) {
        this.calculation = calculation;
        plumbingFlows = calculation.resultsById(PlumbingFlow.TABLE, "");
        sprinklerFlows = calculation.resultsById(FlowInPipe.TABLE, "");
    }

    public Calculation calculation() {
        return calculation;
    }

    public List<Scope<PlumbingValues>> buildings() {
        return Scope.buildings(calculation);
    }

    /** Those that were calculated. */
    public List<Scope<SprinklerValues>> sections() {
        return Scope.sections(calculation).stream()
                .filter(section -> section.values().getInlet() != null
                        && result(SectionResult.TABLE, section).isPresent())
                .toList();
    }

    public <R extends Record> Optional<R> result(ResultTable<R> table, Scope<?> scope) {
        return Optional.ofNullable(calculation.resultsById(table, "").get(scope.id()));
    }

    public <R extends Record> List<R> results(ResultTable<R> table, Predicate<R> wanted) {
        return calculation.results(table).stream().filter(wanted).toList();
    }

    /** Those that were calculated. */
    public List<PlumbingPipe> pipes(Scope<PlumbingValues> building, PipeSystem system) {
        return calculation.rows(PlumbingPipe.class).stream()
                .filter(pipe -> plumbingFlows.containsKey(pipe.getId())
                        && pipe.getSystem() == system
                        && building.is(pipe.getFrom().getBuilding()))
                .toList();
    }

    public List<SprinklerPipe> pipes(Scope<SprinklerValues> section) {
        return calculation.rows(SprinklerPipe.class).stream()
                .filter(pipe -> sprinklerFlows.containsKey(pipe.getId())
                        && flow(pipe).section().equals(section.id()))
                .toList();
    }

    /** Those that were calculated. */
    public List<Roof> roofs(Scope<PlumbingValues> building) {
        Set<String> calculated = calculation.resultsById(RoofResult.TABLE, "").keySet();
        return calculation.rows(Roof.class).stream()
                .filter(roof -> calculated.contains(roof.getId()) && building.is(Pipework.buildingOf(roof)))
                .toList();
    }

    public RoofResult result(Roof roof) {
        return Objects.requireNonNull(
                calculation.resultsById(RoofResult.TABLE, "").get(roof.getId()));
    }

    public PlumbingFlow flow(PlumbingPipe pipe) {
        return Objects.requireNonNull(plumbingFlows.get(pipe.getId()));
    }

    public FlowInPipe flow(SprinklerPipe pipe) {
        return Objects.requireNonNull(sprinklerFlows.get(pipe.getId()));
    }

    public Map<Fixture, Integer> fixtures(PlumbingNode node) {
        return Fixtures.at(node, calculation.catalogue(Fixture.CATALOGUE), new ArrayList<>());
    }

    /** The ends of some pipes, each once. */
    public static <N extends Node> List<N> nodesOf(List<? extends Link<N>> pipes) {
        return pipes.stream()
                .<N>flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .distinct()
                .toList();
    }

    /** A title, followed by the name of its building or section unless that is the one of the settings. */
    public static Text titled(Text title, Scope<?> scope) {
        return scope.isSole()
                ? title
                : TEXTS.text(scope.values() instanceof SprinklerValues ? "ofSection" : "ofBuilding", title, scope.id());
    }

    /** Fit for a file name, and different for each building or section. */
    String pageId(String base, Scope<?> scope) {
        if (scope.owner() instanceof Element row) {
            List<? extends Element> rows = row instanceof Building
                    ? calculation.rows(Building.class)
                    : calculation.rows(SprinklerSection.class);
            return base + "-"
                    + (scope.id().matches("[A-Za-z][A-Za-z0-9_]*")
                            ? scope.id()
                            : Integer.toString(rows.indexOf(row) + 1));
        }
        return base;
    }

    /** With its sign and three decimals, as levels are written indoors. */
    static Text level(double elevationM) {
        return Text.join(
                "", List.of(Text.of(Math.round(elevationM * 1000) > 0 ? "+" : ""), Decimals.fixed(elevationM, 3)));
    }
}
