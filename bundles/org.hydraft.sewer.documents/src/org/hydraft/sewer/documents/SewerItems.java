package org.hydraft.sewer.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hydraft.chambers.Layer;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.ItemSource;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.norms.SewerMaterial;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.DropResult;
import org.hydraft.sewer.model.results.ManholePart;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.TrenchResult;
import org.hydraft.sewer.sheets.SewerDrawings;
import org.hydraft.sewer.sheets.SewerWords;

/** The lift stations, manholes, pipes and materials of the sewers. */
public final class SewerItems implements ItemSource {
    private static final Messages TEXTS = Messages.of(SewerItems.class);
    private static final Unit M3 = Unit.M3.withDecimals(1);

    @Override
    public Text setMark() {
        return SewerDrawings.setMark();
    }

    @Override
    public List<Item> items(GeneratorContext context) {
        Calculation calculation = context.calculation();
        Map<String, ReachResult> laid = calculation.resultsById(ReachResult.TABLE, "");
        if (laid.isEmpty()) {
            return List.of();
        }
        SewerTree tree = calculation.result(SewerTree.KEY).orElseThrow();
        Text material = SewerMaterial.of(calculation).label();
        List<Item> items = new ArrayList<>();
        for (Reach reach : tree.reaches()) {
            double diameterMm = laid.get(reach.id()).diameterMm();
            items.add(item(Item.Kind.PIPE, TEXTS.text("item.pipe", material, diameterMm), reach.lengthM(), Unit.M)
                    .ofType(Text.EMPTY, diameterMm));
        }
        calculation.results(ManholeResult.TABLE).stream()
                .filter(joint -> joint.liftM() > 0)
                .forEach(joint -> {
                    double flowLps = laid.get(
                                    tree.leaving(joint.id()).orElseThrow().id())
                            .designFlowLps();
                    items.add(item(Item.Kind.EQUIPMENT, TEXTS.text("item.lift", flowLps, joint.liftM()), 1, Unit.PCS)
                            .ofType(Text.EMPTY, flowLps)
                            .noting(TEXTS.text("item.at", joint.id())));
                });
        calculation.results(ManholePart.TABLE).forEach(part -> items.add(part(part)));
        for (ChamberResult manhole : calculation.results(ChamberResult.TABLE)) {
            items.add(item(Item.Kind.MATERIAL, TEXTS.text("item.concrete"), manhole.concreteM3(), M3));
            items.add(item(Item.Kind.INSULATION, TEXTS.text("item.waterproofing"), manhole.waterproofingM2(), Unit.M2));
        }
        calculation
                .results(DropResult.TABLE)
                .forEach(drop -> items.add(item(
                                Item.Kind.OTHER,
                                TEXTS.text("item.drop", SewerWords.drop(drop.drop()), drop.dropM(), drop.diameterMm()),
                                1,
                                Unit.PCS)
                        .ofType(Text.EMPTY, drop.diameterMm())));
        calculation
                .results(TrenchResult.TABLE)
                .forEach(
                        trench -> items.add(item(Item.Kind.MATERIAL, TEXTS.text("item.sand"), trench.beddingM3(), M3)));
        return items.stream().filter(item -> item.quantity() > 0).toList();
    }

    private static Item part(ManholePart part) {
        Layer.Kind kind = Layer.Kind.valueOf(part.kind().toUpperCase(Locale.ROOT));
        Layer layer = new Layer(kind, part.mark(), 0, 0, 0, 0, 0, null, part.unitMassKg(), true);
        return item(
                        kind == Layer.Kind.COVER ? Item.Kind.OTHER : Item.Kind.PRECAST,
                        Text.join(", ", List.of(layer.description(), layer.standard())),
                        part.count(),
                        Unit.PCS)
                .ofType(Text.of(part.mark()), kind.ordinal())
                .weighing(part.unitMassKg());
    }

    private static Item item(Item.Kind kind, Text description, double quantity, Unit unit) {
        return Item.of(TEXTS.text("section", SewerDrawings.mark()), kind, description, quantity, unit);
    }
}
