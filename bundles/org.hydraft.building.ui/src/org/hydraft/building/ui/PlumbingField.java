package org.hydraft.building.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.building.model.Fixtures;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.norms.UserNorm;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.plumbing.PlumbingHead;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.BuildingFactory;
import org.hydraft.building.model.systems.BuildingPackage.Literals;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.results.Results;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.ResultStyle;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** What the plumbing adds to the editor kit. */
final class PlumbingField extends IndoorField implements ResultStyle {
    private static final String FLOW = "plumbing_pipe_results.flow_lps";
    private static final String FLAT = "bath basin sink wc";
    private static final Set<PipeSystem> USUAL = Set.of(PipeSystem.COLD, PipeSystem.HOT, PipeSystem.DRAIN);

    PlumbingField() {
        super(IndoorRules.ofPlumbing());
        viewpoint.show(Optional.of(PipeSystem.COLD));
    }

    @Override
    public List<Kind> kinds() {
        return List.of(
                Kind.of(Literals.PLUMBING_PIPE, TEXTS, "pipe"),
                Kind.of(Literals.PLUMBING_NODE, TEXTS, "node"),
                Kind.of(Literals.HOSE_REEL, TEXTS, "reel"),
                Kind.of(Literals.EQUIPMENT, TEXTS, "valve"),
                Kind.of(Literals.ROOF, TEXTS, "funnel"));
    }

    @Override
    public ResultStyle style() {
        return this;
    }

    @Override
    public Look look() {
        return new Look("plumbing_pipe_results.velocity_mps", "", List.of("plumbing_pipes.diameter_mm", FLOW));
    }

    @Override
    public String flow() {
        return FLOW;
    }

    @Override
    public Optional<Text> symbol(String measure) {
        return TEXTS.find(measure);
    }

    @Override
    public Optional<Decisive> decisive(Results results, String caseId) {
        String building = viewpoint.level().building().map(Element::getId).orElse(Scope.SOLE_BUILDING);
        boolean isHot = viewpoint.system().equals(Optional.of(PipeSystem.HOT));
        return results.results(BuildingResult.TABLE).stream()
                .filter(result -> result.id().equals(building))
                .flatMap(result ->
                        Optional.ofNullable(isHot ? result.hotDictatingNode() : result.coldDictatingNode()).stream())
                .findFirst()
                .map(id -> new Decisive(
                        new ElementRef(PlumbingHead.TABLE.about(), Objects.requireNonNull(id)),
                        TEXTS.text("dictatingNode")));
    }

    /** That of the system in view; of them all, the one that sets the booster. */
    @Override
    public List<ElementRef> decisivePath(Results results, String caseId) {
        return results.results(PathStep.TABLE).stream()
                .filter(step -> viewpoint
                        .system()
                        .map(system -> system.getLiteral().equals(step.path()))
                        .orElse(step.dictating()))
                .map(step -> new ElementRef(PathStep.TABLE.about(), step.id()))
                .toList();
    }

    @Override
    public Optional<String> iconOf(Element element) {
        if (!(element instanceof PlumbingNode node && EcoreUtil.getRootContainer(node) instanceof Project project)) {
            return Optional.empty();
        }
        PlumbingValues values = node.getBuilding() != null
                ? node.getBuilding()
                : (PlumbingValues) Projects.settings(project, Literals.PLUMBING_SETTINGS);
        if (node == values.getInlet() || node == values.getHeater()) {
            return Optional.of(node == values.getInlet() ? "inlet" : "heater");
        }
        if (node.getFixtures() != null) {
            return Optional.of("fixture");
        }
        return Optional.of("riser").filter(any -> viewpoint.isPlan() && viewpoint.hasRiser(node));
    }

    private static Text name(PipeSystem system) {
        return TableSchema.of(Literals.PLUMBING_PIPE)
                .column("system")
                .orElseThrow()
                .labelOf(system.getLiteral());
    }

    @Override
    public List<Chooser> choosers() {
        List<Option> systems = Stream.concat(
                        PipeSystem.VALUES.stream().map(Optional::of), Stream.of(Optional.<PipeSystem>empty()))
                .map(system -> new Option(
                        system.map(PlumbingField::name).orElse(TEXTS.text("allSystems")),
                        system.equals(viewpoint.system()),
                        (session, shell) -> viewpoint.show(system)))
                .toList();
        List<Chooser> choosers = new ArrayList<>(super.choosers());
        choosers.add(1, new Chooser(viewpoint.system().map(Pipework::mark).orElse(TEXTS.text("allSystems")), systems));
        return choosers;
    }

    private static Operation assigning(String key, BiConsumer<PlumbingValues, PlumbingNode> assign) {
        return new Operation(TEXTS.text(key), PlumbingNode.class::isInstance, (rows, edits) -> {
            PlumbingNode node = (PlumbingNode) rows.get(0);
            assign.accept(valuesOf(Optional.ofNullable(node.getBuilding()), edits), node);
        });
    }

    @Override
    public List<Operation> operations() {
        return List.of(
                assigning("makeInlet", PlumbingValues::setInlet), assigning("makeHeater", PlumbingValues::setHeater));
    }

    @Override
    Supplier<List<Optional<PipeSystem>>> askSystems(Form form) {
        Map<PipeSystem, Form.Value<Boolean>> ticks = new EnumMap<>(PipeSystem.class);
        PipeSystem.VALUES.forEach(system -> ticks.put(system, form.check(name(system), USUAL.contains(system))));
        return () -> ticks.entrySet().stream()
                .filter(tick -> tick.getValue().get())
                .map(tick -> Optional.of(tick.getKey()))
                .toList();
    }

    @Override
    List<Option> commands() {
        return List.of(
                command("fixtures", this::setFixtures),
                command("along", this::layAlong),
                command("users", this::setUsers),
                new Option(
                        TEXTS.text("orient"),
                        false,
                        (session, shell) -> session.edit(TEXTS.text("orient"), edits -> orient(session, edits))));
    }

    private Consumer<Edits> setFixtures(Session session, Form form) {
        List<PlumbingNode> nodes = selected(session, form, PlumbingNode.class, "needNodes");
        List<Fixture> known = session.snapshot().catalogue(Fixture.CATALOGUE);
        form.explain(Text.join(
                "\n",
                known.stream()
                        .map(fixture -> Text.join(" — ", List.of(Text.of(fixture.id()), Fixtures.name(fixture.id()))))
                        .toList()));
        Form.Value<String> cell = form.text(
                TEXTS.text("fixtures.list"),
                nodes.stream()
                        .map(PlumbingNode::getFixtures)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(FLAT));
        form.require(() -> isReadable(cell.get(), known), TEXTS.text("fixtures.bad"));
        return edits -> nodes.forEach(node -> node.setFixtures(cell.get().isEmpty() ? null : cell.get()));
    }

    private static boolean isReadable(String cell, List<Fixture> known) {
        PlumbingNode probe = BuildingFactory.eINSTANCE.createPlumbingNode();
        probe.setFixtures(cell);
        List<Fault> faults = new ArrayList<>();
        Fixtures.at(probe, known, faults);
        return faults.isEmpty();
    }

    private Consumer<Edits> layAlong(Session session, Form form) {
        List<PlumbingPipe> pipes = selected(session, form, PlumbingPipe.class, "needPipes");
        Supplier<List<Optional<PipeSystem>>> systems = askSystems(form);
        return edits -> {
            Fitter fitter = new Fitter(edits, rules.types());
            systems.get().forEach(system -> Directions.layAlong(fitter, pipes, system.orElseThrow()));
        };
    }

    private Consumer<Edits> setUsers(Session session, Form form) {
        Optional<Building> building = viewpoint.level().building();
        PlumbingValues now = building.isPresent()
                ? building.get()
                : (PlumbingValues) Projects.settings(session.project(), Literals.PLUMBING_SETTINGS);
        String usual = Objects.requireNonNullElse(now.getConsumer(), "flats_bath");
        Form.Value<String> consumer = form.choice(
                TEXTS.text("users.kind"),
                session.snapshot().catalogue(UserNorm.CATALOGUE).stream()
                        .map(UserNorm::id)
                        .sorted(Comparator.comparing(id -> !id.equals(usual)))
                        .toList(),
                Text::of);
        DoubleSupplier users = form.number(
                TEXTS.text("users.count"),
                now.getUsers() == null ? 100 : now.getUsers(),
                value -> value > 0,
                TEXTS.text("aboveZero"));
        DoubleSupplier headM = form.number(
                TEXTS.text("users.head"),
                now.getGuaranteedHeadM(),
                value -> value >= 0 && value <= 1000,
                TEXTS.text("metres"));
        return edits -> {
            PlumbingValues values = valuesOf(building, edits);
            values.setConsumer(consumer.get());
            values.setUsers(users.getAsDouble());
            values.setGuaranteedHeadM(headM.getAsDouble());
        };
    }

    private void orient(Session session, Edits edits) {
        List<PlumbingPipe> pipes = Projects.rows(edits.project(), PlumbingPipe.class).stream()
                .filter(pipe -> pipe.getFrom() != null && viewpoint.level().owns(pipe.getFrom()))
                .toList();
        new NetworkEdits(edits, session.schema(), rules)
                .reverse(Directions.againstTheFlow(
                        pipes, valuesOf(viewpoint.level().building(), edits)));
    }
}
