package org.hydraft.water.demand.nodal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.network.Spread;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;

/** The sides of pipes that face zones: as given, else by the outlines, else all of them where there is one zone. */
final class Frontage {
    private static final Messages TEXTS = Messages.of(Frontage.class);

    /** One side of a pipe. It counts half the pipe's length. */
    record Side(WaterPipe pipe, Zone zone) {}

    private final SolverContext context;
    private final List<Side> sides = new ArrayList<>();

    private Frontage(SolverContext context) {
        this.context = context;
    }

    static List<Side> sides(SolverContext context, Faults faults) {
        Frontage frontage = new Frontage(context);
        frontage.find(faults);
        return frontage.sides;
    }

    private void find(Faults faults) {
        List<Zone> zones = context.rows(Zone.class);
        ZoneOutlines outlines = new ZoneOutlines(zones, faults);
        Set<WaterPipe> feeders = new Sources(context).feeders();
        List<WaterPipe> open = new ArrayList<>();
        for (WaterPipe pipe : context.rows(WaterPipe.class)) {
            Stream.of(pipe.getZoneLeft(), pipe.getZoneRight())
                    .filter(Objects::nonNull)
                    .forEach(zone -> sides.add(new Side(pipe, zone)));
            if (pipe.getZoneLeft() == null && pipe.getZoneRight() == null && !feeders.contains(pipe)) {
                open.add(pipe);
            }
        }
        if (!outlines.isEmpty()) {
            for (WaterPipe pipe : open) {
                outlines.leftOf(pipe).ifPresent(zone -> choose(pipe, "zone_left", zone));
                outlines.rightOf(pipe).ifPresent(zone -> choose(pipe, "zone_right", zone));
            }
        } else if (sides.isEmpty() && zones.size() == 1 && zones.get(0).getSpread() == Spread.LENGTH) {
            serveOnlyZone(zones.get(0), open);
        }
    }

    private void serveOnlyZone(Zone zone, List<WaterPipe> pipes) {
        for (WaterPipe pipe : pipes) {
            choose(pipe, "zone_left", zone);
            choose(pipe, "zone_right", zone);
        }
        context.report(
                Finding.of(Severity.NOTE, "water.zone_everywhere", ElementRef.of(zone), TEXTS.text("zone.everywhere")));
    }

    private void choose(WaterPipe pipe, String column, Zone zone) {
        sides.add(new Side(pipe, zone));
        context.choose(new Choice(ElementRef.of(pipe), column, zone.getId()));
    }
}
