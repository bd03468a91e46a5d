package org.hydraft.sewer.sheets.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.profile.BandRow;
import org.hydraft.drawing.profile.BandRow.Standard;
import org.hydraft.drawing.profile.Level;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.network.ManholeSettings;
import org.hydraft.sewer.model.norms.SewerMaterial;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.CrossingResult;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.sheets.SewerRoute;
import org.hydraft.sewer.sheets.SewerWords;

/** The profile of one collector, for the sheets, the note and the editor alike. */
public final class CollectorProfile {
    private static final Messages TEXTS = Messages.of(CollectorProfile.class);

    /** A reach, and how far along the collector it starts. */
    public record Leg(Reach reach, double startM, Optional<ReachResult> laid) {
        public double endM() {
            return startM + reach.lengthM();
        }
    }

    private final Network network;
    private final SewerRoute route;
    private final ManholeSettings settings;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Level> ground = new ArrayList<>();
    private final List<Level> inverts = new ArrayList<>();

    public CollectorProfile(Network network, SewerRoute route) {
        this.network = network;
        this.route = route;
        settings = network.calculation().settings(ManholeSettings.class);
        double startM = 0;
        for (Reach reach : route.reaches()) {
            legs.add(new Leg(reach, startM, network.laid(reach)));
            startM += reach.lengthM();
        }
        legs.forEach(this::measure);
        ground.add(new Level(startM, route.mouth().groundM()));
        network.tree()
                .leaving(route.mouth().id())
                .flatMap(network::laid)
                .ifPresent(next -> inverts.add(new Level(lengthM(), next.invertStartM())));
    }

    private void measure(Leg leg) {
        ground.add(new Level(leg.startM, leg.reach.from().groundM()));
        leg.laid.ifPresent(pipe -> inverts.add(new Level(leg.startM, pipe.invertStartM())));
        for (IntermediateManhole manhole : network.manholesIn(leg.reach)) {
            ground.add(new Level(leg.startM + manhole.distanceM(), manhole.groundM()));
            inverts.add(new Level(leg.startM + manhole.distanceM(), manhole.invertM()));
        }
        leg.laid.ifPresent(pipe -> inverts.add(new Level(leg.endM(), pipe.invertEndM())));
    }

    public List<Leg> legs() {
        return List.copyOf(legs);
    }

    private double lengthM() {
        return legs.get(legs.size() - 1).endM();
    }

    /** With every manhole and the whole band of GOST 21.704. The ground is not regraded, so its two rows agree. */
    public Profile forSheet() {
        Profile profile = picture(true);
        Text material = SewerMaterial.of(network.calculation()).label();
        Text bedding = settings.getBeddingM() > 0
                ? TEXTS.text("bedding.sand", settings.getBeddingM())
                : TEXTS.text("bedding.natural");
        legs.forEach(leg -> leg.laid
                .filter(pipe -> !pipe.status().equals("ok"))
                .ifPresent(pipe -> profile.remark(
                        leg.reach.element(),
                        new Level(leg.startM + leg.reach.lengthM() / 2, (pipe.invertStartM() + pipe.invertEndM()) / 2),
                        List.of(TEXTS.text("breaks"), SewerWords.status(pipe.status())))));
        return profile.scales(Scale.of(500, 1000, 2000, 5000), Scale.of(100, 200))
                .row(new BandRow.Levels(Standard.PIPE_LEVEL, inverts))
                .row(new BandRow.Levels(Standard.DESIGN_GROUND, ground))
                .row(new BandRow.Levels(Standard.EXISTING_GROUND, ground))
                .row(new BandRow.Spans(Standard.PIPE, spans(pipe -> TEXTS.text("pipe", material, pipe.diameterMm()))))
                .row(new BandRow.Spans(Standard.BEDDING, spans(pipe -> bedding)))
                .row(slopes())
                .row(new BandRow.Spans(TEXTS.text("row.flow"), spans(CollectorProfile::flow)))
                .row(new BandRow.Distances(Standard.DISTANCE))
                .row(new BandRow.Names(Standard.STATION))
                .beside(Notes.of(List.of(TEXTS.text("note.depths"), TEXTS.text("note.ground"))));
    }

    /** With the manholes between reaches only, and a short band. */
    public Profile forScreen() {
        return picture(false)
                .row(new BandRow.Levels(Standard.PIPE_LEVEL, inverts))
                .row(new BandRow.Spans(TEXTS.text("row.size"), spans(pipe -> TEXTS.text("size", pipe.diameterMm()))))
                .row(slopes())
                .row(new BandRow.Names(Standard.STATION));
    }

    private static Text flow(ReachResult pipe) {
        return TEXTS.text("flow", pipe.designFlowLps(), pipe.velocityMps(), pipe.filling());
    }

    private BandRow slopes() {
        return new BandRow.Slopes(
                Standard.SLOPE,
                legs.stream()
                        .flatMap(leg ->
                                leg.laid.stream().map(pipe -> new BandRow.Slope(leg.startM, leg.endM(), pipe.slope())))
                        .toList());
    }

    private List<BandRow.Span> spans(Function<ReachResult, Text> text) {
        return legs.stream()
                .flatMap(leg ->
                        leg.laid.stream().map(pipe -> new BandRow.Span(leg.startM, leg.endM(), text.apply(pipe))))
                .toList();
    }

    private Profile picture(boolean everyManhole) {
        Profile profile = new Profile("sewer-profile-" + route.number(), route.title())
                .line(everyManhole ? TEXTS.text("line.ground") : Text.EMPTY, ground, Pens.GROUND);
        Double waterDepthM = settings.getGroundwaterDepthM();
        double deepestM = legs.stream()
                .flatMap(leg -> leg.laid.stream())
                .mapToDouble(pipe -> Math.max(pipe.depthStartM(), pipe.depthEndM()))
                .max()
                .orElse(0);
        if (waterDepthM != null && waterDepthM <= deepestM + 2) {
            profile.line(
                    everyManhole ? TEXTS.text("line.groundwater") : Text.EMPTY,
                    ground.stream().map(level -> level.raised(-waterDepthM)).toList(),
                    Pens.GROUNDWATER);
        }
        for (Leg leg : legs) {
            manhole(profile, leg.reach.from(), leg.startM);
            leg.laid.ifPresent(pipe -> profile.pipe(
                    leg.reach.element(),
                    new Level(leg.startM, pipe.invertStartM()),
                    new Level(leg.endM(), pipe.invertEndM()),
                    pipe.diameterMm() / 1000,
                    Pens.PIPES));
            for (IntermediateManhole each :
                    everyManhole ? network.manholesIn(leg.reach) : List.<IntermediateManhole>of()) {
                double atM = leg.startM + each.distanceM();
                profile.station(leg.reach.element(), atM, Text.of(each.id()))
                        .shaft(
                                leg.reach.element(),
                                new Level(atM, each.invertM()),
                                coverM(each.id(), each.groundM()),
                                Decimals.fixed(each.depthM(), 2));
            }
            network.crossings(leg.reach).forEach(crossing -> crossing(profile, leg, crossing));
        }
        manhole(profile, route.mouth(), lengthM());
        return profile;
    }

    private double coverM(String manholeId, double groundM) {
        return network.chamber(manholeId).map(ChamberResult::coverM).orElse(groundM);
    }

    private void manhole(Profile profile, Place place, double atM) {
        profile.station(place.element(), atM, Text.of(place.id()));
        List<ReachResult> entering = network.tree().entering(place.id()).stream()
                .flatMap(reach -> network.laid(reach).stream())
                .toList();
        Optional<ReachResult> leaving = network.tree().leaving(place.id()).flatMap(network::laid);
        OptionalDouble lowestM = DoubleStream.concat(
                        entering.stream().mapToDouble(ReachResult::invertEndM),
                        leaving.stream().mapToDouble(ReachResult::invertStartM))
                .min();
        if (lowestM.isEmpty()) {
            return;
        }
        Level bottom = new Level(atM, lowestM.getAsDouble());
        profile.shaft(
                place.element(),
                bottom,
                coverM(place.id(), place.groundM()),
                Decimals.fixed(place.groundM() - bottom.levelM(), 2));
        if (network.liftM(place) > 0) {
            profile.remark(
                    place.element(),
                    bottom,
                    List.of(TEXTS.text("lift"), TEXTS.text("lift.height", network.liftM(place))));
        }
        network.tree().entering(place.id()).forEach(reach -> network.laid(reach)
                .ifPresent(pipe -> arrival(profile, reach, pipe, atM)));
    }

    /** A branch shows as a pipe that crosses; the collector's own reach needs a label only if it drops. */
    private void arrival(Profile profile, Reach reach, ReachResult pipe, double atM) {
        Level end = new Level(atM, pipe.invertEndM());
        List<Text> drop = network.drop(reach).map(each -> TEXTS.text("drop", each.dropM())).stream()
                .toList();
        if (!route.reaches().contains(reach)) {
            profile.crossing(
                    reach.element(),
                    end,
                    pipe.diameterMm() / 1000,
                    Stream.concat(
                                    Stream.of(
                                            TEXTS.text("branch", reach.from().id(), pipe.diameterMm()),
                                            Decimals.fixed(pipe.invertEndM(), 2)),
                                    drop.stream())
                            .toList());
        } else if (!drop.isEmpty()) {
            profile.remark(reach.to().element(), end, drop);
        }
    }

    private static void crossing(Profile profile, Leg leg, CrossingResult crossing) {
        profile.crossing(
                new ElementRef(crossing.utilityTable(), crossing.utility()),
                new Level(leg.startM + crossing.distanceM(), crossing.bottomM()),
                crossing.diameterMm() / 1000,
                List.of(
                        TEXTS.text("utility", SewerWords.utility(crossing.kind()), crossing.diameterMm()),
                        TEXTS.text(
                                "utility.tie",
                                crossing.bottomM(),
                                leg.reach.from().id(),
                                crossing.distanceM())));
    }
}
