package org.hydraft.water.epanet.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.CurveUse;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.operation.InpUnits;
import org.hydraft.water.model.pipes.Material;

/** Reads the pipes, pumps and valves, with their statuses, leaks and bends. */
final class LinkReader {
    static final Map<String, LinkStatus> STATUSES =
            Map.of("OPEN", LinkStatus.OPEN, "CLOSE", LinkStatus.CLOSED, "ACTIVE", LinkStatus.ACTIVE);
    private static final Map<String, ValveType> VALVES =
            ValveType.VALUES.stream().collect(Collectors.toMap(ValveType::name, type -> type));

    private final Draft draft;
    private final Series series;
    private final String law;
    private final InpUnits units;

    LinkReader(Draft draft, Series series, String law) {
        this.draft = draft;
        this.series = series;
        this.law = law;
        units = draft.units();
        draft.each("PIPES", this::pipe);
        draft.each("PUMPS", this::pump);
        draft.each("VALVES", this::valve);
        draft.each("STATUS", line -> linksOf(line).forEach(link -> status(link, line, line.size() - 1)));
        draft.each("LEAKAGE", this::leakage);
        Map<WaterLink, List<PlanPoint>> bends = new HashMap<>();
        draft.each("VERTICES", line -> {
            if (draft.links.containsKey(line.field(0))) {
                PlanPoint point = new PlanPoint(line.number(1), line.number(2));
                bends.computeIfAbsent(draft.link(line, 0), link -> new ArrayList<>())
                        .add(point);
            }
        });
        bends.forEach((link, points) -> link.setBends(new Polyline(points)));
    }

    private <T extends WaterLink> T define(T link, Line line) {
        draft.define(link, draft.links, line);
        link.setFrom(draft.node(line, 1));
        link.setTo(draft.node(line, 2));
        return link;
    }

    private void pipe(Line line) {
        WaterPipe pipe = define(WaterFactory.eINSTANCE.createWaterPipe(), line);
        pipe.setNote(Draft.noteOf(line));
        pipe.setLengthM(line.number(3, units.lengthM()));
        pipe.setDiameterMm(line.number(4, units.diameterMm()));
        pipe.setMaterial(Material.UNKNOWN);
        pipe.setLaw(law);
        pipe.setRoughness(line.number(5, law.equals(Friction.DARCY_WEISBACH) ? units.lengthM() : 1));
        boolean hasLoss = line.has(7) || line.isNumber(6);
        if (hasLoss && line.number(6) != 0) {
            pipe.setMinorLoss(line.number(6));
        }
        int status = hasLoss ? 7 : 6;
        if (line.is(status, "CV")) {
            pipe.setCheckValve(true);
        } else if (line.has(status) && line.choice(status, Map.of("OPEN", false, "CLOSE", true, "CV", false))) {
            pipe.setClosed(true);
        }
    }

    private void pump(Line line) {
        Pump pump = define(WaterFactory.eINSTANCE.createPump(), line);
        pump.setNote(Draft.noteOf(line));
        Map<String, IntConsumer> properties = Map.of(
                "HEAD", field -> pump.setCurve(series.curve(line.field(field), CurveUse.PUMP)),
                "POWE", field -> pump.setPowerKw(line.number(field, units.powerKw())),
                "SPEE", field -> pump.setSpeed(line.number(field)),
                "PATT", field -> pump.setPattern(draft.pattern(line, field)));
        for (int field = 3; field < line.size(); field += 2) {
            line.choice(field, properties).accept(field + 1);
        }
    }

    private void valve(Line line) {
        ControlValve valve = define(WaterFactory.eINSTANCE.createControlValve(), line);
        valve.setNote(Draft.noteOf(line));
        valve.setDiameterMm(line.number(3, units.diameterMm()));
        valve.setType(line.choice(4, VALVES));
        if (valve.getType() == ValveType.GPV) {
            valve.setCurve(series.curve(line.field(5), CurveUse.LOSS));
        } else if (line.has(5)) {
            valve.setSetting(line.number(5, units.settingOf(valve)));
        }
        if (line.has(6)) {
            valve.setMinorLoss(line.number(6));
        }
        if (valve.getType() == ValveType.PCV && line.has(7)) {
            valve.setCurve(series.curve(line.field(7), CurveUse.OPENING));
        }
    }

    /** Two ids stand for all the links whose ids lie between them. */
    private List<WaterLink> linksOf(Line line) {
        line.field(1);
        if (line.size() == 2) {
            return List.of(draft.link(line, 0));
        }
        boolean byNumber = line.isNumber(0) && line.isNumber(1);
        return draft.links.values().stream()
                .filter(link -> byNumber
                        ? link.getId().matches("\\d+")
                                && Double.parseDouble(link.getId()) >= line.number(0)
                                && Double.parseDouble(link.getId()) <= line.number(1)
                        : link.getId().compareTo(line.field(0)) >= 0
                                && link.getId().compareTo(line.field(1)) <= 0)
                .toList();
    }

    private void status(WaterLink link, Line line, int field) {
        boolean isSetting = line.isNumber(field);
        LinkStatus status = isSetting ? LinkStatus.ACTIVE : line.choice(field, STATUSES);
        if (link instanceof ControlValve valve) {
            valve.setStatus(status);
            if (isSetting) {
                valve.setSetting(line.number(field, units.settingOf(valve)));
            }
        } else if (link instanceof Pump pump) {
            pump.setClosed(status == LinkStatus.CLOSED);
            if (status != LinkStatus.CLOSED) {
                pump.setSpeed(isSetting ? line.number(field) : 1);
            }
        } else if (link instanceof WaterPipe pipe && !isSetting) {
            pipe.setClosed(status == LinkStatus.CLOSED);
        }
    }

    private void leakage(Line line) {
        if (draft.link(line, 0) instanceof WaterPipe pipe) {
            pipe.setLeakArea(line.number(1, 1 / units.lengthM()));
            pipe.setLeakExpansion(line.number(2, 1 / units.lengthM()));
        }
    }
}
