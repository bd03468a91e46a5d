package org.hydraft.water.sheets.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.sheets.layout.Layout;

/** Small networks from text. */
public final class Networks {
    private final Map<String, WaterNode> nodes = new LinkedHashMap<>();
    private final List<WaterPipe> pipes = new ArrayList<>();

    /** @param places such as {@code A 0 0, B 10 0} */
    public Networks(String places, String joins) {
        for (String place : places.split(", ")) {
            String[] cells = place.split(" ");
            WaterNode node = WaterFactory.eINSTANCE.createWaterNode();
            node.setId(cells[0]);
            node.setXM(Double.parseDouble(cells[1]));
            node.setYM(Double.parseDouble(cells[2]));
            nodes.put(cells[0], node);
        }
        for (String join : joins.split(" ")) {
            WaterPipe pipe = WaterFactory.eINSTANCE.createWaterPipe();
            pipe.setFrom(node(join.substring(0, 1)));
            pipe.setTo(node(join.substring(1)));
            pipes.add(pipe);
        }
    }

    public WaterNode node(String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    public PipeGraph graph() {
        return new PipeGraph(pipes, pipe -> Polyline.of(pipe).lengthM());
    }

    public Layout surveyed() {
        return Layout.surveyed(List.copyOf(nodes.values()), pipes);
    }
}
