package org.hydraft.basemap.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hydraft.basemap.BaseMap;
import org.hydraft.basemap.dxf.Entity.Tag;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** The parts of a file that a base map is made from. Names of layers and blocks ignore case. */
final class Sections {
    private static final Messages TEXTS = Messages.of(Sections.class);
    /** By the value of {@code $INSUNITS}: inch, foot, mile, millimetre, centimetre, metre, kilometre, yard, decimetre. */
    private static final Map<Integer, Double> METRES =
            Map.of(1, 0.0254, 2, 0.3048, 3, 1609.344, 4, 0.001, 5, 0.01, 6, 1.0, 7, 1000.0, 10, 0.9144, 14, 0.1);

    record Block(Vector base, List<Entity> entities) {}

    final Map<String, BaseMap.Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    final List<Entity> modelSpace = new ArrayList<>();
    double metresPerUnit = 1;

    Sections(String file, List<Entity> all) {
        int start = -1;
        boolean hasEntities = false;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).type().equals("SECTION")) {
                start = i;
            } else if (start >= 0
                    && List.of("ENDSEC", "EOF").contains(all.get(i).type())) {
                hasEntities |= all.get(start).text(2, "").equalsIgnoreCase("ENTITIES");
                take(all.get(start), all.subList(start + 1, i));
                start = -1;
            }
        }
        if (!hasEntities) {
            boolean isDxf = all.stream().anyMatch(entity -> entity.type().equals("SECTION"));
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text(isDxf ? "cutShort" : "notDxf")));
        }
    }

    private void take(Entity section, List<Entity> entities) {
        switch (section.text(2, "").toUpperCase(Locale.ROOT)) {
            case "HEADER" -> takeUnit(section.tags());
            case "TABLES" ->
                entities.stream()
                        .filter(entity -> entity.type().equals("LAYER"))
                        .forEach(this::takeLayer);
            case "BLOCKS" -> takeBlocks(entities);
            case "ENTITIES" -> modelSpace.addAll(entities);
            default -> {}
        }
    }

    private void takeUnit(List<Tag> header) {
        for (int i = 1; i < header.size(); i++) {
            if (header.get(i - 1).text().equalsIgnoreCase("$INSUNITS")) {
                metresPerUnit = METRES.getOrDefault((int) header.get(i).number(), 1.0);
            }
        }
    }

    private void takeLayer(Entity layer) {
        String name = Captions.unescape(layer.text(2, "0"));
        int colour = (int) layer.number(62, Colours.INK);
        int rgb = layer.has(420) ? layer.whole(420) & 0xffffff : Colours.rgb(Math.abs(colour));
        layers.put(name, new BaseMap.Layer(name, rgb, colour >= 0 && !layer.flag(1)));
    }

    private void takeBlocks(List<Entity> entities) {
        List<Entity> members = new ArrayList<>();
        for (Entity entity : entities) {
            if (entity.type().equals("BLOCK")) {
                members = new ArrayList<>();
                blocks.put(entity.text(2, ""), new Block(entity.point(10), members));
            } else {
                members.add(entity);
            }
        }
    }

    /** A layer that the table lacks is made, as CAD programs do. */
    BaseMap.Layer layer(String name) {
        return layers.computeIfAbsent(Captions.unescape(name), known -> new BaseMap.Layer(known, 0, true));
    }
}
