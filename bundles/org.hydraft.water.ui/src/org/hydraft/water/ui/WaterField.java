package org.hydraft.water.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.results.ResultStyle;
import org.hydraft.water.model.network.WaterPackage.Literals;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.sheets.WaterProfiles;

/** What the water network adds to the editor kit. */
final class WaterField implements NetworkField {
    private static final Messages TEXTS = Messages.of(WaterField.class);

    private final NetworkRules rules = new WaterRules();
    private final ResultStyle style = new WaterStyle();
    private final List<Kind> kinds = List.of(
            kind(Literals.WATER_PIPE, "pipe"),
            kind(Literals.WATER_NODE, "node"),
            kind(Literals.ZONE, "zone"),
            kind(Literals.STATION, "station"),
            kind(Literals.TOWER, "tower"),
            kind(Literals.FIRE, "fire"),
            kind(Literals.ENTERPRISE, "enterprise"),
            kind(Literals.DEMAND, "demand"));

    private static Kind kind(EClass type, String name) {
        return new Kind(type, TEXTS.text(name), TEXTS.text(name + ".hint"), name);
    }

    @Override
    public NetworkRules rules() {
        return rules;
    }

    @Override
    public List<Kind> kinds() {
        return kinds;
    }

    @Override
    public ResultStyle style() {
        return style;
    }

    @Override
    public Optional<Profiler> profiler() {
        return Optional.of(WaterProfiles::between);
    }

    @Override
    public List<Operation> operations() {
        return List.of(new Operation(
                TEXTS.text("requireHeads"),
                row -> row instanceof Zone zone && zone.getStoreys() != null && zone.getOutline() != null,
                (zones, edits) -> WaterRules.requireHeads(zones, edits.project())));
    }
}
