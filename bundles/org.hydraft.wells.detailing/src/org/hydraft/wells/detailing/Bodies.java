package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydraft.wells.detailing.Assembly.Owner;
import org.hydraft.wells.detailing.Assembly.Pick;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Port.End;
import org.hydraft.wells.model.detail.Spot;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.PipeKind;

/** Lays the tees, crosses, stands or elbow on which the arms of a well begin. */
final class Bodies {
    /** Between the flanges of two branches that lie side by side, for a spanner. */
    private static final int BETWEEN_BRANCHES_MM = 300;

    private static final int SHORTEST_SPOOL_MM = 200;
    private static final int HYDRANT_DN_MM = 125;
    private static final int SEAT_BARREL_MM = 160;
    private static final int SEAT_RIM_MM = 280;

    private final Assembly assembly;
    private final Brief brief;
    private final int dnMm;
    private final List<Integer> north;
    private final List<Integer> south;
    private final Map<Integer, Port> starts = new TreeMap<>();

    Bodies(Assembly assembly) {
        this.assembly = assembly;
        brief = assembly.brief;
        dnMm = brief.largestMm();
        north = brief.facing(Direction.NORTH);
        south = brief.facing(Direction.SOUTH);
    }

    /** The open end for each arm, by its index. */
    Map<Integer, Port> lay() {
        int count = Math.max(brief.hydrant() ? 1 : 0, Math.max(north.size(), south.size()));
        if (brief.facing(Direction.EAST).isEmpty()) {
            layElbow();
        } else if (count == 0) {
            starts.put(0, assembly.port(Spot.ORIGIN, Direction.WEST, End.FLANGE, dnMm));
            starts.put(1, assembly.port(Spot.ORIGIN, Direction.EAST, End.FLANGE, dnMm));
        } else {
            Pick first = pick(0);
            Port open = layBody(0, first, Spot.ORIGIN);
            for (int i = 1; i < count; i++) {
                open = layNext(i, open);
            }
            starts.put(1, open);
        }
        return starts;
    }

    private void layElbow() {
        Pick elbow = assembly.pick(assembly.stock.bodies("elbow", dnMm, 0, false));
        for (int arm = 0; arm < 2; arm++) {
            Direction out = brief.arms().get(arm).direction();
            starts.put(arm, assembly.port(Spot.ORIGIN.moved(out, elbow.shape().lengthMm()), out, End.FLANGE, dnMm));
        }
        assembly.add(elbow, Role.BODY, Spot.ORIGIN, List.copyOf(starts.values()), Owner.BODY);
        assembly.keepCornerClear(Objects.requireNonNull(starts.get(0)));
    }

    /** The arms that leave one body sideways. */
    private List<Integer> branches(int body) {
        return Stream.of(north, south)
                .filter(side -> body < side.size())
                .map(side -> side.get(body))
                .toList();
    }

    private Pick pick(int body) {
        List<Integer> branches = branches(body);
        String kind = (body == 0 && brief.hydrant() ? "hydrant_" : "")
                + List.of("stand", "tee", "cross").get(branches.size());
        int branchMm = branches.stream()
                .mapToInt(arm -> brief.arms().get(arm).spec().dnMm())
                .max()
                .orElse(0);
        return assembly.pick(assembly.stock.bodies(kind, dnMm, branchMm, body == 0 && takesSocket()));
    }

    /** A valve has to be taken out from between flanges, so a well with one has no socket. */
    private boolean takesSocket() {
        Arm west = brief.arms().get(0);
        return west.spec().kind() == PipeKind.CAST_IRON
                && west.devices().isEmpty()
                && brief.arms().stream().noneMatch(arm -> arm.has(DeviceKind.VALVE));
    }

    private Port layNext(int body, Port open) {
        Pick pick = pick(body);
        int takenMm = branches(body - 1).stream()
                .map(starts::get)
                .mapToInt(port -> Objects.requireNonNull(port).face().x()
                        + Objects.requireNonNull(port).rimMm() / 2)
                .max()
                .orElse(0);
        int shortMm = takenMm
                + BETWEEN_BRANCHES_MM
                + assembly.stock.rimMm(pick.shape().branchMm()) / 2
                - open.face().x()
                - pick.shape().lengthMm() / 2;
        Port spaced = shortMm <= 0
                ? open
                : assembly.extend(
                        open,
                        Pick.only(Sundries.spool(
                                assembly.stock, dnMm, Math.max(SHORTEST_SPOOL_MM, Stock.roundUp(shortMm, 50)))),
                        Role.BODY,
                        dnMm,
                        new Owner(1, null));
        return layBody(
                body, pick, spaced.face().moved(Direction.EAST, pick.shape().lengthMm() / 2));
    }

    /** Returns its eastern end. */
    private Port layBody(int body, Pick pick, Spot centre) {
        Shape shape = pick.shape();
        Port west = assembly.port(
                centre.moved(Direction.WEST, shape.lengthMm() / 2),
                Direction.WEST,
                shape.hasSocket() ? End.SOCKET : End.FLANGE,
                dnMm);
        Port east =
                assembly.port(west.face().moved(Direction.EAST, shape.lengthMm()), Direction.EAST, End.FLANGE, dnMm);
        List<Port> ports = new ArrayList<>(List.of(west, east));
        starts.putIfAbsent(0, west);
        for (int arm : branches(body)) {
            Direction out = brief.arms().get(arm).direction();
            Port branch = assembly.port(centre.moved(out, shape.reachMm()), out, End.FLANGE, shape.branchMm());
            ports.add(branch);
            starts.put(arm, branch);
        }
        if (body == 0 && brief.hydrant()) {
            ports.add(new Port(
                    centre.moved(Direction.UP, shape.riseMm()),
                    Direction.UP,
                    End.SEAT,
                    HYDRANT_DN_MM,
                    brief.pnBar(),
                    SEAT_BARREL_MM,
                    SEAT_RIM_MM));
        }
        assembly.add(pick, Role.BODY, centre, ports, Owner.BODY);
        return east;
    }
}
