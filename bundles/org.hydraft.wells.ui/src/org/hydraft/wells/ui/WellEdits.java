package org.hydraft.wells.ui;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Element;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.input.Device;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.Swap;
import org.hydraft.wells.model.input.Well;
import org.hydraft.wells.model.input.WellsFactory;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.model.layout.Place;
import org.hydraft.wells.model.layout.Site;

/** Changes to wells, inside one edit. A well that is changed first becomes a locked row with all its devices. */
final class WellEdits {
    private final Session session;
    private final Edits edits;
    private final Map<Well, List<Device>> devices;

    WellEdits(Session session, Edits edits) {
        this.session = session;
        this.edits = edits;
        devices = Projects.rows(edits.project(), Device.class).stream()
                .filter(device -> device.getWell() != null)
                .collect(Collectors.groupingBy(Device::getWell));
    }

    private <T extends Element> Optional<T> find(Class<T> type, String table, String id) {
        return session.find(new ElementRef(table, id)).map(type::cast);
    }

    /** The sizes that Hydraft chose stay its to choose. */
    Well lock(Site site) {
        Well well = find(Well.class, "wells", site.id()).orElseGet(() -> create(site));
        List<Device> given = devices.getOrDefault(well, List.of());
        if (!well.isLocked()
                || given.stream()
                        .anyMatch(device ->
                                site.place().isNode() && isOnLeg(device.getKind()) && device.getPipe() == null)) {
            if (!given.isEmpty()) {
                edits.delete(given);
            }
            devices.put(well, new ArrayList<>());
            write(site, well, given);
            well.setLocked(true);
        }
        return well;
    }

    private void write(Site site, Well well, List<Device> given) {
        if (site.hydrant()) {
            add(well, DeviceKind.HYDRANT, Optional.empty());
        }
        site.sparesMm().forEach(dnMm -> add(well, DeviceKind.SPARE_OUTLET, Optional.empty())
                .setDiameterMm(dnMm));
        Set<List<Object>> written = new HashSet<>();
        for (Leg leg : site.legs().stream()
                .filter(each -> written.add(List.of(each.pipe(), each.backward())))
                .toList()) {
            for (Attachment device : leg.devices()) {
                Device row = add(well, device.kind(), Optional.of(leg));
                if (given.stream()
                        .anyMatch(old ->
                                old.getKind() == device.kind() && Objects.equals(old.getDiameterMm(), device.dnMm()))) {
                    row.setDiameterMm(device.dnMm());
                }
            }
        }
    }

    static boolean isOnLeg(DeviceKind kind) {
        return kind != DeviceKind.HYDRANT && kind != DeviceKind.SPARE_OUTLET;
    }

    private Well create(Site site) {
        Well well = WellsFactory.eINSTANCE.createWell();
        well.setId(site.id());
        Place place = site.place();
        if (place.isNode()) {
            find(WaterNode.class, "water_nodes", place.node()).ifPresent(well::setNode);
        } else {
            find(WaterPipe.class, "water_pipes", place.pipe()).ifPresent(well::setPipe);
            well.setDistanceM(place.distanceM());
            if (place.line() > 1) {
                well.setLine(place.line());
            }
        }
        return edits.add(well);
    }

    /** An empty one, which Hydraft may add to. */
    void createAt(String node, int number) {
        Well well = WellsFactory.eINSTANCE.createWell();
        well.setId(Site.name(number, false));
        find(WaterNode.class, "water_nodes", node).ifPresent(well::setNode);
        edits.add(well);
    }

    private Device add(Well well, DeviceKind kind, Optional<Leg> leg) {
        Device device = WellsFactory.eINSTANCE.createDevice();
        device.setWell(well);
        device.setKind(kind);
        if (well.getNode() != null) {
            leg.flatMap(each -> find(WaterPipe.class, "water_pipes", each.pipe()))
                    .ifPresent(device::setPipe);
        } else if (leg.filter(Leg::backward).isPresent()) {
            device.setBackward(true);
        }
        devices.computeIfAbsent(well, key -> new ArrayList<>()).add(device);
        return edits.add(device);
    }

    /** @param leg is not looked at for a hydrant or a spare outlet */
    void add(Site site, DeviceKind kind, Leg leg) {
        Well well = lock(site);
        if (kind == DeviceKind.SERVICE
                || kind == DeviceKind.SPARE_OUTLET
                || on(well, kind, leg).isEmpty()) {
            add(well, kind, Optional.of(leg).filter(each -> isOnLeg(kind)));
        }
        rename(well);
    }

    /** Takes out one device of that kind. */
    void remove(Site site, DeviceKind kind, Leg leg) {
        Well well = lock(site);
        on(well, kind, leg).ifPresent(device -> {
            devices.getOrDefault(well, new ArrayList<>()).remove(device);
            edits.delete(List.of(device));
        });
        rename(well);
    }

    private Optional<Device> on(Well well, DeviceKind kind, Leg leg) {
        return devices.getOrDefault(well, List.of()).stream()
                .filter(device -> device.getKind() == kind)
                .filter(device -> !isOnLeg(kind)
                        || (well.getNode() == null
                                ? device.isBackward() == leg.backward()
                                : device.getPipe().getId().equals(leg.pipe())))
                .findFirst();
    }

    /** A numbered well gains and loses its prefix with its hydrant. A name of the engineer's own stays. */
    private void rename(Well well) {
        String number = well.getId().replace(Site.HYDRANT_PREFIX, "");
        if (number.matches("[1-9]\\d{0,8}")) {
            String name = Site.name(
                    Integer.parseInt(number),
                    devices.getOrDefault(well, List.of()).stream()
                            .anyMatch(device -> device.getKind() == DeviceKind.HYDRANT));
            if (find(Well.class, "wells", name).isEmpty()) {
                well.setId(name);
            }
        }
    }

    /** All the like parts of the well are swapped. */
    void swap(Site site, Piece piece, String mark) {
        Well well = lock(site);
        String usual = piece.choices().get(0);
        edits.delete(Projects.rows(edits.project(), Swap.class).stream()
                .filter(swap -> swap.getWell() == well && usual.equals(swap.getPart()))
                .toList());
        if (!mark.equals(usual)) {
            Swap swap = WellsFactory.eINSTANCE.createSwap();
            swap.setWell(well);
            swap.setPart(usual);
            swap.setReplacement(mark);
            edits.add(swap);
        }
    }

    /** Deletes its row, so that it is Hydraft's again. */
    void release(Site site) {
        find(Well.class, "wells", site.id()).ifPresent(well -> edits.delete(List.of(well)));
    }
}
