package org.hydraft.building.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.BuildingPackage;
import org.hydraft.building.model.systems.IndoorNode;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.ui.Viewpoint.Level;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** What the two editors of a building share: the choice of storey and view, and the commands that go through storeys. */
abstract class IndoorField implements NetworkField {
    static final Messages TEXTS = Messages.of(IndoorField.class);
    private static final int MOST_STOREYS = 200;

    final IndoorRules rules;
    final Viewpoint viewpoint;

    IndoorField(IndoorRules rules) {
        this.rules = rules;
        this.viewpoint = rules.viewpoint();
    }

    @Override
    public NetworkRules rules() {
        return rules;
    }

    /** Its own commands, after those on storeys. */
    abstract List<Option> commands();

    /** Asks which pipes a riser has. */
    abstract Supplier<List<Optional<PipeSystem>>> askSystems(Form form);

    @Override
    public List<Chooser> choosers() {
        List<Option> views = new ArrayList<>();
        views.add(new Option(
                TEXTS.text("axonometry"),
                !viewpoint.isPlan(),
                (session, shell) -> viewpoint.setAxonometric(viewpoint.isPlan())));
        for (Level level : viewpoint.levels()) {
            views.add(new Option(level.name(), viewpoint.isPlan() && level == viewpoint.level(), (session, shell) -> {
                viewpoint.show(level);
                viewpoint.setAxonometric(false);
            }));
        }
        List<Option> commands = new ArrayList<>(List.of(
                command("storeys", this::addStoreys),
                command("underlay", this::chooseUnderlay),
                command("riser", this::addRisers),
                command("repeat", this::repeat)));
        commands.addAll(commands());
        return List.of(
                new Chooser(viewpoint.isPlan() ? viewpoint.level().name() : TEXTS.text("axonometry"), views),
                new Chooser(TEXTS.text("build"), commands));
    }

    /** @param fill adds the fields to the dialog, and returns the edit that accepting it makes */
    Option command(String key, BiFunction<Session, Form, Consumer<Edits>> fill) {
        return new Option(TEXTS.text(key), false, (session, shell) -> {
            Form form = new Form(shell, TEXTS.text(key));
            form.explain(TEXTS.text(key + ".hint"));
            Consumer<Edits> change = fill.apply(session, form);
            if (form.ask()) {
                session.edit(language -> TEXTS.text(key).in(language).replace("…", ""), change);
            }
        });
    }

    <T> List<T> selected(Session session, Form form, Class<T> type, String otherwise) {
        List<T> rows = session.selectedRows().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
        form.require(() -> !rows.isEmpty(), TEXTS.text(otherwise));
        return rows;
    }

    static DoubleSupplier positive(Form form, String key, double initial) {
        return form.number(TEXTS.text(key), initial, value -> value > 0 && value <= 100, TEXTS.text("positive"));
    }

    /** The row of the building of a node, or else the settings. */
    static PlumbingValues valuesOf(Optional<Building> building, Edits edits) {
        return building.isPresent()
                ? building.get()
                : (PlumbingValues) edits.settings(BuildingPackage.Literals.PLUMBING_SETTINGS);
    }

    private List<Level> ownLevels() {
        return viewpoint.levels().stream()
                .filter(level -> level.building().equals(viewpoint.level().building()))
                .toList();
    }

    private Form.Value<Level> askHighest(Form form, String key) {
        List<Level> downwards = new ArrayList<>(ownLevels());
        Collections.reverse(downwards);
        form.require(() -> downwards.size() > 1, TEXTS.text("needStoreys"));
        return form.choice(TEXTS.text(key), downwards, Level::name);
    }

    private Consumer<Edits> addStoreys(Session session, Form form) {
        DoubleSupplier count = form.number(
                TEXTS.text("storeys.count"),
                9,
                value -> value >= 1 && value <= MOST_STOREYS && value == Math.rint(value),
                TEXTS.text("whole", MOST_STOREYS));
        DoubleSupplier heightM = positive(form, "storeys.height", 3);
        Form.Value<Boolean> basement = form.check(TEXTS.text("storeys.basement"), true);
        return edits -> Stacking.addStoreys(
                edits, viewpoint.level().building(), (int) count.getAsDouble(), heightM.getAsDouble(), basement.get());
    }

    private Consumer<Edits> chooseUnderlay(Session session, Form form) {
        List<Optional<Underlay>> offered = Stream.concat(
                        Projects.rows(session.project(), Underlay.class).stream()
                                .map(Optional::of),
                        Stream.of(Optional.<Underlay>empty()))
                .toList();
        Form.Value<Optional<Underlay>> chosen = form.choice(
                TEXTS.text("underlay.which"), offered, each -> each.map(row -> Text.of(String.valueOf(row.getId())))
                        .orElse(TEXTS.text("underlay.none")));
        Form.Value<Boolean> above = form.check(TEXTS.text("underlay.above"), false);
        Level level = viewpoint.level();
        form.require(
                () -> level.storey()
                        .filter(storey -> storey.eContainer() != null)
                        .isPresent(),
                TEXTS.text("needStoreys"));
        return edits -> level.storeys()
                .all()
                .subList(level.index(), above.get() ? level.storeys().all().size() : level.index() + 1)
                .forEach(storey -> chosen.get()
                        .ifPresentOrElse(
                                storey::setUnderlay, () -> storey.eUnset(BuildingPackage.Literals.STOREY__UNDERLAY)));
    }

    private Consumer<Edits> addRisers(Session session, Form form) {
        List<IndoorNode> nodes = selected(session, form, IndoorNode.class, "needNodes").stream()
                .filter(node -> rules.types().nodes().contains(node.eClass())
                        && viewpoint.level().owns(node))
                .toList();
        Form.Value<Level> lowest = form.choice(TEXTS.text("riser.from"), ownLevels(), Level::name);
        Form.Value<Level> highest = askHighest(form, "upTo");
        form.require(() -> lowest.get().index() < highest.get().index(), TEXTS.text("needHigher"));
        Supplier<List<Optional<PipeSystem>>> systems = askSystems(form);
        return edits -> {
            Fitter fitter = new Fitter(edits, rules.types());
            nodes.forEach(node -> Stacking.riser(fitter, node, lowest.get(), highest.get(), systems.get()));
        };
    }

    private Consumer<Edits> repeat(Session session, Form form) {
        Level typical = viewpoint.level();
        Form.Value<Level> last = askHighest(form, "upTo");
        form.require(() -> typical.index() < last.get().index(), TEXTS.text("needHigher"));
        return edits -> Stacking.repeat(new Fitter(edits, rules.types()), typical, last.get());
    }
}
