package org.hydraft.chambers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.chambers.Layer.Kind;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** Lays one stack, from the base up. */
final class Stacker {
    // Room that is left for what neither a catalogue nor a structural design has yet given. Such layers are
    // unconfirmed.
    private static final int ASSUMED_FRAME_MM = 120;
    private static final int ASSUMED_WALL_MM = 200;
    private static final int ASSUMED_SLAB_MM = 160;
    private static final int WALL_STEP_MM = 300;
    private static final double M3_PER_MM3 = 1e-9;

    private final Chambers chambers;
    private final StackRequest request;
    private final ChamberPlan plan;
    private final Cover cover;
    private final Precast support;
    private final List<Layer> layers = new ArrayList<>();
    private int levelMm;
    private int offsetMm;

    Stacker(Chambers chambers, StackRequest request) {
        this.chambers = chambers;
        this.request = request;
        plan = request.plan();
        cover = chambers.cover(request.cover());
        support = some(chambers.parts("support_ring"), "support_ring").get(0);
    }

    Stack stack() {
        int workingMm = plan.round() ? layRound() : layBox();
        int neckMm = Math.max(request.depthMm() - levelMm - frameMm(), Rings.pitchMm(support));
        layNeck(neckMm);
        lay(
                Kind.COVER,
                cover.id(),
                frameMm(),
                cover.openingMm(),
                or(cover.frameDiameterMm(), support.outerDiameterMm()),
                null,
                cover.massKg(),
                cover.confirmed() && cover.frameHeightMm() != null);
        return new Stack(plan, layers, workingMm, neckMm, levelMm - request.depthMm());
    }

    private int frameMm() {
        return or(cover.frameHeightMm(), ASSUMED_FRAME_MM);
    }

    private static int or(@Nullable Integer given, int otherwise) {
        return given == null ? otherwise : given;
    }

    /** What the depth leaves for the working part under such a roof. */
    private int roomMm(int roofMm) {
        return request.depthMm() - request.channelMm() - roofMm - Rings.pitchMm(support) - frameMm();
    }

    private int layRound() {
        int boreMm = plan.lengthMm();
        boolean narrow = boreMm == Chambers.NECK_MM;
        List<Precast> rings = some(chambers.parts(narrow ? "neck_ring" : "ring", boreMm), "ring");
        Precast base = some(
                        chambers.parts("base_slab").stream()
                                .filter(slab -> slab.innerDiameterMm() >= boreMm)
                                .sorted(Comparator.comparingInt(Precast::innerDiameterMm))
                                .toList(),
                        "base_slab")
                .get(0);
        levelMm = -base.heightMm();
        lay(
                Kind.BASE,
                base.id(),
                base.heightMm(),
                0,
                base.outerDiameterMm(),
                base.concreteM3(),
                base.massKg(),
                base.confirmed());
        int outerMm = rings.get(0).outerDiameterMm();
        layChannel(outerMm, circleMm2(outerMm));
        if (narrow) {
            return 0;
        }
        Precast roof = Collections.min(
                some(chambers.roofs(boreMm), "roof_slab"),
                Comparator.comparingInt(slab -> Math.abs(slab.offsetMm() - request.openingOffsetMm())));
        workingRings(rings, roomMm(Rings.pitchMm(roof))).forEach(ring -> lay(Kind.RING, ring));
        int workingMm = levelMm - request.channelMm();
        offsetMm = roof.offsetMm();
        lay(
                Kind.ROOF,
                roof.id(),
                Rings.pitchMm(roof),
                Chambers.NECK_MM,
                roof.outerDiameterMm(),
                roof.concreteM3(),
                roof.massKg(),
                roof.confirmed());
        return workingMm;
    }

    private List<Precast> workingRings(List<Precast> rings, int roomMm) {
        int wantedMm = request.workingHeightMm();
        Map.Entry<Integer, List<Precast>> full = Objects.requireNonNull(
                Rings.heights(Rings.usual(rings), wantedMm).ceilingEntry(wantedMm));
        if (full.getKey() <= roomMm || request.leastWorkingHeightMm() >= wantedMm) {
            return full.getValue();
        }
        NavigableMap<Integer, List<Precast>> allowed =
                Rings.heights(rings, wantedMm).tailMap(request.leastWorkingHeightMm(), true);
        return Objects.requireNonNullElse(allowed.floorEntry(roomMm), allowed.firstEntry())
                .getValue();
    }

    private int layBox() {
        Optional<BoxChamber> box = chambers.box(plan);
        Optional<Integer> wall = box.flatMap(each -> Optional.ofNullable(each.wallMm()));
        Optional<Integer> roof = box.flatMap(each -> Optional.ofNullable(each.roofMm()));
        int bothWallsMm = 2 * wall.orElse(ASSUMED_WALL_MM);
        int outerMm = plan.lengthMm() + bothWallsMm;
        double outerMm2 = (double) outerMm * (plan.widthMm() + bothWallsMm);
        levelMm = -box.map(BoxChamber::baseThicknessMm).orElse(ASSUMED_SLAB_MM);
        box.ifPresentOrElse(
                each -> lay(
                        Kind.BASE,
                        each.baseSlab(),
                        each.baseThicknessMm(),
                        0,
                        each.baseLengthMm(),
                        M3_PER_MM3 * each.baseLengthMm() * each.baseWidthMm() * each.baseThicknessMm(),
                        each.baseMassKg(),
                        each.confirmed()),
                () -> cast(Kind.BASE, ASSUMED_SLAB_MM, 0, outerMm, outerMm2, false));
        layChannel(outerMm, outerMm2);
        int roofMm = roof.orElse(ASSUMED_SLAB_MM) + Rings.JOINT_MM;
        int fullMm = -Math.floorDiv(-request.workingHeightMm(), WALL_STEP_MM) * WALL_STEP_MM;
        int workingMm = request.leastWorkingHeightMm() >= request.workingHeightMm()
                ? fullMm
                : Math.max(request.leastWorkingHeightMm(), Math.min(fullMm, roomMm(roofMm)));
        cast(
                Kind.WALLS,
                workingMm,
                plan.lengthMm(),
                outerMm,
                outerMm2 - (double) plan.lengthMm() * plan.widthMm(),
                wall.isPresent());
        offsetMm = Math.min(request.openingOffsetMm(), (plan.lengthMm() - Chambers.NECK_MM) / 2);
        cast(Kind.ROOF, roofMm, Chambers.NECK_MM, outerMm, outerMm2 - circleMm2(Chambers.NECK_MM), roof.isPresent());
        return workingMm;
    }

    /** Its volume is gross: the trough is not taken out. */
    private void layChannel(int outerMm, double areaMm2) {
        cast(Kind.CHANNEL, request.channelMm(), plan.lengthMm(), outerMm, areaMm2, true);
    }

    /** One support ring is reserved; then come the tallest and the lowest neck rings, more support rings, and mortar. */
    private void layNeck(int neckMm) {
        int topMm = levelMm + neckMm;
        List<Precast> rings = some(chambers.parts("neck_ring", Chambers.NECK_MM), "neck_ring");
        Comparator<Precast> byHeight = Comparator.comparingInt(Precast::heightMm);
        for (Precast ring : List.of(Collections.max(rings, byHeight), Collections.min(rings, byHeight))) {
            while (levelMm + Rings.pitchMm(ring) + Rings.pitchMm(support) <= topMm) {
                lay(Kind.NECK_RING, ring);
            }
        }
        while (levelMm + Rings.pitchMm(support) <= topMm) {
            lay(Kind.SUPPORT_RING, support);
        }
        cast(
                Kind.MORTAR,
                topMm - levelMm,
                support.innerDiameterMm(),
                support.outerDiameterMm(),
                circleMm2(support.outerDiameterMm()) - circleMm2(support.innerDiameterMm()),
                true);
    }

    private void cast(Kind kind, int heightMm, int innerMm, int outerMm, double areaMm2, boolean confirmed) {
        if (heightMm > 0) {
            lay(kind, "", heightMm, innerMm, outerMm, areaMm2 * heightMm * M3_PER_MM3, null, confirmed);
        }
    }

    private void lay(Kind kind, Precast part) {
        lay(
                kind,
                part.id(),
                Rings.pitchMm(part),
                part.innerDiameterMm(),
                part.outerDiameterMm(),
                part.concreteM3(),
                part.massKg(),
                part.confirmed());
    }

    private void lay(
            Kind kind,
            String mark,
            int heightMm,
            int innerMm,
            int outerMm,
            @Nullable Double concreteM3,
            @Nullable Double massKg,
            boolean confirmed) {
        layers.add(new Layer(kind, mark, levelMm, heightMm, innerMm, outerMm, offsetMm, concreteM3, massKg, confirmed));
        levelMm += heightMm;
    }

    private static double circleMm2(int diameterMm) {
        return Math.PI * diameterMm * diameterMm / 4;
    }

    private List<Precast> some(List<Precast> found, String kind) {
        if (found.isEmpty()) {
            throw Refusal.badInput(Fault.of(
                    ElementRef.wholeTable(Precast.CATALOGUE.name()),
                    "kind",
                    Messages.of(Stacker.class)
                            .text("noPart", kind, request.plan().label())));
        }
        return found;
    }
}
