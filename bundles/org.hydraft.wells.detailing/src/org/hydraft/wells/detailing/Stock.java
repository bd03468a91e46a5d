package org.hydraft.wells.detailing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Text;
import org.hydraft.wells.model.catalogue.Fitting;
import org.hydraft.wells.model.catalogue.FittingType;
import org.hydraft.wells.model.catalogue.Flange;
import org.hydraft.wells.model.catalogue.GateValve;
import org.hydraft.wells.model.catalogue.WallClearance;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.Part.Basis;
import org.hydraft.wells.model.detail.Part.Group;
import org.hydraft.wells.model.layout.PipeKind;
import org.hydraft.wells.model.layout.PipeSpec;
import org.hydraft.wells.model.layout.Turn;

/** The parts of one nominal pressure. Each list of choices starts with the one that the rules take. */
final class Stock {
    private static final Map<String, String> WELDED_TYPES = Map.of(
            "tee",
            "ТФ",
            "cross",
            "КФ",
            "drain_tee",
            "ВФ",
            "hydrant_stand",
            "ППФ",
            "hydrant_tee",
            "ППТФ",
            "hydrant_cross",
            "ППКФ",
            "reducer",
            "ХФ",
            "adapter",
            "ПФГ",
            "blind_flange",
            "ЗФ",
            "elbow",
            "УФ");
    private static final int SPIGOT_MM = 1200;

    final int pnBar;
    private final Map<String, FittingType> types = new HashMap<>();
    private final List<Fitting> fittings;
    private final List<GateValve> valves;
    private final List<Flange> flanges;
    private final List<WallClearance> clearances;

    Stock(Inputs inputs, int pnBar) {
        this.pnBar = pnBar;
        inputs.catalogue(FittingType.CATALOGUE).forEach(type -> types.put(type.id(), type));
        fittings = inputs.catalogue(Fitting.CATALOGUE).stream()
                .filter(row -> row.pnBar() == pnBar)
                .toList();
        valves = inputs.catalogue(GateValve.CATALOGUE);
        flanges = inputs.catalogue(Flange.CATALOGUE).stream()
                .filter(row -> row.pnBar() == pnBar)
                .toList();
        clearances = inputs.catalogue(WallClearance.CATALOGUE).stream()
                .sorted(Comparator.comparingInt(WallClearance::dnMm))
                .toList();
        Refusal.ifAny(Stream.concat(
                        fittings.stream()
                                .filter(row -> !types.containsKey(row.type()))
                                .map(row -> fault(
                                        Fitting.CATALOGUE, row.id(), "type", Words.say("fault.type", row.type()))),
                        Stream.concat(
                                fittings.stream()
                                        .filter(row -> or(row.lengthMm(), 1) <= 0 || or(row.branchLengthMm(), 1) <= 0)
                                        .map(row -> fault(
                                                Fitting.CATALOGUE, row.id(), "length_mm", Words.say("fault.length"))),
                                valves.stream()
                                        .filter(row -> row.lengthMm() <= 0)
                                        .map(row -> fault(
                                                GateValve.CATALOGUE,
                                                row.id(),
                                                "length_mm",
                                                Words.say("fault.length")))))
                .toList());
    }

    private static Fault fault(Catalogue<?> catalogue, String id, String column, Text message) {
        return Fault.of(new ElementRef(catalogue.name(), id), column, message);
    }

    static int or(@Nullable Integer given, int otherwise) {
        return given == null ? otherwise : given;
    }

    static int roundUp(double mm, int stepMm) {
        return (int) Math.ceil(mm / stepMm - 1e-9) * stepMm;
    }

    /** How wide an outlet is drawn, whose pipe is not known. */
    static int barrelMm(int dnMm) {
        return dnMm + 20;
    }

    /** Between rows, that of the larger size. */
    WallClearance clearance(int dnMm) {
        return clearances.stream()
                .filter(row -> row.dnMm() >= dnMm)
                .findFirst()
                .orElse(clearances.get(clearances.size() - 1));
    }

    Optional<Flange> flange(int dnMm) {
        return flanges.stream().filter(row -> row.dnMm() == dnMm).findFirst();
    }

    /** Where the catalogue has no such flange, the room that is left for it. */
    int rimMm(int dnMm) {
        return flange(dnMm).map(Flange::outerDiameterMm).orElse(roundUp(1.15 * dnMm + 110, 10));
    }

    private Stream<Fitting> rows(String kind, int dnMm) {
        return fittings.stream()
                .filter(row -> row.dnMm() == dnMm && type(row).kind().equals(kind));
    }

    private FittingType type(Fitting row) {
        return Objects.requireNonNull(types.get(row.type()));
    }

    private boolean isFlanged(Fitting row) {
        return type(row).ends().matches("F+");
    }

    boolean hasElbow(int dnMm) {
        return rows("elbow", dnMm).anyMatch(row -> isFlanged(row) && row.lengthMm() != null);
    }

    private boolean hasReducer(int largeMm, int smallMm) {
        return largeMm == smallMm
                || rows("reducer", largeMm).anyMatch(row -> isFlanged(row) && or(row.branchDnMm(), 0) == smallMm);
    }

    /**
     * A size that the catalogue lacks takes the next branch if there is a reducer for it, and else is welded.
     *
     * @param branchMm 0 for a fitting without a branch
     * @param socket whether the first end of the run may be one
     */
    List<Shape> bodies(String kind, int dnMm, int branchMm, boolean socket) {
        Map<Boolean, List<Shape>> usual = rows(kind, dnMm)
                .filter(row -> or(row.branchDnMm(), 0) >= branchMm
                        && (isFlanged(row) || socket && type(row).ends().matches("SF+")))
                .sorted(Comparator.comparingInt((Fitting row) -> or(row.branchDnMm(), 0))
                        .thenComparing(this::isFlanged))
                .map(this::shape)
                .collect(Collectors.partitioningBy(shape ->
                        shape.hasSocket() ? shape.branchMm() == branchMm : hasReducer(shape.branchMm(), branchMm)));
        return distinct(Stream.of(
                        usual.getOrDefault(true, List.of()),
                        List.of(welded(kind, dnMm, branchMm)),
                        usual.getOrDefault(false, List.of()))
                .flatMap(List::stream));
    }

    private static List<Shape> distinct(Stream<Shape> shapes) {
        Map<String, Shape> byMark = new LinkedHashMap<>();
        shapes.forEach(shape -> byMark.putIfAbsent(shape.part().mark(), shape));
        return List.copyOf(byMark.values());
    }

    List<Shape> reducers(int largeMm, int smallMm) {
        return listedThenWelded(
                rows("reducer", largeMm).filter(row -> isFlanged(row) && or(row.branchDnMm(), 0) == smallMm),
                welded("reducer", largeMm, smallMm));
    }

    List<Shape> blinds(int dnMm) {
        return listedThenWelded(rows("blind_flange", dnMm), welded("blind_flange", dnMm, 0));
    }

    /** From a flange to a socketed pipe: the spigot first. */
    List<Shape> adapters(int dnMm) {
        return listedThenWelded(
                rows("adapter", dnMm)
                        .filter(row -> type(row).ends().matches("F[PS]"))
                        .sorted(Comparator.comparing(row -> type(row).ends())),
                welded("adapter", dnMm, 0));
    }

    private List<Shape> listedThenWelded(Stream<Fitting> rows, Shape welded) {
        return distinct(Stream.concat(rows.map(this::shape), Stream.of(welded)));
    }

    /** A size that its row leaves empty is taken from the flanged fitting of that size, and is then only an allowance. */
    private Shape shape(Fitting row) {
        FittingType type = type(row);
        int branchMm = or(row.branchDnMm(), 0);
        Shape like = rows(type.kind(), row.dnMm())
                .filter(other -> !isFlanged(row) && isFlanged(other) && or(other.branchDnMm(), 0) == branchMm)
                .findFirst()
                .map(this::shape)
                .orElse(welded(type.kind(), row.dnMm(), branchMm));
        Basis basis =
                lacksSizes(row, type.kind()) ? row.welded() ? Basis.MADE : Basis.ALLOWANCE : Basis.of(row.confirmed());
        return new Shape(
                new Part(
                        row.id(),
                        name(type.name(), row.dnMm(), branchMm, row.welded()),
                        Group.FITTING,
                        row.dnMm(),
                        row.massKg(),
                        basis,
                        Fitting.CATALOGUE.name()),
                type.ends(),
                branchMm,
                or(row.lengthMm(), like.lengthMm()),
                or(row.branchLengthMm(), like.reachMm()),
                or(row.hydrantRiseMm(), like.riseMm()));
    }

    private static boolean lacksSizes(Fitting row, String kind) {
        return row.lengthMm() == null && !kind.equals("blind_flange")
                || row.hydrantRiseMm() == null && kind.startsWith("hydrant")
                || row.branchLengthMm() == null && kind.matches(".*(tee|cross)");
    }

    private Text name(Text type, int dnMm, int branchMm, boolean welded) {
        return Words.say(
                welded ? "part.welded" : "part.cast", type, dnMm + (branchMm > 0 ? "×" + branchMm : ""), pnBar);
    }

    /** Its sizes are a choice of the design, which leaves room to bolt up each flange. */
    private Shape welded(String kind, int dnMm, int branchMm) {
        String type = WELDED_TYPES.getOrDefault(kind, "");
        int lengthMm =
                switch (kind) {
                    case "reducer" -> roundUp(2 * (dnMm - branchMm) + 150, 50);
                    case "adapter" -> SPIGOT_MM;
                    case "blind_flange" -> thicknessMm(dnMm);
                    case "elbow" -> roundUp(dnMm + 100, 50);
                    default -> Math.max(kind.startsWith("hydrant") ? 600 : 400, roundUp(rimMm(branchMm) + 200, 50));
                };
        String mark = type + " " + dnMm + (branchMm > 0 ? "x" + branchMm : "") + " зв." + suffix();
        Text name = name(
                Optional.ofNullable(types.get(type)).map(FittingType::name).orElse(Text.of(type)),
                dnMm,
                branchMm,
                true);
        return new Shape(
                new Part(mark, name, Group.FITTING, dnMm, null, Basis.MADE, Fitting.CATALOGUE.name()),
                kind.equals("adapter") ? "FP" : "FF",
                branchMm,
                lengthMm,
                roundUp(dnMm / 2.0 + 200, 25),
                roundUp(dnMm / 2.0 + 175, 25));
    }

    int thicknessMm(int dnMm) {
        return flange(dnMm).map(Flange::thicknessMm).orElse(30);
    }

    /** Keeps the marks of other pressures apart from the usual ones. */
    String suffix() {
        return pnBar == 10 ? "" : " PN" + pnBar;
    }

    List<Shape> valves(int dnMm) {
        Text name = Words.say("part.valve", dnMm, pnBar);
        String catalogue = GateValve.CATALOGUE.name();
        int tabulatedMm = (int) Math.round(1000 * clearance(dnMm).valveHeightM());
        List<Shape> listed = valves.stream()
                .filter(row -> row.dnMm() == dnMm && row.pnBar() == pnBar)
                .map(row -> new Shape(
                        new Part(row.id(), name, Group.VALVE, dnMm, row.massKg(), Basis.of(row.confirmed()), catalogue),
                        "FF",
                        0,
                        row.lengthMm(),
                        0,
                        or(row.designHeightMm(), or(row.openHeightMm(), tabulatedMm))))
                .toList();
        Part wanted =
                new Part("Засувка " + dnMm + "-" + pnBar, name, Group.VALVE, dnMm, null, Basis.ALLOWANCE, catalogue);
        return listed.isEmpty() ? List.of(new Shape(wanted, "FF", 0, dnMm + 200, 0, tabulatedMm)) : listed;
    }

    /** A bend in the ground, by its angle to the nearest 5°. */
    Part bend(PipeSpec pipe, double angleDeg) {
        int degrees = (int) Math.max(5, 5 * Math.round(angleDeg / 5));
        String size = pipe.dnMm() + " " + degrees + "°";
        if (pipe.kind() == PipeKind.PLASTIC) {
            return new Part(
                    "Відвід ПЕ " + size,
                    Words.say("part.bend.plastic", pipe.dnMm(), degrees),
                    Group.FITTING,
                    pipe.dnMm(),
                    null,
                    Basis.UNLISTED,
                    "");
        }
        if (pipe.kind() != PipeKind.CAST_IRON && pipe.kind() != PipeKind.ASBESTOS_CEMENT) {
            return new Part(
                    "Відвід " + size + " зв.",
                    Words.say("part.bend.steel", pipe.dnMm(), degrees),
                    Group.FITTING,
                    pipe.dnMm(),
                    null,
                    Basis.MADE,
                    "");
        }
        Text name = Words.say("part.bend.socket", pipe.dnMm(), degrees);
        return Stream.concat(rows("bend", pipe.dnMm()), rows("elbow", pipe.dnMm()))
                .filter(row -> type(row).ends().startsWith("S")
                        && Math.abs(or(row.angleDeg(), 0) - angleDeg) <= Turn.LEAST_DEG)
                .findFirst()
                .map(row -> new Part(
                        row.id(),
                        name,
                        Group.FITTING,
                        row.dnMm(),
                        row.massKg(),
                        Basis.of(row.confirmed()),
                        Fitting.CATALOGUE.name()))
                .orElse(new Part(
                        (degrees == 90 ? "УР " : "ОР ") + size,
                        name,
                        Group.FITTING,
                        pipe.dnMm(),
                        null,
                        Basis.UNLISTED,
                        Fitting.CATALOGUE.name()));
    }
}
