package org.hydraft.building.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.building.model.Axonometry;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.BuildingPackage;
import org.hydraft.building.model.systems.IndoorNode;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.Room;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.SpatialNode;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Outlook;

/** The storey that an editor shows in plan, or the building that it shows in axonometry. */
final class Viewpoint implements Outlook {
    private static final double DEFAULT_HEIGHT_M = 3;
    /** Pipes are drawn this far over the floor, and sprinklers as far under the ceiling. */
    private static final double CLEARANCE_M = 0.3;

    /** A storey of a building. A building without storeys has one level, which shows it all. */
    record Level(Optional<Building> building, Storeys storeys, int index) {
        Optional<Storey> storey() {
            return storeys.all().stream().skip(index).findFirst();
        }

        List<String> key() {
            return List.of(
                    building.map(Element::getId).orElse(""),
                    storey().map(Element::getId).orElse(""));
        }

        double floorM() {
            return storey().map(Storey::getLevelM).orElse(0.0);
        }

        boolean owns(IndoorNode node) {
            return Optional.ofNullable(node.getBuilding()).equals(building);
        }

        boolean holds(IndoorNode node) {
            return owns(node) && storeys.indexOf(node) == index;
        }

        Text name() {
            Text storey = storey().map(known -> IndoorField.TEXTS.text("storey", known.getId()))
                    .orElse(IndoorField.TEXTS.text("noStoreys"));
            return building.map(known -> Text.join(": ", List.of(Text.of(String.valueOf(known.getId())), storey)))
                    .orElse(storey);
        }
    }

    private final EClass nodeType;
    private List<Level> levels = List.of(new Level(Optional.empty(), Storeys.of(List.of(), null), 0));
    private Level level = levels.get(0);
    private Set<Underlay> claimed = Set.of();
    private List<Link<?>> risers = List.of();
    private double lastYM;
    private boolean isAxonometric;
    private boolean isFresh = true;
    private Optional<PipeSystem> system = Optional.empty();

    Viewpoint(EClass nodeType) {
        this.nodeType = nodeType;
    }

    private boolean isPlumbing() {
        return nodeType == BuildingPackage.Literals.PLUMBING_NODE;
    }

    @Override
    public void follow(Project project) {
        List<IndoorNode> nodes = NetworkTypes.rows(project, nodeType).stream()
                .map(IndoorNode.class::cast)
                .toList();
        List<Storey> rows = Projects.rows(project, Storey.class);
        List<Level> found = new ArrayList<>();
        List<Optional<Building>> buildings = new ArrayList<>(Projects.rows(project, Building.class).stream()
                .map(Optional::of)
                .toList());
        boolean soleIsUsed = nodes.stream().anyMatch(node -> node.getBuilding() == null)
                || rows.stream().anyMatch(storey -> storey.getBuilding() == null);
        buildings.add(soleIsUsed ? 0 : buildings.size(), Optional.empty());
        for (Optional<Building> building : buildings) {
            Storeys storeys = Storeys.of(rows, building.isPresent() ? building.get() : project)
                    .orImpliedBy(nodes.stream()
                            .filter(node -> isPlumbing()
                                    && Optional.ofNullable(node.getBuilding()).equals(building))
                            .toList());
            IntStream.range(0, Math.max(1, storeys.all().size()))
                    .forEach(index -> found.add(new Level(building, storeys, index)));
        }
        levels = found;
        level = found.stream()
                .filter(each -> each.key().equals(level.key()))
                .findFirst()
                .or(() -> found.stream()
                        .filter(each -> each.building().equals(level.building()) && each.floorM() >= 0)
                        .findFirst())
                .orElse(found.get(0));
        claimed =
                rows.stream().map(Storey::getUnderlay).filter(Objects::nonNull).collect(Collectors.toSet());
        risers = risersOf(project);
        lastYM = nodes.isEmpty() ? 0 : nodes.get(nodes.size() - 1).getYM();
        if (isFresh && !nodes.isEmpty()) {
            startAt(nodes);
        }
        isFresh = false;
    }

    /** The storey with most nodes, the lowest of equals. */
    private void startAt(List<IndoorNode> nodes) {
        level = levels.stream()
                .max(Comparator.comparingLong(
                        each -> nodes.stream().filter(each::holds).count()))
                .orElse(level);
    }

    private static boolean isPlumb(Link<?> link) {
        return link.getFrom() != null
                && link.getTo() != null
                && Polyline.of(link).lengthM() <= NetworkEdits.TOUCH_M;
    }

    List<Level> levels() {
        return levels;
    }

    Level level() {
        return level;
    }

    void show(Level other) {
        level = other;
    }

    void setAxonometric(boolean wanted) {
        isAxonometric = wanted;
    }

    /** Empty for all of them. */
    Optional<PipeSystem> system() {
        return system;
    }

    void show(Optional<PipeSystem> other) {
        system = other;
    }

    boolean hasRiser(Node node) {
        return risers.stream().anyMatch(riser -> riser.getFrom() == node || riser.getTo() == node);
    }

    @Override
    public boolean isPlan() {
        return !isAxonometric;
    }

    @Override
    public boolean shows(Element element) {
        if (element instanceof IndoorNode node) {
            return isAxonometric ? level.owns(node) : level.holds(node);
        }
        return element instanceof Link<?> link ? showsLink(link) : isPlan() && liesUnder(element);
    }

    private boolean showsLink(Link<?> link) {
        boolean ofSystem = !(link instanceof PlumbingPipe pipe)
                || system.map(wanted -> wanted == pipe.getSystem()).orElse(true);
        return ofSystem
                && link.getFrom() != null
                && link.getTo() != null
                && (shows(link.getFrom()) || shows(link.getTo()))
                && (isAxonometric || !isPlumb(link));
    }

    /** A storey without an underlay of its own shows those of no storey. */
    private boolean liesUnder(Element element) {
        if (element instanceof Room room) {
            return room.getStorey() == null || level.storey().equals(Optional.of(room.getStorey()));
        }
        return level.storey()
                .flatMap(storey -> Optional.ofNullable(storey.getUnderlay()))
                .map(own -> own == element)
                .orElse(!claimed.contains(element));
    }

    @Override
    public PlanPoint at(Node node) {
        return isAxonometric ? Axonometry.of((SpatialNode) node) : PlanPoint.of(node);
    }

    @Override
    public List<PlanPoint> course(Link<?> link) {
        return isAxonometric ? Axonometry.course(link) : Polyline.of(link).points();
    }

    /** Where pipes are drawn on this storey. */
    double pipeElevationM() {
        return Geometry.toMm(level.floorM()
                + (isPlumbing()
                        ? CLEARANCE_M
                        : level.storey().map(Storey::getHeightM).orElse(DEFAULT_HEIGHT_M) - CLEARANCE_M));
    }

    /** In plan a riser moves as a whole. In axonometry a node keeps its y, and so moves along x and in height. */
    @Override
    public void place(Node placed, PlanPoint point) {
        IndoorNode node = (IndoorNode) placed;
        boolean isNew = node.eContainer() == null;
        if (isNew) {
            level.building()
                    .ifPresentOrElse(
                            node::setBuilding, () -> node.eUnset(BuildingPackage.Literals.INDOOR_NODE__BUILDING));
        }
        if (isAxonometric) {
            node.setYM(node.isSetYM() ? node.getYM() : lastYM);
            node.setXM(Geometry.toMm(point.xM() - Axonometry.DEPTH * node.getYM()));
            node.setElevationM(Geometry.toMm(point.yM() - Axonometry.DEPTH * node.getYM()));
            return;
        }
        if (isNew) {
            node.setElevationM(node.isSetElevationM() ? pastedElevationM(node) : pipeElevationM());
        }
        column(node).forEach(each -> Outlook.super.place(each, point));
    }

    /** A copy from another storey keeps its height over the floor. */
    private double pastedElevationM(IndoorNode node) {
        return Geometry.toMm(node.getElevationM()
                + level.floorM()
                - new Level(level.building(), level.storeys(), level.storeys().indexOf(node)).floorM());
    }

    private List<Node> column(Node node) {
        List<Node> column = new ArrayList<>(List.of(node));
        for (int i = 0; i < column.size(); i++) {
            Node reached = column.get(i);
            risers.stream()
                    .filter(riser -> riser.getFrom() == reached || riser.getTo() == reached)
                    .<Node>map(riser -> riser.getFrom() == reached ? riser.getTo() : riser.getFrom())
                    .filter(other -> !column.contains(other))
                    .forEach(column::add);
        }
        return column;
    }

    private List<Link<?>> risersOf(Project project) {
        return NetworkTypes.rows(
                        project,
                        isPlumbing() ? BuildingPackage.Literals.PLUMBING_PIPE : BuildingPackage.Literals.SPRINKLER_PIPE)
                .stream()
                .<Link<?>>map(row -> (Link<?>) row)
                .filter(Viewpoint::isPlumb)
                .toList();
    }
}
