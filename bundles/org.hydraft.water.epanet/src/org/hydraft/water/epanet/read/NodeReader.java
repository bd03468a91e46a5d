package org.hydraft.water.epanet.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.CurveUse;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.operation.InpUnits;

/** Reads the junctions, reservoirs and tanks, with their demands, emitters and coordinates. */
final class NodeReader {
    private static final int TANK_FIELDS = 6;

    private final Draft draft;
    private final Series series;
    private final InpUnits units;
    private final @Nullable TimePattern usualPattern;

    /** The junctions with rows in {@code [DEMANDS]}, which replace their own demands. */
    private final Set<String> listed;

    NodeReader(Draft draft, Series series, String defaultPattern) {
        this.draft = draft;
        this.series = series;
        units = draft.units();
        usualPattern = draft.patterns.containsKey(defaultPattern) ? draft.patterns.get(defaultPattern) : null;
        listed = draft.sections.of("DEMANDS").stream()
                .map(line -> line.fields().get(0))
                .collect(Collectors.toSet());
        draft.each("JUNCTIONS", this::junction);
        draft.each("RESERVOIRS", this::source);
        draft.each("TANKS", this::source);
        draft.each("DEMANDS", this::listedDemand);
        double emitterLps = units.emitterLps(draft.run.getEmitterExponent());
        draft.each("EMITTERS", line -> draft.node(line, 0).setEmitterLps(line.number(1, emitterLps)));
    }

    private WaterNode define(Line line) {
        WaterNode node = draft.define(WaterFactory.eINSTANCE.createWaterNode(), draft.nodes, line);
        node.setNote(Draft.noteOf(line));
        node.setGroundM(line.has(1) ? line.number(1, units.lengthM()) : 0);
        return node;
    }

    private void junction(Line line) {
        WaterNode node = define(line);
        if (line.has(2) && (line.number(2) != 0 || line.has(3)) && !listed.contains(node.getId())) {
            demand(node, line, 2);
        }
    }

    private void listedDemand(Line line) {
        if (line.is(0, "MULT") && !draft.nodes.containsKey(line.field(0))) {
            draft.run.setDemandMultiplier(line.number(1));
        } else if (!draft.sources.contains(draft.node(line, 0))) {
            demand(draft.node(line, 0), line, 1).setNote(Draft.noteOf(line));
        }
    }

    private Demand demand(WaterNode node, Line line, int field) {
        Demand demand = draft.add(WaterFactory.eINSTANCE.createDemand(), line);
        demand.setNode(node);
        demand.setDemandLps(line.number(field, units.flowLps()));
        demand.setPattern(line.has(field + 1) ? draft.pattern(line, field + 1) : usualPattern);
        return demand;
    }

    /** As in EPANET, the number of fields tells a tank from a reservoir, whichever section it stands in. */
    private void source(Line line) {
        WaterNode node = define(line);
        draft.sources.add(node);
        if (line.size() <= 3) {
            node.setFixedHeadM(line.number(1, units.lengthM()));
            node.setHeadPattern(draft.pattern(line, 2));
            return;
        }
        boolean hasCurve = line.has(7) && !line.field(7).equals("*");
        if (line.number(TANK_FIELDS - 1) == 0 && !hasCurve) {
            node.setFixedHeadM(Line.tidy(line.number(1) + line.number(2), units.lengthM()));
        } else {
            tank(node, line, hasCurve);
        }
    }

    private void tank(WaterNode node, Line line, boolean hasCurve) {
        StorageTank tank = draft.add(WaterFactory.eINSTANCE.createStorageTank(), node.getId(), line);
        tank.setNode(node);
        tank.setInitialLevelM(line.number(2, units.lengthM()));
        tank.setMinLevelM(line.number(3, units.lengthM()));
        tank.setMaxLevelM(line.number(4, units.lengthM()));
        if (line.number(5) != 0) {
            tank.setDiameterM(line.number(5, units.lengthM()));
        }
        if (line.has(6) && line.number(6) != 0) {
            tank.setMinVolumeM3(line.number(6, units.volumeM3()));
        }
        if (hasCurve) {
            tank.setCurve(series.curve(line.field(7), CurveUse.VOLUME));
        }
        if (line.has(8)) {
            tank.setOverflows(line.choice(8, Options.YES_NO));
        }
    }

    /** Once the links are read. */
    void place() {
        draft.each("COORDINATES", line -> {
            if (draft.nodes.containsKey(line.field(0))) {
                draft.node(line, 0).setXM(line.number(1));
                draft.node(line, 0).setYM(line.number(2));
            }
        });
        List<WaterLink> links = draft.links.values().stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .toList();
        MapScale.toMetres(draft, links);
        int placed = Placement.complete(List.copyOf(draft.nodes.values()), links);
        if (placed > 0) {
            draft.warn(0, "placed", placed);
        }
        // A pump or valve has no length of its own, but the model wants one where the plan shows none.
        links.stream()
                .filter(link -> link.getLengthM() == null && Polyline.of(link).lengthM() == 0)
                .forEach(link -> link.setLengthM(1.0));
    }
}
