package org.hydraft.water.sheets.profile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.network.Route;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.route.Leg;
import org.hydraft.water.sheets.route.OuterRing;
import org.hydraft.water.sheets.route.PipeGraph;

/** A route that a profile is drawn along. It has at least one leg. */
public record NamedRoute(String id, Text title, List<Leg> legs) {
    private static final Messages TEXTS = Messages.of(NamedRoute.class);

    /** The chosen ones; with none chosen, from the source to the dictating node and round the outer ring. */
    public static List<NamedRoute> allOf(Design design) {
        List<Route> chosen = design.calculation().rows(Route.class);
        Stream<NamedRoute> routes =
                chosen.isEmpty() ? usual(design) : chosen.stream().map(route -> chosen(route, design.graph()));
        return routes.filter(route -> !route.legs.isEmpty()).toList();
    }

    /** The shortest way; empty if there is none. */
    public static Optional<NamedRoute> between(Design design, WaterNode start, WaterNode end) {
        Text title = TEXTS.text("title.between", Pens.MARK, start.getId(), end.getId());
        return Optional.of(new NamedRoute("profile-main", title, design.graph().shortest(start, end)))
                .filter(route -> !route.legs.isEmpty());
    }

    /** To the dictating node of the main case, or to the farthest node where none but the source dictates. */
    public static Optional<NamedRoute> fromSource(Design design) {
        Optional<WaterNode> dictating =
                design.mainCase().flatMap(main -> design.node(main.summary().dictatingNode()));
        Collection<WaterNode> joined = dictating
                .map(node -> design.graph().distancesM(node).keySet())
                .orElse(design.graph().nodes());
        return design.sourceAmong(joined).flatMap(source -> dictating
                .filter(node -> node != source)
                .or(() -> design.graph().distancesM(source).keySet().stream().reduce((nearer, farther) -> farther))
                .flatMap(end -> between(design, source, end)));
    }

    private static Stream<NamedRoute> usual(Design design) {
        return fromSource(design).stream()
                .flatMap(main -> Stream.of(
                        main,
                        new NamedRoute(
                                "profile-ring",
                                TEXTS.text("title.ring", Pens.MARK),
                                OuterRing.of(design.graph(), main.legs.get(0).start()))));
    }

    static NamedRoute chosen(Route route, PipeGraph graph) {
        List<WaterNode> stops = new ArrayList<>(route.getNodes());
        if (route.isClosed() && !stops.isEmpty()) {
            stops.add(stops.get(0));
        }
        return new NamedRoute(
                "profile-" + route.getId(), TEXTS.text("title.chosen", Pens.MARK, route.getId()), graph.through(stops));
    }
}
