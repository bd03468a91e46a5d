package org.hydraft.core.schema;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.Settings;
import org.hydraft.model.project.Table;

/** Finds and adds the rows and settings of a project. Tables and settings objects are made on demand. */
public final class Projects {
    private Projects() {}

    public static Project create() {
        return ProjectFactory.eINSTANCE.createProject();
    }

    /** The rows of one table, as a view that cannot be changed. */
    public static List<Element> rows(Project project, String table) {
        return table(project, table)
                .map(found -> Collections.unmodifiableList(found.getRows()))
                .orElse(List.of());
    }

    /** The rows of that class, from all tables. */
    public static <T extends Element> List<T> rows(Project project, Class<T> type) {
        return project.getTables().stream()
                .filter(table -> !table.getRows().isEmpty()
                        && type.isInstance(table.getRows().get(0)))
                .flatMap(table -> table.getRows().stream())
                .map(type::cast)
                .toList();
    }

    /** Adds a row at the end of its table. */
    public static <T extends Element> T add(Project project, T row) {
        String name = TableSchema.of(row.eClass()).name();
        Table table = table(project, name).orElseGet(() -> {
            Table created = ProjectFactory.eINSTANCE.createTable();
            created.setName(name);
            project.getTables().add(created);
            return created;
        });
        table.getRows().add(row);
        return row;
    }

    private static Optional<Table> table(Project project, String name) {
        return project.getTables().stream()
                .filter(table -> table.getName().equals(name))
                .findFirst();
    }

    /** The project's settings of that class, else a detached object with the defaults. The project is not changed. */
    public static Settings settings(Project project, EClass type) {
        return project.getSettings().stream()
                .filter(settings -> settings.eClass() == type)
                .findFirst()
                .orElseGet(() -> (Settings) EcoreUtil.create(type));
    }

    /** The project's settings of that class, which are added to it if it has none. */
    public static Settings settingsToEdit(Project project, EClass type) {
        Settings settings = settings(project, type);
        if (settings.eContainer() == null) {
            project.getSettings().add(settings);
        }
        return settings;
    }
}
