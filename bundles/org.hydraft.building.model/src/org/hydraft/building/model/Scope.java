package org.hydraft.building.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.PlumbingSettings;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.SprinklerSection;
import org.hydraft.building.model.systems.SprinklerSettings;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/**
 * A building or a sprinkler section with its values: the settings themselves, or a row whose empty cells take them.
 *
 * @param owner the row, or the settings
 * @param values a detached copy
 */
public record Scope<V extends EObject>(String id, EObject owner, V values) {
    /** The ids under which the building and the section of the settings have their results. */
    public static final String SOLE_BUILDING = "building";

    public static final String SOLE_SECTION = "system";

    /** What belongs to one building or section alone, and so is never taken from the settings. */
    private static final Set<String> OWN = Set.of(
            "inlet",
            "heater",
            "users",
            "waterNode",
            "manhole",
            "zeroLevelM",
            "roofLevelM",
            "volumeM3",
            "storedHeatMj",
            "pumpFlowM3ph");

    /** That of the settings first, even if nothing is in it. */
    public static List<Scope<PlumbingValues>> buildings(Inputs inputs) {
        return all(
                SOLE_BUILDING,
                inputs.settings(PlumbingSettings.class),
                inputs.rows(Building.class),
                PlumbingValues.class);
    }

    /** That of the settings first, even if it has no inlet. */
    public static List<Scope<SprinklerValues>> sections(Inputs inputs) {
        return all(
                SOLE_SECTION,
                inputs.settings(SprinklerSettings.class),
                inputs.rows(SprinklerSection.class),
                SprinklerValues.class);
    }

    private static <V extends EObject> List<Scope<V>> all(
            String soleId, EObject settings, List<? extends Element> rows, Class<V> type) {
        List<Scope<V>> all = new ArrayList<>(List.of(new Scope<>(soleId, settings, type.cast(settings))));
        for (Element row : rows) {
            EObject values = EcoreUtil.copy(row);
            settings.eClass().getEAllStructuralFeatures().stream()
                    .filter(feature ->
                            !OWN.contains(feature.getName()) && settings.eIsSet(feature) && !row.eIsSet(feature))
                    .forEach(feature -> values.eSet(feature, settings.eGet(feature)));
            all.add(new Scope<>(row.getId(), row, type.cast(values)));
        }
        return all;
    }

    public boolean isSole() {
        return !(owner instanceof Element);
    }

    /** Whether a row that names that building, or none, is in this one. */
    public boolean is(@Nullable Building building) {
        return building == null ? isSole() : building == owner;
    }

    /** What its steps and findings are about. */
    public ElementRef element() {
        return owner instanceof Element row ? ElementRef.of(row) : ElementRef.NONE;
    }

    /** A fault of the cell or the setting of that name. */
    public Fault fault(String column, Text message) {
        String prefix = values instanceof SprinklerValues ? "sprinkler." : "plumbing.";
        return owner instanceof Element row
                ? Fault.of(row, column, message)
                : Fault.of(ElementRef.setting(prefix + column), "", message);
    }

    /** What follows the word "building" or "section" in a sentence: a space and its id, or nothing for that of the settings. */
    public String suffix() {
        return isSole() ? "" : " " + id;
    }

    /** Shows in the empty cells of its row what they take from the settings, where the defaults would show otherwise. */
    public void showInherited(SolverContext context) {
        if (owner instanceof Element row) {
            TableSchema.of(row.eClass()).columns().stream()
                    .filter(column -> !row.eIsSet(column.feature()) && values.eIsSet(column.feature()))
                    .forEach(column ->
                            context.choose(new Choice(ElementRef.of(row), column.name(), column.text(values))));
        }
    }
}
