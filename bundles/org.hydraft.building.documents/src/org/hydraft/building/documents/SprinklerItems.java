package org.hydraft.building.documents;

import static org.hydraft.building.documents.Words.say;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.norms.HeadType;
import org.hydraft.building.model.sprinklers.FlowInPipe;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.building.sheets.Design;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.ItemSource;

/** The pumps, control valves, heads and pipes of the sprinkler sections. */
public final class SprinklerItems implements ItemSource {
    @Override
    public Text setMark() {
        return say("items.sprinklerMark");
    }

    @Override
    public List<Item> items(GeneratorContext context) {
        Design design = new Design(context.calculation());
        return design.sections().stream()
                .flatMap(section -> items(design, section).stream())
                .toList();
    }

    private static List<Item> items(Design design, Scope<SprinklerValues> section) {
        Text heading = Design.titled(say("sprinklers"), section);
        String kind = section.values().getKind().getLiteral();
        SectionSupply supply = design.result(SectionSupply.TABLE, section).orElseThrow();
        List<SprinklerPipe> pipes = design.pipes(section);
        List<Item> items = new ArrayList<>();
        if (supply.pumpHeadM() > 0) {
            items.add(Item.of(
                            heading,
                            Item.Kind.EQUIPMENT,
                            say("items.firePump", supply.pumpFlowM3ph(), supply.pumpHeadM()),
                            2,
                            Unit.PCS)
                    .noting(say("items.standby")));
        }
        double inletMm = pipes.stream()
                .filter(pipe -> pipe.getFrom() == section.values().getInlet()
                        || pipe.getTo() == section.values().getInlet())
                .mapToDouble(pipe -> design.flow(pipe).diameterMm())
                .max()
                .orElseThrow();
        items.add(Item.of(heading, Item.Kind.VALVE, say("items.control." + kind, inletMm), 1, Unit.PCS));
        for (SprinklerNode node : Design.nodesOf(pipes)) {
            Double k = node.getKFactor();
            if (k != null) {
                Text orifice = design.calculation().catalogue(HeadType.CATALOGUE).stream()
                        .filter(type -> type.kFactor() == k)
                        .findFirst()
                        .map(type -> say("items.orifice", type.orificeMm()))
                        .orElse(Text.EMPTY);
                items.add(Item.of(heading, Item.Kind.EQUIPMENT, say("items.head." + kind, k), 1, Unit.PCS)
                        .ofType(orifice, k));
            }
        }
        for (SprinklerPipe pipe : pipes) {
            FlowInPipe flow = design.flow(pipe);
            items.add(Item.of(
                            heading,
                            Item.Kind.PIPE,
                            PlumbingItems.pipe(pipe.getSeries(), flow.diameterMm()),
                            flow.lengthM(),
                            Unit.M)
                    .ofType(PlumbingItems.standard(pipe.getSeries()), flow.diameterMm()));
        }
        return items;
    }
}
