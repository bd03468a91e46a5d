package org.hydraft.building.plumbing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.building.model.Fixtures;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.norms.UserNorm;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.systems.HoseReel;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.building.model.systems.UserGroup;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;

/** One building as the calculation sees it, and where its results go. */
final class House {
    private static final Messages TEXTS = Symbols.TEXTS;

    final SolverContext context;
    final Scope<PlumbingValues> scope;
    final PlumbingValues values;
    final List<PlumbingNode> nodes;
    final List<PlumbingPipe> pipes;
    final List<Roof> roofs;
    final List<HoseReel> reels;

    private final Map<PipeSystem, Forest> forests = new EnumMap<>(PipeSystem.class);
    private final Map<PlumbingNode, Load> loads = new LinkedHashMap<>();
    private final List<Users.Group> groups = new ArrayList<>();
    private final Map<PlumbingPipe, PlumbingFlow> results = new HashMap<>();

    House(SolverContext context, Scope<PlumbingValues> scope, List<Fault> faults) {
        this.context = context;
        this.scope = scope;
        values = scope.values();
        nodes = context.rows(PlumbingNode.class).stream().filter(this::holds).toList();
        pipes = context.rows(PlumbingPipe.class).stream()
                .filter(pipe -> holds(pipe.getFrom()))
                .toList();
        roofs = context.rows(Roof.class).stream()
                .filter(roof -> scope.is(Pipework.buildingOf(roof)))
                .toList();
        reels = context.rows(HoseReel.class).stream()
                .filter(reel -> holds(reel.getNode()))
                .toList();
        PipeSystem.VALUES.forEach(system -> forests.put(system, new Forest(system, pipes, faults)));
        readUsers(faults);
    }

    boolean isEmpty() {
        return nodes.isEmpty() && roofs.isEmpty() && groups.isEmpty();
    }

    boolean holds(PlumbingNode node) {
        return scope.is(node.getBuilding());
    }

    private void readUsers(List<Fault> faults) {
        List<Fixture> known = context.catalogue(Fixture.CATALOGUE);
        List<Optional<UserGroup>> named = new ArrayList<>();
        for (PlumbingNode node : nodes) {
            Map<Fixture, Integer> fixtures = Fixtures.at(node, known, faults);
            Optional<UserGroup> group = Optional.ofNullable(node.getGroup());
            if (!fixtures.isEmpty()) {
                if (!named.contains(group)) {
                    named.add(group);
                }
                loads.put(node, Load.of(named.indexOf(group), fixtures));
            }
        }
        if (named.isEmpty() && values.getUsers() != null) {
            named.add(Optional.empty());
        } else if (values.getUsers() != null && !named.contains(Optional.empty())) {
            faults.add(scope.fault("users", TEXTS.text("usersWithoutFixtures")));
        }
        for (Optional<UserGroup> group : named) {
            group.ifPresentOrElse(
                    row -> addGroup(row.getConsumer(), row.getUsers(), row.getHoursH()), () -> addOwnGroup(faults));
        }
    }

    private void addOwnGroup(List<Fault> faults) {
        if (values.getConsumer() == null) {
            faults.add(scope.fault(
                    "consumer",
                    TEXTS.text(
                            "noConsumer",
                            context.catalogue(UserNorm.CATALOGUE).stream()
                                    .map(UserNorm::id)
                                    .toList())));
        }
        if (values.getUsers() == null) {
            faults.add(scope.fault("users", TEXTS.text("noUsers")));
        }
        if (values.getConsumer() != null && values.getUsers() != null) {
            addGroup(values.getConsumer(), values.getUsers(), values.getHoursH());
        }
    }

    private void addGroup(String consumer, double users, double hoursH) {
        groups.add(new Users.Group(
                context.catalogue(UserNorm.CATALOGUE).stream()
                        .filter(norm -> norm.id().equals(consumer))
                        .findFirst()
                        .orElseThrow(),
                users,
                hoursH));
    }

    /** Empty for a building of roofs or hose reels alone. */
    List<Users.Group> groups() {
        return groups;
    }

    Load load(PlumbingNode node) {
        return loads.getOrDefault(node, Load.NONE);
    }

    /** Before any node is drawn, each user counts as one fixture. */
    Load wholeLoad() {
        if (nodes.isEmpty() && !groups.isEmpty()) {
            UserNorm norm = groups.get(0).norm();
            Fixture standard = new Fixture(
                    "",
                    Water.TOTAL.standardLps(norm),
                    Water.COLD.standardLps(norm),
                    norm.hourHotL() > 0 ? Water.HOT.standardLps(norm) : 0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0);
            return Load.of(0, Map.of(standard, (int) Math.ceil(groups.get(0).users())));
        }
        return loads.values().stream().reduce(Load.NONE, Load::plus);
    }

    Forest forest(PipeSystem system) {
        return Objects.requireNonNull(forests.get(system));
    }

    /** For each pipe of a system, the fixtures at and beyond its far node. */
    Function<PlumbingPipe, Load> served(PipeSystem system) {
        Forest forest = forest(system);
        return forest.summed(pipe -> load(forest.far(pipe)), Load::plus);
    }

    double lengthM(PlumbingPipe pipe) {
        return context.survey().lengthM(pipe);
    }

    Storeys storeys() {
        return Storeys.of(context.rows(Storey.class), scope.owner()).orImpliedBy(nodes);
    }

    Worksheet sheet(String topic) {
        return Symbols.sheet(topic, scope.element(), context::record);
    }

    /** Gives a pipe its result, and offers its size and slope for the cells that are empty. */
    void settle(PlumbingPipe pipe, PlumbingFlow result) {
        results.put(pipe, result);
        if (pipe.getDiameterMm() == null) {
            context.choose(Choice.of(pipe, "diameter_mm", result.diameterMm()));
        }
        Double slope = result.slope();
        if (pipe.getSlope() == null && slope != null) {
            context.choose(Choice.of(pipe, "slope", slope));
        }
    }

    PlumbingFlow result(PlumbingPipe pipe) {
        return Objects.requireNonNull(results.get(pipe));
    }

    /** A broken limit of the norm. Its text is under the rule's name, and takes the id, the value and the limit. */
    void warn(String rule, Element element, double value, double limit, Unit unit) {
        context.report(Finding.of(
                        Severity.WARNING,
                        "plumbing." + rule,
                        ElementRef.of(element),
                        TEXTS.text(rule, element.getId(), value, limit))
                .measuring(value, limit, unit)
                .under(TEXTS.text("norm")));
    }

    /** What breaks no norm. Its text is under the rule's name. */
    void remark(Severity severity, String rule, ElementRef element, Object... arguments) {
        context.report(Finding.of(severity, "plumbing." + rule, element, TEXTS.text(rule, arguments)));
    }
}
