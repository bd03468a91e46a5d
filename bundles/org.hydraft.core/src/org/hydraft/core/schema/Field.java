package org.hydraft.core.schema;

import java.util.List;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** What one field of engineering, such as dams, adds to a project. The window groups tables by it. */
public record Field(
        Text label,
        List<TableSchema> tables,
        List<SettingsSchema> settings,
        List<Catalogue<?>> catalogues,
        String namespace) {
    /** Whether the project has a row or a setting of it. */
    public boolean isUsedIn(Project project) {
        return tables.stream()
                        .anyMatch(table -> !Projects.rows(project, table.name()).isEmpty())
                || settings.stream().flatMap(group -> group.columns().stream()).anyMatch(column -> Projects.settings(
                                project, column.owner())
                        .eIsSet(column.feature()));
    }

    /** Whether that class, such as the record of a result table, lies in the field's packages. */
    public boolean owns(Class<?> type) {
        return type.getName().startsWith(namespace + ".");
    }
}
