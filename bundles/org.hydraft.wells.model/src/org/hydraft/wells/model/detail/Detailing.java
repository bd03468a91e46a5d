package org.hydraft.wells.model.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hydraft.core.results.ResultKey;
import org.hydraft.wells.model.layout.Layout;

/** All the wells of a project, in the order of their numbers. */
public record Detailing(Layout layout, List<DetailedWell> wells, List<Count> totals) {
    public static final ResultKey<Detailing> KEY = new ResultKey<>("well_detailing", Detailing.class);

    public Optional<DetailedWell> well(String id) {
        return wells.stream().filter(well -> well.id().equals(id)).findFirst();
    }

    /** The wells that are built alike, by the number of their type. */
    public List<List<DetailedWell>> types() {
        Map<Integer, List<DetailedWell>> byNumber = new TreeMap<>();
        wells.forEach(well -> byNumber.computeIfAbsent(well.design().number(), key -> new ArrayList<>())
                .add(well));
        return List.copyOf(byNumber.values());
    }
}
