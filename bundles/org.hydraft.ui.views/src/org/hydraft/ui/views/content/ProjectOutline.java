package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Field;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** The project as a tree: its inputs, settings, catalogues and results. */
public final class ProjectOutline {
    private static final Messages TEXTS = Messages.of(ProjectOutline.class);
    private static final int MOST_ELEMENTS = 300;

    /** What a branch stands for. */
    public enum Kind {
        FOLDER,
        INPUT,
        ELEMENT,
        /** The elements of a long table that are not listed. */
        MORE,
        SETTINGS,
        CATALOGUE,
        RESULT
    }

    /** @param target the table, the element, or the first of a group of settings; for a folder, its key as the id */
    public record Branch(Kind kind, ElementRef target) {
        static Branch ofTable(Kind kind, String table) {
            return new Branch(kind, ElementRef.wholeTable(table));
        }
    }

    private final ProjectState state;
    private final Set<String> faultyTables;

    public ProjectOutline(ProjectState state) {
        this.state = state;
        this.faultyTables = state.figures().faults().stream()
                .map(fault -> fault.element().table())
                .collect(Collectors.toSet());
    }

    public static Branch folder(String key) {
        return new Branch(Kind.FOLDER, new ElementRef("", key));
    }

    public List<Branch> roots() {
        return Stream.of("inputs", "settings", "catalogues", "results")
                .map(ProjectOutline::folder)
                .toList();
    }

    public List<Branch> children(Branch parent) {
        if (parent.kind() == Kind.INPUT) {
            List<Element> rows = Projects.rows(state.project(), parent.target().table());
            Stream<Branch> listed =
                    rows.stream().limit(MOST_ELEMENTS).map(row -> new Branch(Kind.ELEMENT, ElementRef.of(row)));
            return (rows.size() > MOST_ELEMENTS
                            ? Stream.concat(listed, Stream.of(new Branch(Kind.MORE, parent.target())))
                            : listed)
                    .toList();
        }
        return parent.kind() == Kind.FOLDER ? inFolder(parent.target().id()).toList() : List.of();
    }

    /** A field has a folder of its own, under the key {@code inputs/0}. What all fields share, such as the terrain, follows those. */
    private Stream<Branch> inFolder(String key) {
        String[] path = key.split("/");
        if (path.length > 1) {
            Field field = fieldOf(key);
            return contents(path[0], owns -> owns.test(field));
        }
        List<Field> fields = state.schema().fields();
        if (key.equals("settings")) {
            return state.schema().settingsGroups().stream()
                    .flatMap(group -> group.columns().stream().limit(1))
                    .map(first -> new Branch(Kind.SETTINGS, ElementRef.setting(first.key())));
        }
        return Stream.concat(
                fields.stream().map(field -> folder(key, field)).filter(folder -> !children(folder)
                        .isEmpty()),
                contents(key, owns -> fields.stream().noneMatch(owns)));
    }

    /** @param wanted picks a table by the test of whether a field owns it */
    private Stream<Branch> contents(String root, Predicate<Predicate<Field>> wanted) {
        return switch (root) {
            case "inputs" ->
                state.schema().tables().stream()
                        .filter(table -> wanted.test(field -> field.tables().contains(table)))
                        .map(table -> Branch.ofTable(Kind.INPUT, table.name()));
            case "catalogues" ->
                state.schema().catalogues().stream()
                        .filter(catalogue ->
                                wanted.test(field -> field.catalogues().contains(catalogue)))
                        .map(catalogue -> Branch.ofTable(Kind.CATALOGUE, catalogue.name()));
            default ->
                state.figures().tables().stream()
                        .filter(table -> wanted.test(field -> field.owns(table.rowType())))
                        .map(table -> Branch.ofTable(Kind.RESULT, table.name()));
        };
    }

    private Branch folder(String root, Field field) {
        return folder(root + "/" + state.schema().fields().indexOf(field));
    }

    private Field fieldOf(String key) {
        return state.schema().fields().get(Integer.parseInt(key.split("/")[1]));
    }

    /** The folders that should be open: the inputs of the fields in use, and the results once there are any. */
    public List<Branch> foldersInUse() {
        List<Branch> open = new ArrayList<>(List.of(folder("inputs")));
        state.schema().fieldsOf(state.project()).forEach(field -> open.add(folder("inputs", field)));
        List<Branch> results = children(folder("results"));
        if (!results.isEmpty()) {
            open.add(folder("results"));
            open.addAll(results.subList(0, 1));
        }
        return open;
    }

    public Text label(Branch branch) {
        ElementRef target = branch.target();
        return switch (branch.kind()) {
            case FOLDER ->
                target.id().contains("/") ? fieldOf(target.id()).label() : TEXTS.text("folder." + target.id());
            case ELEMENT -> Text.of(target.id());
            case MORE -> TEXTS.text("moreElements", rowCount(branch) - MOST_ELEMENTS);
            case SETTINGS -> groupOf(target).map(SettingsSchema::label).orElse(Text.EMPTY);
            default -> ElementNames.ofTable(state, target.table());
        };
    }

    /** A few words after the label: a count, or whose catalogue it is. */
    public Text remark(Branch branch) {
        if (branch.kind() == Kind.INPUT && rowCount(branch) > 0) {
            return Text.of(String.valueOf(rowCount(branch)));
        }
        return isOverridden(branch) ? TEXTS.text("ownCatalogue") : Text.EMPTY;
    }

    private int rowCount(Branch branch) {
        return Projects.rows(state.project(), branch.target().table()).size();
    }

    public boolean isOverridden(Branch branch) {
        return state.schema()
                .catalogue(branch.target().table())
                .flatMap(catalogue -> CatalogueTable.own(state.project(), catalogue))
                .isPresent();
    }

    public Cell.Look lookOf(Branch branch) {
        if (branch.target().id().isEmpty()
                && faultyTables.contains(branch.target().table())) {
            return Cell.Look.FAULTY;
        }
        return branch.kind() == Kind.INPUT && rowCount(branch) == 0 ? Cell.Look.DEFAULT : Cell.Look.GIVEN;
    }

    /** All that the tree shows. Most edits leave it equal, and the tree need not be drawn again. */
    public List<Object> appearance() {
        List<Object> all = new ArrayList<>();
        roots().stream()
                .flatMap(root -> children(root).stream())
                .flatMap(branch -> branch.kind() == Kind.FOLDER ? children(branch).stream() : Stream.of(branch))
                .forEach(branch -> all.addAll(
                        List.of(branch, remark(branch).in(state.language()), lookOf(branch), children(branch))));
        return all;
    }

    /** The branch of an element, or of the group of a setting. */
    public Branch branchOf(ElementRef element) {
        return groupOf(element)
                .map(group -> new Branch(
                        Kind.SETTINGS, ElementRef.setting(group.columns().get(0).key())))
                .orElse(new Branch(Kind.ELEMENT, element));
    }

    private Optional<SettingsSchema> groupOf(ElementRef setting) {
        return state.schema().settingsGroups().stream()
                .filter(group -> setting.table().equals(ElementRef.SETTINGS))
                .filter(group -> group.columns().stream()
                        .anyMatch(column -> ElementRef.setting(column.key()).equals(setting)))
                .findFirst();
    }
}
