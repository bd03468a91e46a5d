package org.hydraft.wells.placing;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.network.Enterprise;
import org.hydraft.water.model.network.Station;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.Surge;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.layout.PipeKind;

/** Places surge devices, expansion joints and the services of enterprises. */
final class Protection {
    private static final double FROM_STATION_M = 10;
    private static final double SHORT_MAIN_M = 3000;
    private static final double HIGH_LIFT_M = 30;
    private static final int SMALLEST_EXPANDING_MM = 125;

    private final SolverContext context;
    private final Net net;

    Protection(SolverContext context, Net net) {
        this.context = context;
        this.net = net;
    }

    /** Next to the pump station, on each line of its mains (Tkachuk and Shadura, section 5.5.2). */
    void placeSurgeDevices() {
        context.single(Station.class).stream()
                .flatMap(station -> List.copyOf(net.node(station.getNode()).ends).stream())
                .filter(end -> end.line().duty.transmission())
                .forEach(this::protect);
    }

    private void protect(End start) {
        int dnMm = start.dnMm();
        Surge surge = surge(start);
        boolean drop = surge == Surge.DROP;
        if (surge == Surge.NONE || dnMm < (drop ? 300 : 200)) {
            return;
        }
        if (dnMm > (drop ? 1200 : 800)) {
            context.report(
                    Words.note("surge_study", start.line().ref(), start.line().id(), dnMm));
            return;
        }
        fitSurgeDevice(start, drop ? DeviceKind.DAMPER : DeviceKind.RELIEF_VALVE);
    }

    private static void fitSurgeDevice(End start, DeviceKind kind) {
        Line line = start.line();
        if (line.spans.values().stream().flatMap(span -> span.ends().stream()).anyMatch(end -> end.has(kind))) {
            return;
        }
        Post post = start.post.structure && !start.span.crossing
                ? line.postAt(start.distanceM(FROM_STATION_M))
                : start.post;
        line.leaving(post, start.backward)
                .or(() -> line.leaving(post, !start.backward))
                .ifPresent(end -> {
                    int dnMm = end.dnMm();
                    boolean twin = kind == DeviceKind.DAMPER && (dnMm > 700 && dnMm < 1000 || dnMm > 1000);
                    if (end.fit(kind) && twin) {
                        end.devices.add(new Attachment(kind, 0));
                    }
                });
    }

    private Surge surge(End start) {
        Surge given = context.settings(WellSettings.class).getSurge();
        if (given != Surge.AUTO) {
            return given;
        }
        double lengthM = 0;
        double highestM = start.post.place.groundM();
        Set<Span> passed = new HashSet<>();
        Optional<End> next = Optional.of(start);
        while (next.isPresent() && passed.add(next.get().span)) {
            End far = next.get().far();
            lengthM += far.span.lengthM();
            highestM = Math.max(highestM, far.post.place.groundM());
            next = far.post.ends.stream()
                    .filter(end -> end != far
                            && end.line().duty.transmission()
                            && (!far.post.place.isNode() || end.line().conduit != far.line().conduit))
                    .findFirst();
        }
        return start.dnMm() >= 300 && lengthM <= SHORT_MAIN_M && highestM - start.post.place.groundM() > HIGH_LIFT_M
                ? Surge.DROP
                : Surge.RISE;
    }

    /** Where a welded main meets a cast-iron valve. */
    void placeExpansionJoints() {
        net.spans().stream()
                .filter(span ->
                        span.line.spec.kind() == PipeKind.STEEL && span.line.spec.dnMm() >= SMALLEST_EXPANDING_MM)
                .flatMap(span -> span.ends().stream())
                .filter(end -> end.has(DeviceKind.VALVE))
                .forEach(end -> end.fit(DeviceKind.EXPANSION_JOINT));
    }

    /** Each on a leg that leads away from the other services of its enterprise. One with a single node gets two there. */
    void placeServices() {
        for (Enterprise enterprise : context.rows(Enterprise.class)) {
            Predicate<End> between = end -> enterprise
                    .getNodes()
                    .containsAll(List.of(
                            end.line().conduit.pipe.getFrom(),
                            end.line().conduit.pipe.getTo()));
            enterprise.getNodes().stream()
                    .map(net::node)
                    .filter(post -> post.isOpen() && !post.has(DeviceKind.SERVICE))
                    .forEach(post -> Collections.min(
                                    post.ends,
                                    Comparator.<End, Boolean>comparing(between::test)
                                            .thenComparing(Post.ROOMIEST))
                            .fit(DeviceKind.SERVICE));
            if (services(enterprise).size() == 1) {
                services(enterprise).get(0).post.ends.stream()
                        .filter(end ->
                                !end.has(DeviceKind.SERVICE) && !end.line().duty.transmission())
                        .min(Post.ROOMIEST)
                        .ifPresent(end -> end.fit(DeviceKind.SERVICE));
            }
        }
    }

    private List<End> services(Enterprise enterprise) {
        return enterprise.getNodes().stream()
                .flatMap(node -> net.node(node).ends.stream())
                .filter(end -> end.has(DeviceKind.SERVICE))
                .toList();
    }

    /** Where all the services of an enterprise would be shut off together, valves go beside one of them until they are not. */
    void separateServices() {
        for (Enterprise enterprise : context.rows(Enterprise.class)) {
            RepairSection.of(net);
            List<End> services = services(enterprise);
            if (services.size() > 1 && sections(services) == 1) {
                End first = services.get(0);
                for (End end : Stream.concat(
                                first.post.ends.stream().filter(other -> other != first), Stream.of(first, first.far()))
                        .toList()) {
                    if (sections(services) == 1 && end.fit(DeviceKind.VALVE)) {
                        RepairSection.of(net);
                    }
                }
            }
        }
    }

    private static long sections(List<End> services) {
        return services.stream().mapToInt(end -> end.span.section).distinct().count();
    }

    void checkServices() {
        for (Enterprise enterprise : context.rows(Enterprise.class)) {
            long sections = sections(services(enterprise));
            if (!enterprise.getNodes().isEmpty() && sections < 2) {
                context.report(Words.warning("one_service", ElementRef.of(enterprise), enterprise.getId())
                        .measuring(sections, 2, Unit.PCS)
                        .under(Clauses.norm("8.10")));
            }
        }
    }
}
