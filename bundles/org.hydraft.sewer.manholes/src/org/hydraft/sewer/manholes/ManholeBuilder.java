package org.hydraft.sewer.manholes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hydraft.chambers.ChamberPlan;
import org.hydraft.chambers.Chambers;
import org.hydraft.chambers.Layer;
import org.hydraft.chambers.Stack;
import org.hydraft.chambers.StackRequest;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.network.ManholeSettings;
import org.hydraft.sewer.model.network.ManholeShape;
import org.hydraft.sewer.model.norms.ManholeSize;
import org.hydraft.sewer.model.norms.SewerNorms;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.DropResult;
import org.hydraft.sewer.model.results.ManholePart;

/** Gives each manhole its size and its stack (SN RK 4.01-03-2011, 7.4 and 7.5). */
final class ManholeBuilder {
    private static final Messages TEXTS = Messages.of(ManholeBuilder.class);

    /** The concrete of the channel under the invert. */
    private static final int FLOOR_MM = 100;

    private static final int NARROW_MM = 700;
    private static final double NARROW_UP_TO_PIPE_MM = 150;
    private static final double NARROW_UP_TO_DEPTH_M = 1.2;
    private static final int DEEP_MM = 1500;
    private static final int WORKING_HEIGHT_MM = 1800;
    private static final double PROOFED_ABOVE_WATER_M = 0.5;

    private final SolverContext context;
    private final ManholeSettings settings;
    private final List<ManholeSize> sizes;
    private final Chambers chambers;
    private final Map<StackRequest, Stack> stacks = new HashMap<>();
    private final SortedSet<String> unconfirmed = new TreeSet<>();
    private final List<ChamberResult> built = new ArrayList<>();
    private final List<DropResult> drops = new ArrayList<>();
    private final List<ManholePart> parts = new ArrayList<>();

    ManholeBuilder(SolverContext context, List<ManholeSize> sizes) {
        this.context = context;
        this.sizes = sizes;
        settings = context.settings(ManholeSettings.class);
        chambers = new Chambers(context);
    }

    void build(Site site) {
        ChamberPlan plan = plan(site);
        double coverM = site.groundM() + site.paving().riseMm() / 1000.0;
        // To the centimetre, as drawings give levels; like manholes then share a stack.
        int depthMm = 10 * (int) Math.round(100 * Math.max(0, coverM - site.invertM())) + FLOOR_MM;
        int benchMm = (int) Math.round(1000 * (site.crownM() - site.invertM())) + FLOOR_MM;
        Stack stack = stacks.computeIfAbsent(
                new StackRequest(
                        plan,
                        depthMm,
                        benchMm,
                        WORKING_HEIGHT_MM,
                        0,
                        plan.lengthMm(),
                        site.paving().cover()),
                chambers::stack);
        if (stack.shortfallMm() > 0) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "sewer.shallow_manhole",
                    site.element(),
                    TEXTS.text("shallow", site.id(), stack.shortfallMm())));
        }
        stack.layers().stream()
                .filter(layer -> !layer.confirmed())
                .forEach(layer -> unconfirmed.add(layer.isPiece() ? layer.mark() : plan.label()));
        stack.counts().forEach((mark, count) -> {
            Layer layer = stack.layers().stream()
                    .filter(each -> each.mark().equals(mark))
                    .findFirst()
                    .orElseThrow();
            parts.add(new ManholePart(
                    site.id() + "/" + mark,
                    site.id(),
                    layer.kind().name().toLowerCase(Locale.ROOT),
                    mark,
                    count,
                    layer.massKg()));
        });
        List<DropResult> own = site.falling().stream()
                .map(fall ->
                        new DropResult(fall.reachId(), site.id(), dropType(site, fall), fall.pipeMm(), fall.heightM()))
                .toList();
        drops.addAll(own);
        built.add(new ChamberResult(
                site.id(),
                site.kind().name().toLowerCase(Locale.ROOT),
                site.pipeMm(),
                plan.label(),
                coverM + stack.shortfallMm() / 1000.0,
                site.invertM(),
                stack.depthMm(),
                stack.workingHeightMm(),
                stack.neckMm(),
                concreteM3(site, stack),
                own.isEmpty() ? "" : own.get(0).drop(),
                own.isEmpty() ? 0 : own.get(0).dropM(),
                waterproofingM2(site, stack)));
    }

    void finish() {
        context.add(ChamberResult.TABLE, built);
        context.add(ManholePart.TABLE, parts);
        context.add(DropResult.TABLE, drops);
        if (!unconfirmed.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "sewer.unconfirmed_part",
                    ElementRef.wholeTable(Place.TABLE),
                    TEXTS.text("unconfirmed", List.copyOf(unconfirmed))));
        }
        context.summarise(TEXTS.text("summary", built.size()));
    }

    private ChamberPlan plan(Site site) {
        double depthM = site.groundM() - site.invertM();
        ManholeSize size = SewerNorms.covering(sizes, ManholeSize::upToMm, site.pipeMm());
        Integer listedMm = size.diameterMm();
        int leastMm = depthM > settings.getDeepManholeM() + 1e-9 ? DEEP_MM : 0;
        if (listedMm == null || settings.getManholeShape() == ManholeShape.RECTANGULAR) {
            return rectangle(site.pipeMm(), leastMm);
        }
        boolean narrow = site.pipeMm() <= NARROW_UP_TO_PIPE_MM && depthM <= NARROW_UP_TO_DEPTH_M + 1e-9;
        Optional<ChamberPlan> round = chambers.diameterFromMm(Math.max(leastMm, narrow ? NARROW_MM : listedMm))
                .map(ChamberPlan::round);
        if (size.confirmed().equals("no")) {
            unconfirmed.add("DN" + Math.round(site.pipeMm()));
        }
        return round.orElseGet(() -> rectangle(site.pipeMm(), leastMm));
    }

    private static ChamberPlan rectangle(double pipeMm, int leastMm) {
        int boreMm = (int) Math.ceil(pipeMm);
        int sideMm = Math.max(1000, leastMm);
        return boreMm < 700
                ? new ChamberPlan(false, sideMm, sideMm)
                : new ChamberPlan(false, Math.max(sideMm, boreMm + 400), Math.max(sideMm, boreMm + 500));
    }

    /** What is cast or laid in place, less the trough: half the bore below its axis, and upright walls above. */
    private static double concreteM3(Site site, Stack stack) {
        double grossM3 = stack.layers().stream()
                .filter(layer -> !layer.isPiece())
                .mapToDouble(layer -> Objects.requireNonNullElse(layer.concreteM3(), 0.0))
                .sum();
        double boreM = site.pipeMm() / 1000;
        return Math.max(
                0, grossM3 - boreM * boreM * (Math.PI / 8 + 0.5) * stack.plan().lengthMm() / 1000);
    }

    private String dropType(Site site, Site.Fall fall) {
        if (fall.pipeMm() <= 500 && fall.heightM() <= 6) {
            return fall.pipeMm() <= 300 ? "riser_bend" : "riser_pit";
        }
        if (fall.pipeMm() > 500 && fall.heightM() <= 3) {
            return "weir";
        }
        double limitM = fall.pipeMm() <= 500 ? 6 : 3;
        context.report(Finding.of(
                        Severity.WARNING,
                        "sewer.high_drop",
                        site.element(),
                        TEXTS.text("highDrop", fall.heightM(), fall.pipeMm(), limitM))
                .measuring(fall.heightM(), limitM, Unit.M)
                .under(SewerNorms.manholeClause("7.5")));
        return "special";
    }

    /** The outer walls, from the base to half a metre above the groundwater. */
    private double waterproofingM2(Site site, Stack stack) {
        Double waterDepthM = settings.getGroundwaterDepthM();
        if (waterDepthM == null) {
            return 0;
        }
        double topMm =
                FLOOR_MM + 1000 * (site.groundM() - Math.max(0, waterDepthM - PROOFED_ABOVE_WATER_M) - site.invertM());
        double areaMm2 = 0;
        for (Layer layer : stack.layers()) {
            boolean boxed = !stack.plan().round() && layer.kind().compareTo(Layer.Kind.ROOF) <= 0;
            double girthMm = boxed
                    ? 2
                            * (2 * layer.outerMm()
                                    + stack.plan().widthMm()
                                    - stack.plan().lengthMm())
                    : Math.PI * layer.outerMm();
            areaMm2 += girthMm * Math.max(0, Math.min(topMm, layer.topMm()) - layer.bottomMm());
        }
        return areaMm2 / 1e6;
    }
}
