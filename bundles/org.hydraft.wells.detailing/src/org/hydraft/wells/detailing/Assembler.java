package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Severity;
import org.hydraft.wells.detailing.Assembly.Owner;
import org.hydraft.wells.detailing.Assembly.Pick;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Port.End;
import org.hydraft.wells.model.detail.Spot;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.layout.PipeKind;
import org.locationtech.jts.geom.Envelope;

/** Builds each arm outwards: reducer, valve, expansion joint, the tees of its outlets, and the adapter through the wall. */
final class Assembler {
    private static final int MOST_FLIPPED = 6;
    private static final int PAST_ANY_WALL_MM = 100_000;

    /** The strip of the plan that a line takes on its way to the wall. */
    private record Lane(int arm, Envelope strip) {
        static Lane of(int arm, Spot from, Direction out, int widthMm) {
            Spot near = from.moved(out.left(), widthMm / 2);
            Spot far = from.moved(out.left(), -widthMm / 2).moved(out, PAST_ANY_WALL_MM);
            return new Lane(arm, new Envelope(near.x(), far.x(), near.y(), far.y()));
        }
    }

    private final Assembly assembly;
    private final Stock stock;
    private final List<Lane> arms = new ArrayList<>();
    private final List<Lane> laterals = new ArrayList<>();

    /** A bit for each arm whose outlets try the right side first. */
    private final int flipped;

    private Assembler(Assembly assembly, int flipped) {
        this.flipped = flipped;
        this.assembly = assembly;
        stock = assembly.stock;
    }

    /** Tries other sides for the outlets until none is blocked. */
    static Assembly assemble(Brief brief, Stock stock) {
        return IntStream.range(0, 1 << Math.min(MOST_FLIPPED, brief.arms().size()))
                .mapToObj(flipped -> assemble(brief, stock, flipped))
                .filter(tried -> tried.findings.stream().noneMatch(found -> found.severity() == Severity.ERROR))
                .findFirst()
                .orElseGet(() -> assemble(brief, stock, 0));
    }

    private static Assembly assemble(Brief brief, Stock stock, int flipped) {
        Assembly assembly = new Assembly(brief, stock);
        Assembler assembler = new Assembler(assembly, flipped);
        Map<Integer, Port> starts = new Bodies(assembly).lay();
        starts.forEach(
                (arm, start) -> assembler.arms.add(Lane.of(arm, start.face(), start.direction(), start.rimMm())));
        starts.forEach(assembler::layArm);
        assembly.checkSwaps();
        return assembly;
    }

    private void layArm(int index, Port start) {
        Arm arm = assembly.brief.arms().get(index);
        Owner line = new Owner(index, null);
        if (arm.spare()) {
            assembly.cap(
                    start,
                    assembly.pick(stock.blinds(start.dnMm())),
                    Role.BLIND,
                    new Owner(index, index == 1 ? null : DeviceKind.SPARE_OUTLET));
            assembly.keepEndClear(start);
            return;
        }
        Port open = assembly.resize(start, arm.spec().dnMm(), line);
        if (arm.has(DeviceKind.VALVE)) {
            open = assembly.valve(open, new Owner(index, DeviceKind.VALVE));
        }
        if (arm.has(DeviceKind.EXPANSION_JOINT)) {
            open = assembly.extend(
                    open,
                    Pick.only(Sundries.apparatus(stock, DeviceKind.EXPANSION_JOINT, open.dnMm())),
                    Role.EXPANSION_JOINT,
                    open.dnMm(),
                    new Owner(index, DeviceKind.EXPANSION_JOINT));
        }
        for (Attachment device : arm.devices()) {
            if (device.dnMm() > 0) {
                open = layOutlet(open, device, arm.spec().kind(), new Owner(index, device.kind()));
            }
        }
        leave(open, arm.spec().kind(), line);
    }

    /** A tee in the line, with its own valve. Returns the far end of the tee. */
    private Port layOutlet(Port open, Attachment device, PipeKind main, Owner owner) {
        DeviceKind kind = device.kind();
        Pick tee = assembly.pick(
                stock.bodies(kind == DeviceKind.DRAIN ? "drain_tee" : "tee", open.dnMm(), device.dnMm(), false));
        Shape shape = tee.shape();
        Spot centre = open.face().moved(open.direction(), shape.lengthMm() / 2);
        boolean onTop = kind == DeviceKind.AIR_VALVE || kind == DeviceKind.RELIEF_VALVE || kind == DeviceKind.DAMPER;
        Direction side = onTop ? Direction.UP : freeSide(owner.arm(), centre, open.direction(), shape);
        Port far = assembly.port(
                open.face().moved(open.direction(), shape.lengthMm()), open.direction(), End.FLANGE, open.dnMm());
        Port branch = assembly.port(centre.moved(side, shape.reachMm()), side, End.FLANGE, shape.branchMm());
        assembly.add(tee, Role.BODY, centre, List.of(assembly.mate(open), far, branch), owner);
        Port last = assembly.valve(assembly.resize(branch, device.dnMm(), owner), owner);
        if (onTop) {
            assembly.cap(last, Pick.only(Sundries.apparatus(stock, kind, last.dnMm())), Role.APPARATUS, owner);
        } else if (kind == DeviceKind.STANDPIPE) {
            assembly.cap(last, Pick.only(Sundries.apparatus(stock, kind, last.dnMm())), Role.STANDPIPE, owner);
            assembly.keepEndClear(last);
            assembly.outlets.add(new Outlet(last, owner.arm(), kind));
        } else {
            leave(last, main.isWelded() ? main : PipeKind.CAST_IRON, owner);
        }
        return far;
    }

    /** To the left where that is free: outlets that all turn one way never cross. */
    private Direction freeSide(int arm, Spot centre, Direction along, Shape tee) {
        Function<Direction, Lane> lane =
                side -> Lane.of(arm, centre.moved(side, tee.reachMm()), side, stock.rimMm(tee.branchMm()));
        Direction first =
                arm < MOST_FLIPPED && (flipped >> arm & 1) == 1 ? along.left().opposite() : along.left();
        Optional<Direction> free = Stream.of(first, first.opposite())
                .filter(side -> Stream.concat(arms.stream(), laterals.stream())
                        .noneMatch(other -> other.arm != arm && other.strip.intersects(lane.apply(side).strip)))
                .findFirst();
        if (free.isEmpty()) {
            assembly.findings.add(Words.found(
                    Severity.ERROR,
                    "outlet_blocked",
                    ElementRef.NONE,
                    tee.part().mark()));
        }
        laterals.add(lane.apply(free.orElse(along.left())));
        return free.orElse(along.left());
    }

    private void leave(Port open, PipeKind pipe, Owner owner) {
        Port last = open.end() == End.SOCKET
                ? open
                : assembly.extend(open, adapter(pipe, open.dnMm()), Role.ADAPTER, open.dnMm(), owner);
        assembly.keepEndClear(last.end() == End.SOCKET ? last : open);
        assembly.outlets.add(new Outlet(last, owner.arm(), owner.device()));
    }

    private Pick adapter(PipeKind pipe, int dnMm) {
        List<Shape> spigots = stock.adapters(dnMm);
        switch (pipe) {
            case STEEL:
                return Pick.only(Sundries.weldingFlange(stock, dnMm));
            case PLASTIC:
                assembly.extras.add(Sundries.looseFlange(stock, dnMm));
                return Pick.only(Sundries.stub(stock, dnMm));
            case CAST_IRON:
                return assembly.pick(spigots);
            case ASBESTOS_CEMENT:
                assembly.extras.add(Sundries.coupling(dnMm));
                return assembly.pick(
                        spigots.stream().filter(shape -> !shape.hasSocket()).toList());
            default:
                return Pick.only(spigots.get(spigots.size() - 1));
        }
    }
}
