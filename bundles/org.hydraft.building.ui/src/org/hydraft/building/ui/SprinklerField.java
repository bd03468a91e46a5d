package org.hydraft.building.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.building.model.sprinklers.ChainStep;
import org.hydraft.building.model.sprinklers.HeadAtNode;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.systems.BuildingFactory;
import org.hydraft.building.model.systems.BuildingPackage.Literals;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.Room;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Results;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.ResultStyle;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** What sprinklers add to the editor kit. */
final class SprinklerField extends IndoorField implements ResultStyle {
    private static final String FLOW = "sprinkler_pipe_results.flow_lps";
    private static final double USUAL_K = 0.45;
    private static final int MOST_HEADS = 20_000;

    SprinklerField() {
        super(IndoorRules.ofSprinklers());
    }

    @Override
    public List<Kind> kinds() {
        return List.of(
                Kind.of(Literals.SPRINKLER_PIPE, TEXTS, "pipe"),
                Kind.of(Literals.SPRINKLER_NODE, TEXTS, "node"),
                Kind.of(Literals.ROOM, TEXTS, "room"));
    }

    @Override
    public ResultStyle style() {
        return this;
    }

    @Override
    public Look look() {
        return new Look(
                "sprinkler_pipe_results.velocity_mps",
                "sprinkler_nodes.k_factor",
                List.of("sprinkler_pipes.diameter_mm", FLOW, "sprinkler_head_results.margin_m"));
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
        return results.results(SectionResult.TABLE).stream()
                .max(Comparator.comparingDouble(SectionResult::inletHeadM))
                .map(section -> new Decisive(
                        new ElementRef(HeadAtNode.TABLE.about(), section.dictatingNode()),
                        TEXTS.text("dictatingHead")));
    }

    @Override
    public List<ElementRef> decisivePath(Results results, String caseId) {
        return results.results(ChainStep.TABLE).stream()
                .filter(ChainStep::dictating)
                .map(step -> new ElementRef(ChainStep.TABLE.about(), step.id()))
                .toList();
    }

    @Override
    public Optional<String> iconOf(Element element) {
        if (element instanceof SprinklerNode node
                && EcoreUtil.getRootContainer(node) instanceof Project project
                && sectionsOf(project).anyMatch(section -> section.getInlet() == node)) {
            return Optional.of("inlet");
        }
        return element instanceof SprinklerNode node
                        && viewpoint.isPlan()
                        && node.getKFactor() == null
                        && viewpoint.hasRiser(node)
                ? Optional.of("riser")
                : Optional.empty();
    }

    private static Stream<SprinklerValues> sectionsOf(Project project) {
        return Stream.concat(
                        Stream.of(Projects.settings(project, Literals.SPRINKLER_SETTINGS)),
                        NetworkTypes.rows(project, Literals.SPRINKLER_SECTION).stream())
                .map(SprinklerValues.class::cast);
    }

    private static Operation onNodes(
            String key, Predicate<SprinklerNode> appliesTo, BiConsumer<SprinklerNode, Edits> change) {
        return new Operation(
                TEXTS.text(key),
                row -> row instanceof SprinklerNode node && appliesTo.test(node),
                (rows, edits) -> rows.forEach(row -> change.accept((SprinklerNode) row, edits)));
    }

    @Override
    public List<Operation> operations() {
        return List.of(
                onNodes("makeInlet", node -> node.getKFactor() == null, (node, edits) -> ((SprinklerValues)
                                edits.settings(Literals.SPRINKLER_SETTINGS))
                        .setInlet(node)),
                onNodes("makeSection", node -> node.getKFactor() == null, (node, edits) -> edits.add(
                                BuildingFactory.eINSTANCE.createSprinklerSection())
                        .setInlet(node)),
                onNodes(
                        "makeHeads",
                        node -> node.getKFactor() == null,
                        (node, edits) -> node.setKFactor(lastK(edits.project()))),
                onNodes("makeJunctions", node -> node.getKFactor() != null, (node, edits) -> node.setKFactor(null)),
                onNodes("open", node -> node.getKFactor() != null && !node.isOpen(), (node, edits) -> node.unsetOpen()),
                onNodes(
                        "shut",
                        node -> node.getKFactor() != null && node.isOpen(),
                        (node, edits) -> node.setOpen(false)));
    }

    private static double lastK(Project project) {
        return Projects.rows(project, SprinklerNode.class).stream()
                .map(SprinklerNode::getKFactor)
                .filter(Objects::nonNull)
                .reduce((first, later) -> later)
                .orElse(USUAL_K);
    }

    @Override
    Supplier<List<Optional<PipeSystem>>> askSystems(Form form) {
        return () -> List.of(Optional.empty());
    }

    @Override
    List<Option> commands() {
        return List.of(command("fill", this::fill));
    }

    private Consumer<Edits> fill(Session session, Form form) {
        List<List<PlanPoint>> rooms = selected(session, form, Room.class, "needRooms").stream()
                .filter(room -> room.getOutline() != null)
                .map(room -> room.getOutline().points())
                .filter(corners -> corners.size() > 2)
                .toList();
        DoubleSupplier alongM = positive(form, "fill.along", 3);
        DoubleSupplier acrossM = positive(form, "fill.across", 4);
        DoubleSupplier k = positive(form, "fill.k", lastK(session.project()));
        DoubleSupplier elevationM = form.number(
                TEXTS.text("fill.elevation"),
                viewpoint.pipeElevationM(),
                value -> Math.abs(value) <= 1000,
                TEXTS.text("metres"));
        Form.Value<Boolean> looped = form.check(TEXTS.text("fill.looped"), false);
        Supplier<HeadGrid> grid =
                () -> new HeadGrid(alongM.getAsDouble(), acrossM.getAsDouble(), k.getAsDouble(), looped.get());
        form.require(
                () -> rooms.stream().mapToDouble(grid.get()::count).sum() <= MOST_HEADS,
                TEXTS.text("tooManyHeads", MOST_HEADS));
        return edits -> {
            Fitter fitter = new Fitter(edits, rules.types());
            rooms.forEach(corners ->
                    grid.get().fill(fitter, corners, viewpoint.level().building(), elevationM.getAsDouble()));
        };
    }
}
