package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.wells.model.catalogue.WallClearance;
import org.hydraft.wells.model.detail.Clearance;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Port.End;
import org.hydraft.wells.model.detail.Spot;
import org.hydraft.wells.model.input.DeviceKind;

/** The pieces of one well as they are bolted together. */
final class Assembly {
    /** Whose a piece is. */
    record Owner(int arm, @Nullable DeviceKind device) {
        static final Owner BODY = new Owner(-1, null);
    }

    /** A shape, and the marks that could have been taken. */
    record Pick(Shape shape, List<String> choices) {
        static Pick only(Shape shape) {
            return new Pick(shape, List.of(shape.part().mark()));
        }
    }

    final Brief brief;
    final Stock stock;
    final List<Piece> pieces = new ArrayList<>();
    final List<Outlet> outlets = new ArrayList<>();
    final List<Clearance> clearances = new ArrayList<>();
    /** Parts that take no place of their own. */
    final List<Part> extras = new ArrayList<>();

    final List<Finding> findings = new ArrayList<>();
    private final Set<String> swapped = new HashSet<>();

    Assembly(Brief brief, Stock stock) {
        this.brief = brief;
        this.stock = stock;
    }

    /** The first, unless the engineer swapped it for another of them. */
    Pick pick(List<Shape> choices) {
        String usual = choices.get(0).part().mark();
        Optional<Shape> other = choices.stream()
                .filter(shape -> shape.part().mark().equals(brief.swaps().get(usual)))
                .findFirst();
        other.ifPresent(shape -> swapped.add(usual));
        return new Pick(
                other.orElse(choices.get(0)),
                choices.stream().map(shape -> shape.part().mark()).toList());
    }

    void checkSwaps() {
        new TreeMap<>(brief.swaps()).forEach((usual, wanted) -> {
            if (!swapped.contains(usual)) {
                findings.add(pieces.stream()
                        .filter(piece -> piece.choices().get(0).equals(usual))
                        .findFirst()
                        .map(piece -> Words.found(
                                Severity.WARNING, "swap_misfit", ElementRef.NONE, wanted, usual, piece.choices()))
                        .orElse(Words.found(Severity.WARNING, "swap_unused", ElementRef.NONE, wanted, usual)));
            }
        });
    }

    Port port(Spot face, Direction direction, End end, int dnMm) {
        int outerMm = brief.arms().stream()
                .filter(arm -> arm.spec().dnMm() == dnMm)
                .mapToInt(arm -> arm.spec().outerMm())
                .max()
                .orElse(Stock.barrelMm(dnMm));
        return new Port(face, direction, end, dnMm, stock.pnBar, outerMm, stock.rimMm(dnMm));
    }

    /** The flange that meets an open one. */
    Port mate(Port open) {
        return port(open.face(), open.direction().opposite(), End.FLANGE, open.dnMm());
    }

    void add(Pick pick, Role role, Spot centre, List<Port> ports, Owner owner) {
        int heightMm = role == Role.VALVE ? pick.shape.riseMm() : role == Role.APPARATUS ? pick.shape.lengthMm() : 0;
        pieces.add(new Piece(
                pick.shape.part(), role, centre, List.copyOf(ports), heightMm, owner.arm, owner.device, pick.choices));
        if (role != Role.ADAPTER && ports.size() > 1) {
            keepPipeClear(centre, ports.get(0));
        }
    }

    /** Bolts a straight piece to an open flange, and returns its far end. */
    Port extend(Port open, Pick pick, Role role, int farMm, Owner owner) {
        Shape shape = pick.shape;
        End end = shape.ends().endsWith("F") ? End.FLANGE : shape.hasSocket() ? End.SOCKET : End.PLAIN;
        Port far = port(open.face().moved(open.direction(), shape.lengthMm()), open.direction(), end, farMm);
        add(pick, role, open.face().moved(open.direction(), shape.lengthMm() / 2), List.of(mate(open), far), owner);
        return far;
    }

    /** Through a reducer, if the size changes. */
    Port resize(Port open, int dnMm, Owner owner) {
        return open.dnMm() == dnMm
                ? open
                : extend(
                        open,
                        pick(stock.reducers(Math.max(dnMm, open.dnMm()), Math.min(dnMm, open.dnMm()))),
                        Role.REDUCER,
                        dnMm,
                        owner);
    }

    Port valve(Port open, Owner owner) {
        return extend(open, pick(stock.valves(open.dnMm())), Role.VALVE, open.dnMm(), owner);
    }

    /** Ends an open flange with a piece that has no other. */
    void cap(Port open, Pick pick, Role role, Owner owner) {
        add(pick, role, open.face(), List.of(mate(open)), owner);
    }

    private WallClearance rule() {
        return stock.clearance(brief.largestMm());
    }

    private static int mm(double metres) {
        return (int) Math.round(1000 * metres);
    }

    /** Beyond both edges of the last flange or socket of a line. */
    void keepEndClear(Port last) {
        Direction out = last.direction();
        int clearMm = mm(last.end() == End.SOCKET ? rule().socketToWallM() : rule().flangeToWallM());
        for (Direction side : List.of(out.left(), out.left().opposite())) {
            Spot edge = last.face().moved(side, last.rimMm() / 2);
            clearances.add(new Clearance(edge, edge.moved(out, clearMm)));
        }
    }

    private void keepPipeClear(Spot centre, Port port) {
        if (port.direction().isLevel()) {
            for (Direction side :
                    List.of(port.direction().left(), port.direction().left().opposite())) {
                Spot wall = centre.moved(side, port.outerMm() / 2);
                clearances.add(new Clearance(wall, wall.moved(side, mm(rule().pipeToWallM()))));
            }
        }
    }

    /** Behind an elbow, where no leg keeps the wall away. */
    void keepCornerClear(Port port) {
        Spot wall = Spot.ORIGIN.moved(Direction.EAST, port.outerMm() / 2);
        clearances.add(new Clearance(wall, wall.moved(Direction.EAST, mm(rule().pipeToWallM()))));
    }

    /** From the floor to the underside of the largest pipe. */
    int underMm() {
        return mm(rule().pipeToFloorM());
    }

    int axisMm() {
        return underMm() + brief.largestOuterMm() / 2;
    }

    /** One flange of each joint. Any flange that does not meet exactly its like is a fault of the program. */
    List<Port> joints() {
        Map<Spot, List<Port>> byFace = pieces.stream()
                .flatMap(piece -> piece.ports().stream())
                .filter(port -> port.end() == End.FLANGE)
                .collect(Collectors.groupingBy(Port::face, LinkedHashMap::new, Collectors.toList()));
        List<Port> joints = new ArrayList<>();
        for (List<Port> ports : byFace.values()) {
            for (Port port : ports) {
                if (ports.stream().noneMatch(port::meets)) {
                    throw new IllegalStateException("An open flange: " + port);
                }
                if (port.direction().compareTo(port.direction().opposite()) < 0) {
                    joints.add(port);
                }
            }
        }
        return joints;
    }
}
