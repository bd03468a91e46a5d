package org.hydraft.sewer.manholes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.chambers.Paving;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.network.ManholeSettings;
import org.hydraft.sewer.model.network.Plant;
import org.hydraft.sewer.model.network.SewerSettings;
import org.hydraft.sewer.model.network.YardSewer;
import org.hydraft.sewer.model.norms.ManholeSize;
import org.hydraft.sewer.model.norms.SewerNorms;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.TrenchResult;

/** The setting out of one network's manholes. */
final class SettingOut {
    private static final Messages TEXTS = Messages.of(SettingOut.class);
    private static final double SLACK_M = 0.002;
    private static final double SHARPEST_TURN_DEG = 90;

    /** In a larger pipe even a free step needs a structure. */
    private static final double FREE_STEP_UP_TO_MM = 600;

    private final SolverContext context;
    private final SewerTree tree;
    private final ManholeSettings settings;
    private final List<ManholeSize> sizes;
    private final Paving usualPaving;
    private final Map<String, ReachResult> laid;
    private final ManholeBuilder builder;
    private final Set<String> ids = new HashSet<>();

    /** The manholes that take a plant or a yard sewer. */
    private final Set<Manhole> connected = new HashSet<>();

    SettingOut(SolverContext context, SewerTree tree) {
        this.context = context;
        this.tree = tree;
        settings = context.settings(ManholeSettings.class);
        sizes = ManholeSize.of(context);
        usualPaving = paving(settings.getPaving(), ElementRef.setting("sewer.paving"), "");
        laid = context.resultsById(ReachResult.TABLE, "");
        builder = new ManholeBuilder(context, sizes);
    }

    void setOut() {
        List<Manhole> manholes = context.rows(Manhole.class);
        manholes.forEach(manhole -> ids.add(manhole.getId()));
        context.rows(Plant.class).forEach(plant -> connected.add(plant.getManhole()));
        context.rows(YardSewer.class).forEach(yard -> connected.add(yard.getManhole()));
        Map<String, ManholeResult> joints = context.resultsById(ManholeResult.TABLE, "");
        List<IntermediateManhole> between = new ArrayList<>();
        Map<String, TrenchResult> trenches = new HashMap<>();
        for (Manhole manhole : manholes) {
            context.progress().checkCancelled();
            if (joints.get(manhole.getId()).liftM() == 0) {
                builder.build(site(manhole));
            }
            tree.leaving(manhole.getId()).ifPresent(reach -> {
                List<IntermediateManhole> own = along(reach);
                between.addAll(own);
                trenches.put(reach.id(), trench(reach, own));
            });
        }
        context.add(IntermediateManhole.TABLE, between);
        context.add(
                TrenchResult.TABLE,
                tree.reaches().stream().map(reach -> trenches.get(reach.id())).toList());
        builder.finish();
    }

    private Site site(Manhole manhole) {
        List<Reach> entering = tree.entering(manhole.getId());
        List<ReachResult> arriving =
                entering.stream().map(reach -> laid.get(reach.id())).toList();
        Optional<Reach> leaving = tree.leaving(manhole.getId());
        Optional<ReachResult> out = leaving.map(reach -> laid.get(reach.id()));
        double pipeMm = Stream.concat(arriving.stream(), out.stream())
                .mapToDouble(ReachResult::diameterMm)
                .max()
                .orElseThrow();
        double invertM = DoubleStream.concat(
                        arriving.stream().mapToDouble(ReachResult::invertEndM),
                        out.stream().mapToDouble(ReachResult::invertStartM))
                .min()
                .orElseThrow();
        List<Site.Fall> falls = out.stream()
                .flatMap(next -> arriving.stream()
                        .map(each -> new Site.Fall(
                                each.id(),
                                Math.round(1000 * (each.crownEndM() - next.crownStartM())) / 1000.0,
                                each.diameterMm())))
                .toList();
        List<Site.Fall> falling = falls.stream()
                .filter(SettingOut::needsStructure)
                .sorted(Comparator.comparingDouble(Site.Fall::heightM).reversed())
                .toList();
        for (int i = 0; i < falls.size(); i++) {
            if (!needsStructure(falls.get(i))) {
                checkTurn(
                        ElementRef.of(manhole),
                        entering.get(i).id(),
                        Bearings.turnDeg(entering.get(i), leaving.orElseThrow()));
            }
        }
        Site.Kind kind = leaving.map(reach -> falling.isEmpty() ? kind(manhole, entering, reach) : Site.Kind.DROP)
                .orElse(Site.Kind.OUTFALL);
        return new Site(
                manhole.getId(),
                ElementRef.of(manhole),
                kind,
                context.survey().groundM(manhole),
                invertM,
                invertM + pipeMm / 1000,
                pipeMm,
                paving(manhole),
                falling);
    }

    private static boolean needsStructure(Site.Fall fall) {
        return fall.pipeMm() > FREE_STEP_UP_TO_MM ? fall.heightM() > SLACK_M : SewerNorms.isDrop(fall.heightM());
    }

    private Site.Kind kind(Manhole manhole, List<Reach> entering, Reach leaving) {
        if (entering.isEmpty()) {
            return Site.Kind.HEAD;
        }
        if (entering.size() > 1 || manhole.getPointFlowLps() > 0 || connected.contains(manhole)) {
            return Site.Kind.JUNCTION;
        }
        return Bearings.turnDeg(entering.get(0), leaving) >= Bearings.LEAST_TURN_DEG
                ? Site.Kind.TURNING
                : Site.Kind.LINEAR;
    }

    private void checkTurn(ElementRef element, String reachId, double turnDeg) {
        if (turnDeg >= SHARPEST_TURN_DEG + Bearings.LEAST_TURN_DEG) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "sewer.sharp_turn",
                            element,
                            TEXTS.text("sharpTurn", reachId, 180 - turnDeg))
                    .measuring(180 - turnDeg, SHARPEST_TURN_DEG, Unit.DEG));
        }
    }

    private Paving paving(Manhole manhole) {
        String own = manhole.getPaving();
        return own == null || own.isEmpty() ? usualPaving : paving(own, ElementRef.of(manhole), "paving");
    }

    private static Paving paving(String name, ElementRef element, String column) {
        List<String> names = Stream.of(Paving.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name)) {
            throw Refusal.badInput(Fault.of(element, column, TEXTS.text("noPaving", name, names)));
        }
        return Paving.values()[names.indexOf(name)];
    }

    /** One at each bend, and evenly along each straight that is longer than the spacing. */
    private List<IntermediateManhole> along(Reach reach) {
        double spacingM = SewerNorms.covering(
                        sizes, ManholeSize::upToMm, laid.get(reach.id()).diameterMm())
                .maxSpacingM();
        SortedMap<Double, Double> bends = Bearings.bendsDeg(reach);
        List<IntermediateManhole> found = new ArrayList<>();
        double fromM = 0;
        for (double toM : Stream.concat(bends.keySet().stream(), Stream.of(reach.lengthM()))
                .toList()) {
            int gaps = (int) Math.ceil((toM - fromM - SLACK_M) / spacingM);
            for (int i = 1; i < gaps; i++) {
                found.add(intermediate(reach, found.size() + 1, fromM + (toM - fromM) * i / gaps, Site.Kind.LINEAR));
            }
            if (bends.containsKey(toM)) {
                found.add(intermediate(reach, found.size() + 1, toM, Site.Kind.TURNING));
                checkTurn(reach.element(), reach.id(), bends.get(toM));
            }
            fromM = toM;
        }
        checkDepths(reach, found);
        return found;
    }

    private IntermediateManhole intermediate(Reach reach, int number, double distanceM, Site.Kind kind) {
        String id = reach.from().id() + "/" + number;
        while (!ids.add(id)) {
            id += "'";
        }
        ReachResult pipe = laid.get(reach.id());
        double groundM = reach.groundM(distanceM, context.survey().terrain());
        double invertM = reach.between(pipe.invertStartM(), pipe.invertEndM(), distanceM);
        builder.build(new Site(
                id,
                reach.element(),
                kind,
                groundM,
                invertM,
                invertM + pipe.diameterMm() / 1000,
                pipe.diameterMm(),
                usualPaving,
                List.of()));
        PlanPoint at = reach.pointAt(distanceM);
        return new IntermediateManhole(
                id, reach.id(), distanceM, at.xM(), at.yM(), groundM, invertM, groundM - invertM);
    }

    /** The design holds the depth at the ends only, and the terrain may dip or rise between them. */
    private void checkDepths(Reach reach, List<IntermediateManhole> manholes) {
        ReachResult pipe = laid.get(reach.id());
        SewerSettings limits = context.settings(SewerSettings.class);
        double leastM = Math.min(
                SewerNorms.leastDepthM(limits.getFrostDepthM(), pipe.diameterMm()),
                Math.min(pipe.depthStartM(), pipe.depthEndM()));
        double mostM = Math.max(limits.getMaxDepthM(), Math.max(pipe.depthStartM(), pipe.depthEndM()));
        ToDoubleFunction<IntermediateManhole> excessM = each -> Math.max(leastM - each.depthM(), each.depthM() - mostM);
        manholes.stream()
                .max(Comparator.comparingDouble(excessM))
                .filter(worst -> excessM.applyAsDouble(worst) > 0.01)
                .ifPresent(worst -> {
                    double limitM = worst.depthM() < leastM ? leastM : mostM;
                    context.report(Finding.of(
                                    Severity.WARNING,
                                    "sewer.depth_between",
                                    reach.element(),
                                    TEXTS.text("depthBetween", worst.id(), worst.depthM(), limitM))
                            .measuring(worst.depthM(), limitM, Unit.M)
                            .under(SewerNorms.clause("4.8")));
                });
    }

    /** A prismoid from each manhole to the next. */
    private TrenchResult trench(Reach reach, List<IntermediateManhole> manholes) {
        ReachResult pipe = laid.get(reach.id());
        double boreM = pipe.diameterMm() / 1000;
        double widthM = boreM + settings.getTrenchAllowanceM();
        DoubleUnaryOperator sectionM2 = depthM -> {
            double heightM = Math.max(0, depthM + settings.getBeddingM());
            return heightM * (widthM + settings.getTrenchSideSlope() * heightM);
        };
        double dugM3 = 0;
        double fromM = 0;
        double upperM = pipe.depthStartM();
        for (int i = 0; i <= manholes.size(); i++) {
            double toM = i < manholes.size() ? manholes.get(i).distanceM() : reach.lengthM();
            double lowerM = i < manholes.size() ? manholes.get(i).depthM() : pipe.depthEndM();
            dugM3 += (toM - fromM)
                    * (sectionM2.applyAsDouble(upperM)
                            + 4 * sectionM2.applyAsDouble((upperM + lowerM) / 2)
                            + sectionM2.applyAsDouble(lowerM))
                    / 6;
            fromM = toM;
            upperM = lowerM;
        }
        double beddingM3 = reach.lengthM() * sectionM2.applyAsDouble(0);
        return new TrenchResult(
                reach.id(),
                reach.lengthM(),
                widthM,
                dugM3,
                beddingM3,
                Math.max(0, dugM3 - beddingM3 - reach.lengthM() * Math.PI * boreM * boreM / 4));
    }
}
