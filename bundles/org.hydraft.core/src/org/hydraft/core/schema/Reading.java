package org.hydraft.core.schema;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.fault.Refusal;
import org.hydraft.model.project.Project;

/**
 * What was read from a file.
 *
 * @param faults what the model could not take; the project is not whole unless there is none
 * @param warnings what was kept but is not understood
 */
public record Reading(Project project, List<Fault> faults, List<Fault> warnings, Map<ElementRef, Origin> origins) {
    /** @throws Refusal if something could not be taken */
    public Project wholeProject() {
        Refusal.ifAny(faults);
        return project;
    }

    /** Its own faults, and those that validation finds in the cells that could be read, by file and row. */
    public List<Fault> withFaultsOf(Snapshot snapshot) {
        Set<List<Object>> unread = faults.stream()
                .map(fault -> List.<Object>of(fault.element(), fault.column()))
                .collect(Collectors.toSet());
        Stream<Fault> invalid = Validator.faultsOf(snapshot).stream()
                .filter(fault -> !unread.contains(List.<Object>of(fault.element(), fault.column())));
        return Stream.concat(faults.stream(), invalid.map(this::locate))
                .sorted(Comparator.comparing((Fault fault) -> fault.origin().file())
                        .thenComparing(fault -> fault.origin().row()))
                .toList();
    }

    /** The same fault, with the file and row of its element. */
    public Fault locate(Fault fault) {
        if (!fault.origin().file().isEmpty()) {
            return fault;
        }
        Origin table =
                origins.getOrDefault(ElementRef.wholeTable(fault.element().table()), Origin.UNKNOWN);
        return fault.at(
                fault.element().id().isEmpty()
                        ? new Origin(table.file(), fault.origin().row())
                        : origins.getOrDefault(fault.element(), table));
    }
}
