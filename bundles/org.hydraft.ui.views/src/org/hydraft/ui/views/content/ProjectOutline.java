package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.ProjectPackage;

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

    /** The tables of the fields that have a network come first, and those of the base, such as the terrain, last. */
    private Stream<Branch> inFolder(String key) {
        Schema schema = state.schema();
        return switch (key) {
            case "inputs" ->
                schema.tables().stream()
                        .sorted(Comparator.comparingInt(
                                table -> rankOf(table.rowClass().getEPackage())))
                        .map(table -> Branch.ofTable(Kind.INPUT, table.name()));
            case "settings" ->
                schema.settingsGroups().stream()
                        .flatMap(group -> group.columns().stream().limit(1))
                        .map(first -> new Branch(Kind.SETTINGS, ElementRef.setting(first.key())));
            case "catalogues" ->
                schema.catalogues().stream().map(catalogue -> Branch.ofTable(Kind.CATALOGUE, catalogue.name()));
            default -> state.figures().tables().stream().map(table -> Branch.ofTable(Kind.RESULT, table.name()));
        };
    }

    private int rankOf(EPackage metamodel) {
        if (metamodel == ProjectPackage.eINSTANCE) {
            return 2;
        }
        return state.schema().tablesOf(Node.class).stream()
                        .anyMatch(table -> table.rowClass().getEPackage() == metamodel)
                ? 0
                : 1;
    }

    public Text label(Branch branch) {
        ElementRef target = branch.target();
        return switch (branch.kind()) {
            case FOLDER -> TEXTS.text("folder." + target.id());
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
