package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.basemap.SheetUnderlays;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.systems.BuildingFactory;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.SpatialNode;

/** The plans of the storeys of one building. Storeys in a row that would look the same share one. */
final class StoreyPlans {
    private static final Messages TEXTS = Design.TEXTS;
    private static final double LEAST_PIPE_M = 0.01;

    /** @param nodes of the networks, on this storey */
    private record Floor(Storey storey, List<Network> networks, Set<SpatialNode> nodes, List<Network.Riser> risers) {}

    private final Design design;
    private final Scope<PlumbingValues> building;
    private final Storeys storeys;
    private final List<Network> networks;

    /** Without storeys, all the networks are on one plan. */
    StoreyPlans(Design design, Scope<PlumbingValues> building, Storeys storeys, List<Network> networks) {
        this.design = design;
        this.building = building;
        this.storeys = storeys;
        this.networks = networks;
    }

    /**
     * @param likeness all that is drawn at a node
     * @param fittings paints that
     */
    List<Page> pages(
            SheetContext context,
            String id,
            Function<SpatialNode, String> likeness,
            BiConsumer<Picture.Canvas, Set<SpatialNode>> fittings) {
        List<Floor> floors = IntStream.range(0, Math.max(1, storeys.all().size()))
                .mapToObj(this::floor)
                .toList();
        List<Set<String>> looks =
                floors.stream().map(floor -> look(floor, likeness)).toList();
        List<Page> pages = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < floors.size(); last++) {
            if (last + 1 == floors.size() || !looks.get(last + 1).equals(looks.get(first))) {
                Floor floor = floors.get(first);
                if (!floor.nodes().isEmpty()) {
                    Picture picture = picture(
                            design.pageId(id + "-" + (first + 1), building),
                            title(floor.storey(), floors.get(last).storey()),
                            floor);
                    pages.addAll(picture.with(canvas -> fittings.accept(canvas, floor.nodes()))
                            .pages(context));
                }
                first = last + 1;
            }
        }
        return pages;
    }

    private Floor floor(int index) {
        Storey storey = storeys.all().isEmpty()
                ? BuildingFactory.eINSTANCE.createStorey()
                : storeys.all().get(index);
        return new Floor(
                storey,
                networks.stream()
                        .map(network -> network.only(pipe ->
                                Math.min(storeys.indexOf(pipe.getFrom()), storeys.indexOf(pipe.getTo())) == index
                                        && Polyline.of(pipe).lengthM() > LEAST_PIPE_M))
                        .toList(),
                networks.stream()
                        .flatMap(network -> network.nodes().stream())
                        .filter(node -> storeys.indexOf(node) == index)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                networks.stream()
                        .flatMap(network -> network.risers().stream())
                        .filter(riser -> passes(riser, index))
                        .toList());
    }

    private boolean passes(Network.Riser riser, int index) {
        return storeys.indexOf(riser.foot()) <= index && index <= storeys.indexOf(riser.top());
    }

    private static Set<String> look(Floor floor, Function<SpatialNode, String> likeness) {
        Set<String> look = new HashSet<>();
        floor.networks().forEach(network -> network.pipes()
                .forEach(pipe -> look.add(network.mark().in(Language.EN)
                        + Polyline.of(pipe)
                        + Text.join(" ", network.inscription().apply(pipe)).in(Language.EN))));
        floor.nodes().forEach(node -> look.add(PlanPoint.of(node) + likeness.apply(node)));
        floor.risers().forEach(riser -> look.add(riser.name().in(Language.EN)));
        look.add(
                floor.storey().getUnderlay() == null
                        ? ""
                        : floor.storey().getUnderlay().getId());
        return look;
    }

    private Text title(Storey first, Storey last) {
        if (storeys.all().isEmpty()) {
            return Design.titled(TEXTS.text("plan"), building);
        }
        return Design.titled(
                first == last
                        ? TEXTS.text("plan.one", first.getId(), Design.level(first.getLevelM()))
                        : TEXTS.text("plan.several", first.getId(), last.getId()),
                building);
    }

    private Picture picture(String id, Text title, Floor floor) {
        Picture picture = new Picture(id, title, true, floor.networks());
        floor.nodes().forEach(node -> picture.include(PlanPoint.of(node)));
        SheetUnderlays underlays = new SheetUnderlays(
                design.calculation(),
                Stream.ofNullable(floor.storey().getUnderlay()).toList());
        underlays.remarks().forEach(picture::note);
        underlays.corners().forEach(picture::include);
        if (networks.size() > 1) {
            picture.note(TEXTS.text("note.apart"));
        }
        return picture.with(canvas -> {
            underlays.paint(canvas.drawing(), canvas.viewport());
            risers(canvas, floor);
        });
    }

    /** Risers that stand together share a leader. */
    private void risers(Picture.Canvas canvas, Floor floor) {
        Map<PlanPoint, List<Network.Riser>> byPlace = floor.risers().stream()
                .collect(Collectors.groupingBy(
                        riser -> PlanPoint.of(riser.foot()), LinkedHashMap::new, Collectors.toList()));
        Set<String> names = floor.risers().stream()
                .map(riser -> riser.name().in(Language.EN))
                .collect(Collectors.toSet());
        for (Network network : networks) {
            network.risers().stream()
                    .filter(riser -> names.contains(riser.name().in(Language.EN)))
                    .forEach(riser -> canvas.signs()
                            .put(
                                    canvas.drawing().of(riser.foot()),
                                    Signs.RISER,
                                    canvas.at(riser.foot()).plus(network.shiftMm())));
        }
        byPlace.values().forEach(risers -> canvas.drawing()
                .label(Label.at(
                                canvas.key() + "/riser/" + risers.get(0).foot().getId(),
                                canvas.at(risers.get(0).foot()),
                                1,
                                risers.stream().map(Network.Riser::name).toList())
                        .with(Label.Trait.ON_LEADER)));
    }
}
