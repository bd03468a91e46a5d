package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.chambers.ChamberPlan;
import org.hydraft.chambers.Chambers;
import org.hydraft.chambers.Layer;
import org.hydraft.chambers.Stack;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.wells.model.catalogue.Hydrant;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Wishes;

/** Designs each distinct well once. */
final class Designer {
    private static final int LID_MM = 30;
    private static final int LEAST_UNDER_LID_MM = 150;
    private static final int MOST_UNDER_LID_MM = 400;

    /** A design, and what is wrong with it. */
    record Designed(WellDesign design, List<Finding> findings) {}

    private final SolverContext context;
    private final Chambers chambers;
    private final boolean wet;
    private final Map<Integer, Stock> stocks = new HashMap<>();
    private final Map<List<Object>, Shell> shells = new HashMap<>();
    private final Map<List<Object>, Designed> designs = new HashMap<>();

    Designer(SolverContext context) {
        this.context = context;
        chambers = new Chambers(context);
        wet = context.settings(WellSettings.class).isWetGround();
    }

    Stock stock(int pnBar) {
        return stocks.computeIfAbsent(pnBar, key -> new Stock(context, key));
    }

    /** Empty if the engineer left the chamber to Hydraft, or gave one that cannot be built. */
    private Optional<ChamberPlan> fixedPlan(Site site) {
        return ChamberFit.parse(site.wishes().chamber())
                .filter(plan -> !plan.round() || chambers.diametersMm().contains(plan.lengthMm()));
    }

    Optional<Fault> fault(Site site) {
        return site.wishes().chamber().isEmpty() || fixedPlan(site).isPresent()
                ? Optional.empty()
                : Optional.of(Fault.of(
                        site.element(),
                        "chamber",
                        Words.say(
                                "fault.chamber",
                                site.wishes().chamber(),
                                chambers.diametersMm().stream()
                                        .map(size -> ChamberPlan.round(size).id())
                                        .toList())));
    }

    Shell shell(Site site, Brief brief) {
        Wishes wishes = site.wishes();
        return shells.computeIfAbsent(
                List.of(brief, wishes.chamber(), wishes.paving(), wishes.cover()),
                key -> new Shell(Assembler.assemble(brief, stock(brief.pnBar())), chambers, fixedPlan(site), wishes));
    }

    Designed design(Shell shell, int pipeDepthMm, Site first) {
        return designs.computeIfAbsent(
                List.of(shell, pipeDepthMm), key -> build(designs.size() + 1, shell, pipeDepthMm, first));
    }

    private Designed build(int number, Shell shell, int pipeDepthMm, Site first) {
        Assembly assembly = shell.assembly;
        Stack stack = shell.stack(shell.chamber.plan(), pipeDepthMm + assembly.underMm() + shell.paving.riseMm());
        List<Finding> findings = new ArrayList<>(shell.findings);
        if (stack.shortfallMm() > 0) {
            findings.add(Words.found(
                            Severity.ERROR,
                            "too_shallow",
                            ElementRef.NONE,
                            pipeDepthMm / 1000.0,
                            shell.leastPipeDepthMm / 1000.0)
                    .measuring(pipeDepthMm / 1000.0, shell.leastPipeDepthMm / 1000.0, Unit.M)
                    .under(Clauses.book("5.3")));
        }
        List<Piece> pieces = new ArrayList<>(assembly.pieces);
        assembly.pieces.stream()
                .flatMap(piece -> piece.ports().stream())
                .filter(port -> port.end() == Port.End.SEAT)
                .forEach(seat -> pieces.add(hydrant(seat, stack.depthMm() - assembly.axisMm(), findings)));
        WellDesign design = new WellDesign(
                number,
                List.copyOf(pieces),
                List.copyOf(assembly.outlets),
                List.copyOf(assembly.clearances),
                shell.chamber,
                stack,
                assembly.axisMm(),
                pipeDepthMm,
                shell.paving.riseMm() + stack.shortfallMm(),
                wet ? wallsM2(stack) : 0,
                parts(assembly, pieces, stack));
        record(shell, design, first);
        return new Designed(design, findings);
    }

    /** The tallest whose top stays 0.15 m under the lid. */
    private Piece hydrant(Port seat, int coverMm, List<Finding> findings) {
        int roomMm = coverMm - LID_MM - seat.face().z();
        List<Hydrant> rows = context.catalogue(Hydrant.CATALOGUE);
        Comparator<Hydrant> byHeight = Comparator.comparingInt(Hydrant::heightMm);
        Hydrant row = rows.stream()
                .filter(each -> roomMm - each.heightMm() >= LEAST_UNDER_LID_MM)
                .max(byHeight)
                .orElse(Collections.min(rows, byHeight));
        int gapMm = roomMm - row.heightMm();
        if (gapMm < LEAST_UNDER_LID_MM || gapMm > MOST_UNDER_LID_MM) {
            findings.add(Words.found(Severity.WARNING, "hydrant_height", ElementRef.NONE, row.id(), gapMm)
                    .measuring(gapMm, gapMm > MOST_UNDER_LID_MM ? MOST_UNDER_LID_MM : LEAST_UNDER_LID_MM, Unit.MM)
                    .under(Clauses.book("5.3")));
        }
        Port foot = new Port(
                seat.face(), Direction.DOWN, seat.end(), seat.dnMm(), seat.pnBar(), seat.outerMm(), seat.rimMm());
        return new Piece(
                Sundries.hydrant(row),
                Role.HYDRANT,
                seat.face(),
                List.of(foot),
                row.heightMm(),
                -1,
                DeviceKind.HYDRANT,
                List.of(row.id()));
    }

    private List<Count> parts(Assembly assembly, List<Piece> pieces, Stack stack) {
        List<Part> single = new ArrayList<>(assembly.extras);
        pieces.forEach(piece -> single.add(piece.part()));
        pieces.stream()
                .filter(Piece::isSupported)
                .forEach(piece -> single.add(Sundries.support(
                        assembly.axisMm() - piece.ports().get(0).outerMm() / 2)));
        stack.layers().stream()
                .filter(Layer::isPiece)
                .forEach(
                        layer -> single.add(Sundries.precast(layer, stack.plan().round())));
        single.add(Sundries.ladder(stack.workingHeightMm()));
        if (wet) {
            assembly.outlets.forEach(
                    outlet -> single.add(Sundries.sleeve(outlet.port().dnMm())));
        }
        return Count.sum(Stream.concat(
                single.stream().map(part -> new Count(part, 1)),
                assembly.joints().stream().flatMap(joint -> Sundries.joint(assembly.stock, joint.dnMm()).stream())));
    }

    /** The outer faces of the walls and the neck. */
    private static double wallsM2(Stack stack) {
        ChamberPlan plan = stack.plan();
        return stack.layers().stream()
                .filter(layer -> layer.kind() != Layer.Kind.BASE && layer.kind() != Layer.Kind.COVER)
                .mapToDouble(layer -> 1e-6
                        * layer.heightMm()
                        * (plan.round() || layer.outerMm() < plan.lengthMm()
                                ? Math.PI * layer.outerMm()
                                : 4 * layer.outerMm() - 2 * (plan.lengthMm() - plan.widthMm())))
                .sum();
    }

    private void record(Shell shell, WellDesign design, Site first) {
        ElementRef well = new ElementRef("wells", first.id());
        Stack stack = design.stack();
        Step depth = context.record(Step.of("wells.stack", well, Words.say("step.depth"))
                .forColumn("depth_m")
                .given("Z", design.pipeDepthMm() / 1000.0, Unit.M, Words.say("term.pipeDepth"))
                .given("h", shell.assembly.underMm() / 1000.0, Unit.M, Words.say("term.under"))
                .given("e", design.riseMm() / 1000.0, Unit.M, Words.say("term.rise"))
                .under(Clauses.book("5.3"))
                .calculate("T = Z + h + e", Unit.M));
        context.record(Step.of("wells.stack", well, Words.say("step.neck"))
                .forColumn("neck_m")
                .given(depth)
                .given("H_w", stack.workingHeightMm() / 1000.0, Unit.M, Words.say("term.working"))
                .given("t", stack.of(Layer.Kind.ROOF).get(0).heightMm() / 1000.0, Unit.M, Words.say("term.roof"))
                .given("f", stack.cover().heightMm() / 1000.0, Unit.M, Words.say("term.frame"))
                .calculate("H_n = T - H_w - t - f", Unit.M));
    }
}
