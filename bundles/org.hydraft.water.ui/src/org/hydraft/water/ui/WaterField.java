package org.hydraft.water.ui;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.results.ResultStyle;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPackage.Literals;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.sheets.WaterProfiles;

/** What the water network adds to the editor kit. */
final class WaterField implements NetworkField {
    private static final Messages TEXTS = Messages.of(WaterField.class);

    private final NetworkRules rules = new WaterRules();
    private final ResultStyle style = new WaterStyle();
    private final List<Kind> kinds = List.of(
            Kind.of(Literals.WATER_PIPE, TEXTS, "pipe"),
            Kind.of(Literals.WATER_NODE, TEXTS, "node"),
            Kind.of(Literals.PUMP, TEXTS, "pump"),
            Kind.of(Literals.CONTROL_VALVE, TEXTS, "valve"),
            Kind.of(Literals.ZONE, TEXTS, "zone"),
            Kind.of(Literals.STATION, TEXTS, "station"),
            Kind.of(Literals.TOWER, TEXTS, "tower"),
            Kind.of(Literals.STORAGE_TANK, TEXTS, "tank"),
            Kind.of(Literals.FIRE, TEXTS, "fire"),
            Kind.of(Literals.ENTERPRISE, TEXTS, "enterprise"),
            Kind.of(Literals.DEMAND, TEXTS, "demand"));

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
        return List.of(
                new Operation(
                        TEXTS.text("requireHeads"),
                        row -> row instanceof Zone zone && zone.getStoreys() != null && zone.getOutline() != null,
                        (zones, edits) -> WaterRules.requireHeads(zones, edits.project())),
                new Operation(
                        TEXTS.text("makeReservoir"),
                        row -> row instanceof WaterNode node
                                && node.getFixedHeadM() == null
                                && node.getGroundM() != null,
                        (nodes, edits) -> nodes.forEach(node -> Equipment.makeReservoir((WaterNode) node))),
                new Operation(
                        TEXTS.text("givePattern"),
                        row -> row instanceof Demand demand && demand.getPattern() == null,
                        Equipment::givePattern));
    }
}
