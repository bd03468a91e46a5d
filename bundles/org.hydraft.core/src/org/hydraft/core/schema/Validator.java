package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.GroundNode;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Settings;
import org.hydraft.model.project.TerrainPoint;

/** Holds a project to what its metamodels say. Rules of engineering are the solvers' to check. */
public final class Validator {
    private static final Messages TEXTS = Messages.of(Validator.class);

    private final Snapshot snapshot;
    private final List<Fault> faults = new ArrayList<>();
    private final Map<Column, List<String>> allowed = new HashMap<>();

    private Validator(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    public static List<Fault> faultsOf(Snapshot snapshot) {
        Validator validator = new Validator(snapshot);
        for (Column setting : snapshot.schema().settings()) {
            Settings owner = Projects.settings(snapshot.project(), setting.owner());
            validator
                    .cellFault(setting, owner)
                    .ifPresent(text -> validator.faults.add(Fault.of(ElementRef.setting(setting.key()), "", text)));
        }
        snapshot.schema().tables().forEach(validator::check);
        return List.copyOf(validator.faults);
    }

    private void check(TableSchema table) {
        Set<String> ids = new HashSet<>();
        int count = 0;
        int maxRows = table.maxRows();
        Optional<String> idOf = table.idOf();
        for (Element row : Projects.rows(snapshot.project(), table.name())) {
            for (Column column : table.columns()) {
                cellFault(column, row).ifPresent(text -> faults.add(Fault.of(row, column.name(), text)));
            }
            if (row.getId() != null && !ids.add(row.getId())) {
                faults.add(Fault.of(row, "id", TEXTS.text("fault.duplicateId", row.getId())));
            }
            if (++count > maxRows) {
                faults.add(Fault.of(row, "", TEXTS.text("fault.tooManyRows", table.maxRows())));
            }
            idOf.ifPresent(other -> checkIdOf(row, other));
            checkGeometry(row);
        }
    }

    private void checkIdOf(Element row, String table) {
        if (row.getId() != null
                && snapshot.find(new ElementRef(table, row.getId())).isEmpty()) {
            faults.add(Fault.of(row, "id", TEXTS.text("fault.noSuchRow", row.getId(), table)));
        }
    }

    private Optional<Text> cellFault(Column column, EObject row) {
        if (!row.eIsSet(column.feature())) {
            return column.isRequired() ? Optional.of(TEXTS.text("fault.required")) : Optional.empty();
        }
        if (column.choicesPoint().isPresent()) {
            List<String> values = allowed.computeIfAbsent(column, this::allowedValues);
            return Optional.of(column.text(row))
                    .filter(text -> !values.contains(text))
                    .map(text -> TEXTS.text("fault.notInstalled", text, values));
        }
        if (column.catalogueColumn().isPresent()) {
            List<String> values = allowed.computeIfAbsent(column, this::allowedValues);
            String text = column.text(row);
            if (!values.isEmpty() && !values.contains(text)) {
                String catalogue = column.catalogueColumn().orElseThrow().split("\\.")[0];
                return Optional.of(TEXTS.text("fault.notInCatalogue", text, catalogue, values));
            }
        }
        return row.eGet(column.feature()) instanceof Number number
                ? column.range().fault(number.doubleValue())
                : Optional.empty();
    }

    private List<String> allowedValues(Column column) {
        try {
            return snapshot.choices(column);
        } catch (Refusal brokenCatalogue) {
            faults.addAll(brokenCatalogue.faults());
            return List.of();
        }
    }

    private void checkGeometry(Element row) {
        if (row instanceof GroundNode node
                && snapshot.survey().findGroundM(node).isEmpty()) {
            boolean hasTerrain = !snapshot.rows(TerrainPoint.class).isEmpty();
            faults.add(Fault.of(row, "ground_m", TEXTS.text(hasTerrain ? "fault.offTerrain" : "fault.noGround")));
        }
        if (row instanceof Link<?> link && link.getFrom() != null && link.getTo() != null) {
            if (link.getFrom() == link.getTo()) {
                faults.add(Fault.of(
                        row, "to", TEXTS.text("fault.sameEnds", link.getTo().getId())));
            } else if (link.getLengthM() == null && snapshot.survey().lengthM(link) == 0) {
                faults.add(Fault.of(row, "length_m", TEXTS.text("fault.noLength")));
            }
        }
    }
}
