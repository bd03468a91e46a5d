package org.hydraft.wells.placing;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hydraft.core.fault.Fault;
import org.hydraft.model.project.Element;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.wells.model.input.Device;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.Well;
import org.hydraft.wells.model.layout.Attachment;

/** Puts the engineer's wells and devices on the network. */
final class GivenWells {
    private static final Set<DeviceKind> ONE_TO_A_LEG =
            EnumSet.of(DeviceKind.VALVE, DeviceKind.DRAIN, DeviceKind.EXPANSION_JOINT);
    private static final int SPARE_MM = 150;

    private final Net net;
    private final List<Fault> faults;
    private final Map<Well, Post> posts = new HashMap<>();

    GivenWells(Net net, List<Fault> faults) {
        this.net = net;
        this.faults = faults;
    }

    void place(List<Well> wells, List<Device> devices) {
        wells.forEach(well -> locate(well).ifPresent(post -> take(well, post)));
        // Valves go first, so that an outlet whose leg is left to Hydraft keeps away from them.
        devices.stream().sorted(Comparator.comparing(Device::getKind)).forEach(device -> Optional.ofNullable(
                        posts.get(device.getWell()))
                .ifPresent(post -> fit(device, post)));
    }

    private Optional<Post> locate(Well well) {
        if ((well.getNode() == null) == (well.getPipe() == null)) {
            return refuse(well, "node", "fault.place");
        }
        if (well.getNode() != null) {
            Post post = net.node(well.getNode());
            return post.ends.isEmpty()
                    ? refuse(well, "node", "fault.noPipes", well.getNode().getId())
                    : Optional.of(post);
        }
        List<Line> lines = net.linesOf(well.getPipe());
        if (well.getLine() > lines.size()) {
            return refuse(well, "line", "fault.line", well.getPipe().getId(), lines.size());
        }
        Line line = lines.get(well.getLine() - 1);
        Double distanceM = well.getDistanceM();
        if (distanceM == null || distanceM > line.conduit.lengthM()) {
            return refuse(well, "distance_m", "fault.distance", line.id(), line.conduit.lengthM());
        }
        return Optional.of(line.postAt(distanceM));
    }

    private void take(Well well, Post post) {
        if (post.given.isPresent()) {
            refuse(well, well.getNode() == null ? "distance_m" : "node", "fault.twice", post.name, Line.SAME_WELL_M);
            return;
        }
        post.given = Optional.of(well);
        post.well = true;
        post.structure = false;
        post.name = well.getId();
        posts.put(well, post);
    }

    private void fit(Device device, Post post) {
        Integer sizeMm = device.getDiameterMm();
        if (device.getKind() == DeviceKind.HYDRANT) {
            post.hydrant = true;
        } else if (device.getKind() == DeviceKind.SPARE_OUTLET) {
            if (fits(device, post.largestMm())) {
                post.sparesMm.add(sizeMm == null ? Math.min(SPARE_MM, post.largestMm()) : sizeMm);
            }
        } else {
            legs(device, post).forEach(leg -> fit(device, leg));
        }
    }

    private void fit(Device device, End leg) {
        DeviceKind kind = device.getKind();
        Integer sizeMm = device.getDiameterMm();
        if (ONE_TO_A_LEG.contains(kind) && leg.has(kind)) {
            refuse(
                    device,
                    "pipe",
                    "fault.deviceTwice",
                    leg.post.name,
                    leg.line().id());
        } else if (kind == DeviceKind.VALVE || kind == DeviceKind.EXPANSION_JOINT || sizeMm == null) {
            leg.devices.add(new Attachment(kind, 0));
        } else if (fits(device, leg.dnMm())) {
            leg.devices.add(new Attachment(kind, sizeMm));
        }
    }

    private boolean fits(Device device, int pipeMm) {
        boolean fits = device.getDiameterMm() == null || device.getDiameterMm() <= pipeMm;
        if (!fits) {
            refuse(device, "diameter_mm", "fault.outlet", pipeMm);
        }
        return fits;
    }

    private List<End> legs(Device device, Post post) {
        WaterPipe pipe = device.getPipe() == null ? device.getWell().getPipe() : device.getPipe();
        if (pipe == null) {
            return List.of(post.roomiest());
        }
        List<End> legs = post.ends.stream()
                .filter(end ->
                        end.line().conduit.pipe == pipe && (post.place.isNode() || end.backward == device.isBackward()))
                .toList();
        if (legs.isEmpty()) {
            refuse(
                    device,
                    "pipe",
                    "fault.leg",
                    pipe.getId(),
                    post.name,
                    post.ends.stream().map(end -> end.line().id()).distinct().toList());
        }
        return legs;
    }

    private Optional<Post> refuse(Element row, String column, String key, Object... arguments) {
        faults.add(Fault.of(row, column, Words.say(key, arguments)));
        return Optional.empty();
    }
}
