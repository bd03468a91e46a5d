package org.hydraft.core.file;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** A format that converts units can make infinity of a huge number, which no table could show or save. */
final class Overflows {
    private Overflows() {}

    /** Empties each such cell, and makes it a fault of the reading. */
    static Reading refused(Reading reading, Schema schema) {
        List<Fault> faults = new ArrayList<>(reading.faults());
        Text message = Messages.of(Overflows.class).text("overflow");
        for (TableSchema table : schema.tables()) {
            for (Element row : Projects.rows(reading.project(), table.name())) {
                table.columns().stream()
                        .filter(column -> emptied(column, row))
                        .forEach(column -> faults.add(reading.locate(Fault.of(row, column.name(), message))));
            }
        }
        for (Column setting : schema.settings()) {
            if (emptied(setting, Projects.settings(reading.project(), setting.owner()))) {
                faults.add(reading.locate(Fault.of(ElementRef.setting(setting.key()), "", message)));
            }
        }
        return new Reading(reading.project(), faults, reading.warnings(), reading.origins());
    }

    private static boolean emptied(Column column, EObject row) {
        if (column.kind() != Column.Kind.NUMBER || !row.eIsSet(column.feature())) {
            return false;
        }
        Object value = row.eGet(column.feature());
        boolean overflows =
                value instanceof List<?> items ? items.stream().anyMatch(Overflows::isOverflow) : isOverflow(value);
        if (overflows) {
            column.set(row, null);
        }
        return overflows;
    }

    private static boolean isOverflow(Object value) {
        return value instanceof Double number && !Double.isFinite(number);
    }
}
