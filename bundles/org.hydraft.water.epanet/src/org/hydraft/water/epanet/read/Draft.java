package org.hydraft.water.epanet.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.Table;
import org.hydraft.water.model.network.InpLine;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.model.operation.InpUnits;

/** The project as it is being read, and what is wrong with its file. */
final class Draft {
    final Project project = Projects.create();
    final RunSettings run = (RunSettings) Projects.settingsToEdit(project, WaterPackage.Literals.RUN_SETTINGS);
    final Sections sections;
    final Map<String, WaterNode> nodes = new LinkedHashMap<>();
    final Map<String, WaterLink> links = new LinkedHashMap<>();
    final Map<String, TimePattern> patterns = new HashMap<>();

    /** Tanks and reservoirs. */
    final Set<WaterNode> sources = new HashSet<>();

    private final String file;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();
    private final Map<ElementRef, Origin> origins = new HashMap<>();
    private final Map<EClass, List<Element>> tables = new LinkedHashMap<>();

    Draft(String file, Sections sections) {
        this.file = file;
        this.sections = sections;
    }

    /** Once the options are read. */
    InpUnits units() {
        return InpUnits.of(run);
    }

    /** A line that cannot be taken becomes a fault, and the rest are still read. */
    void each(String section, Consumer<Line> reader) {
        for (Line line : sections.of(section)) {
            try {
                reader.accept(line);
            } catch (Line.Bad bad) {
                faults.add(Fault.inFile(
                        file,
                        line.number(),
                        Line.TEXTS.text("inSection", section, line.fields().get(0), bad.reason)));
            }
        }
    }

    <T extends Element> T add(T row, String id, Line line) {
        row.setId(id);
        tables.computeIfAbsent(row.eClass(), type -> new ArrayList<>()).add(row);
        origins.put(new ElementRef(TableSchema.of(row.eClass()).name(), id), new Origin(file, line.number()));
        return row;
    }

    /** With the next number as its id. */
    <T extends Element> T add(T row, Line line) {
        return add(
                row,
                Integer.toString(tables.getOrDefault(row.eClass(), List.of()).size() + 1),
                line);
    }

    /** Takes the id of the line in a name space. */
    <T extends Element> T define(T row, Map<String, ? super T> names, Line line) {
        String id = line.field(0);
        if (names.containsKey(id)) {
            throw new Line.Bad("duplicate", id);
        }
        names.put(id, row);
        return add(row, id, line);
    }

    void keep(String section, Line line) {
        InpLine kept = add(WaterFactory.eINSTANCE.createInpLine(), line);
        kept.setSection(section);
        kept.setText(line.text().strip());
    }

    WaterNode node(Line line, int field) {
        return find(nodes, line.field(field), "noNode");
    }

    WaterLink link(Line line, int field) {
        return find(links, line.field(field), "noLink");
    }

    @Nullable
    TimePattern pattern(Line line, int field) {
        return line.has(field) ? find(patterns, line.field(field), "noPattern") : null;
    }

    static <T> T find(Map<String, T> names, String id, String complaint) {
        if (!names.containsKey(id)) {
            throw new Line.Bad(complaint, id);
        }
        return names.get(id);
    }

    static @Nullable String noteOf(Line line) {
        return line.comment().isEmpty() ? null : line.comment();
    }

    void warn(int line, String key, Object... arguments) {
        warnings.add(Fault.inFile(file, line, Line.TEXTS.text(key, arguments)));
    }

    Reading finish() {
        tables.forEach((type, rows) -> {
            Table table = ProjectFactory.eINSTANCE.createTable();
            table.setName(TableSchema.of(type).name());
            ((InternalEList<Element>) table.getRows()).addAllUnique(rows);
            project.getTables().add(table);
        });
        faults.sort(Comparator.comparingInt(fault -> fault.origin().row()));
        // What follows from a line that could not be read would only bury the cause.
        Refusal.ifAny(faults);
        return new Reading(project, faults, warnings, origins);
    }
}
