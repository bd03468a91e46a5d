package org.hydraft.sewer.sheets.draw;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.Collector;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.CrossingResult;
import org.hydraft.sewer.model.results.DropResult;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.sheets.SewerRoute;

/** The sewers of one calculation with their results. Whatever is not calculated is absent. */
public final class Network {
    private final Calculation calculation;
    private final SewerTree tree;
    private final Map<String, ReachResult> laid;
    private final Map<String, ManholeResult> joints;
    private final Map<String, ChamberResult> chambers;
    private final Map<String, DropResult> drops;
    private final Map<String, List<IntermediateManhole>> between;
    private final Map<String, List<CrossingResult>> crossings;

    public Network(Calculation calculation) {
        this.calculation = calculation;
        tree = calculation.result(SewerTree.KEY).orElseGet(() -> new SewerTree(List.of()));
        laid = calculation.resultsById(ReachResult.TABLE, "");
        joints = calculation.resultsById(ManholeResult.TABLE, "");
        chambers = calculation.resultsById(ChamberResult.TABLE, "");
        drops = calculation.resultsById(DropResult.TABLE, "");
        between = calculation.results(IntermediateManhole.TABLE).stream()
                .collect(Collectors.groupingBy(IntermediateManhole::pipe));
        crossings =
                calculation.results(CrossingResult.TABLE).stream().collect(Collectors.groupingBy(CrossingResult::pipe));
    }

    public Calculation calculation() {
        return calculation;
    }

    public SewerTree tree() {
        return tree;
    }

    public boolean isDesigned() {
        return !laid.isEmpty();
    }

    public Optional<ReachResult> laid(Reach reach) {
        return Optional.ofNullable(laid.get(reach.id()));
    }

    double liftM(Place place) {
        return joints.containsKey(place.id()) ? joints.get(place.id()).liftM() : 0;
    }

    Optional<ChamberResult> chamber(String id) {
        return Optional.ofNullable(chambers.get(id));
    }

    /** Of a drop manhole; 0 for any other. */
    double dropM(Place place) {
        return chamber(place.id()).map(ChamberResult::dropM).orElse(0.0);
    }

    /** Into its lower manhole. */
    Optional<DropResult> drop(Reach reach) {
        return Optional.ofNullable(drops.get(reach.id()));
    }

    List<IntermediateManhole> manholesIn(Reach reach) {
        return between.getOrDefault(reach.id(), List.of());
    }

    List<CrossingResult> crossings(Reach reach) {
        return crossings.getOrDefault(reach.id(), List.of());
    }

    /** Those of the table of collectors, else all. */
    public List<SewerRoute> routes() {
        List<Collector> chosen = calculation.rows(Collector.class);
        if (chosen.isEmpty() || tree.reaches().isEmpty()) {
            return allRoutes();
        }
        return IntStream.range(0, chosen.size())
                .mapToObj(i -> {
                    Manhole end = chosen.get(i).getTo();
                    return new SewerRoute(
                            i + 1, tree.route(chosen.get(i).getFrom().getId(), end == null ? "" : end.getId()));
                })
                .toList();
    }

    /** From the farthest head to each outfall, then the branches. */
    public List<SewerRoute> allRoutes() {
        List<List<Reach>> collectors = tree.collectors();
        return IntStream.range(0, collectors.size())
                .mapToObj(i -> new SewerRoute(i + 1, collectors.get(i)))
                .toList();
    }
}
