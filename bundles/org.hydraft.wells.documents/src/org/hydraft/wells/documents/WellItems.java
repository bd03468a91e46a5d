package org.hydraft.wells.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.chambers.Layer;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.Item.Kind;
import org.hydraft.documents.specification.ItemSource;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.results.CrossingResult;
import org.hydraft.wells.model.results.ThrustResult;
import org.hydraft.wells.sheets.Positions;

/** The parts of all wells, each with its mark for a type; then their concrete, the casings and the thrust blocks. */
public final class WellItems implements ItemSource {
    private static final Messages TEXTS = Messages.of(WellItems.class);
    private static final Unit VOLUME = Unit.M3.withDecimals(2);

    @Override
    public List<Item> items(GeneratorContext context) {
        Calculation calculation = context.calculation();
        boolean everything = calculation.settings(WellSettings.class).isListFittings();
        List<Item> items = new ArrayList<>();
        calculation.result(Detailing.KEY).ifPresent(detailing -> {
            detailing.totals().stream()
                    .filter(total -> everything
                            || total.part().group() != Part.Group.FITTING
                                    && total.part().group() != Part.Group.FASTENER)
                    .forEach(total -> items.add(part(total)));
            detailing
                    .types()
                    .forEach(alike -> items.addAll(materials(alike.get(0).design(), alike.size())));
        });
        calculation.results(CrossingResult.TABLE).forEach(crossing -> casing(crossing)
                .ifPresent(items::add));
        calculation.results(ThrustResult.TABLE).forEach(block -> items.add(block(block)));
        return items;
    }

    private static Item part(Count total) {
        Part part = total.part();
        Kind kind =
                switch (part.group()) {
                    case VALVE -> Kind.VALVE;
                    case PRECAST -> Kind.PRECAST;
                    default -> Kind.OTHER;
                };
        // Fittings come before fasteners and building parts, whatever their sizes.
        return Item.of(Positions.section(), kind, part.name(), total.count(), Unit.PCS)
                .ofType(Text.of(part.mark()), 1e5 * part.group().ordinal() + part.sizeMm())
                .weighing(part.massKg())
                .noting(part.basis().remark());
    }

    private static List<Item> materials(WellDesign design, int wells) {
        List<Item> items = new ArrayList<>();
        for (Layer layer : design.castLayers()) {
            Double volumeM3 = layer.concreteM3();
            items.add(Item.of(
                            Positions.section(),
                            Kind.MATERIAL,
                            layer.description(),
                            volumeM3 == null ? 0 : wells * volumeM3,
                            VOLUME)
                    .noting(layer.confirmed() ? Text.EMPTY : TEXTS.text("assumed")));
        }
        items.add(Item.of(
                Positions.section(), Kind.INSULATION, TEXTS.text("coating"), wells * design.coatingM2(), Unit.M2));
        return items;
    }

    private static Optional<Item> casing(CrossingResult crossing) {
        Integer dnMm = crossing.casingMm();
        return dnMm == null
                ? Optional.empty()
                : Optional.of(Item.of(
                                Positions.section(),
                                Kind.PIPE,
                                TEXTS.text("casing", dnMm),
                                crossing.endM() - crossing.startM(),
                                Unit.M)
                        .ofType(Text.EMPTY, dnMm)
                        .weighing(crossing.casingKgpm()));
    }

    /** Blocks come in a few sizes, each the next quarter up. */
    private static Item block(ThrustResult block) {
        Double bearingM2 = block.bearingM2();
        Double weightM3 = block.concreteM3();
        double size = Math.max(1, Math.ceil(4 * (bearingM2 != null ? bearingM2 : weightM3 != null ? weightM3 : 0))) / 4;
        return Item.of(
                        Positions.section(),
                        Kind.OTHER,
                        TEXTS.text(bearingM2 == null ? "anchor" : "block", size),
                        1,
                        Unit.PCS)
                .ofType(Text.EMPTY, 1e6 + size);
    }
}
