package org.hydraft.chambers;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;

/** The chambers that the catalogues allow, and their stacks. */
public final class Chambers {
    static final int NECK_MM = 700;

    private final List<Precast> precast;
    private final List<BoxChamber> boxes;
    private final List<Cover> covers;

    public Chambers(Inputs inputs) {
        this(
                inputs.catalogue(Precast.CATALOGUE),
                inputs.catalogue(BoxChamber.CATALOGUE),
                inputs.catalogue(Cover.CATALOGUE));
    }

    public Chambers(List<Precast> precast, List<BoxChamber> boxes, List<Cover> covers) {
        this.precast = List.copyOf(precast);
        this.boxes = List.copyOf(boxes);
        this.covers = List.copyOf(covers);
    }

    public static Chambers builtIn() {
        return new Chambers(Precast.CATALOGUE.builtIn(), BoxChamber.CATALOGUE.builtIn(), Cover.CATALOGUE.builtIn());
    }

    /** Rising: those for which there are rings, a base and a roof. */
    public List<Integer> diametersMm() {
        return precast.stream()
                .map(Precast::innerDiameterMm)
                .distinct()
                .filter(size -> !parts("ring", size).isEmpty()
                        && !parts("base_slab", size).isEmpty()
                        && !roofs(size).isEmpty())
                .sorted()
                .toList();
    }

    /** The least diameter that can be built and is no less than this. 700 mm is built of neck rings. */
    public Optional<Integer> diameterFromMm(int wantedMm) {
        return wantedMm <= NECK_MM
                ? Optional.of(NECK_MM)
                : diametersMm().stream().filter(size -> size >= wantedMm).findFirst();
    }

    /** The round plans by rising diameter, then the rectangular ones by rising area. */
    public List<ChamberPlan> plans() {
        return Stream.concat(
                        diametersMm().stream().map(ChamberPlan::round),
                        boxes.stream()
                                .map(BoxChamber::plan)
                                .sorted(Comparator.comparingLong(plan -> (long) plan.lengthMm() * plan.widthMm())))
                .toList();
    }

    /**
     * A rectangular plan need not be in the catalogue: its base is then cast in place too.
     *
     * @throws Refusal if the catalogues lack a kind of part, or the cover
     */
    public Stack stack(StackRequest request) {
        return new Stacker(this, request).stack();
    }

    List<Precast> parts(String kind) {
        return precast.stream().filter(part -> part.kind().equals(kind)).toList();
    }

    List<Precast> parts(String kind, int diameterMm) {
        return parts(kind).stream()
                .filter(part -> part.innerDiameterMm() == diameterMm)
                .toList();
    }

    /** Those that the neck can stand on. */
    List<Precast> roofs(int diameterMm) {
        return parts("roof_slab", diameterMm).stream()
                .filter(slab -> Objects.equals(slab.openingMm(), NECK_MM))
                .toList();
    }

    Optional<BoxChamber> box(ChamberPlan plan) {
        return boxes.stream().filter(box -> box.plan().equals(plan)).findFirst();
    }

    Cover cover(String id) {
        return covers.stream()
                .filter(cover -> cover.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(Fault.of(
                        ElementRef.wholeTable(Cover.CATALOGUE.name()),
                        "id",
                        Messages.of(Chambers.class).text("noCover", id))));
    }
}
