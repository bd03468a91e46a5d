package org.hydraft.water.epanet.read;

import java.util.List;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.network.WaterPipe;

/** Warns of what can be read and solved, but is most likely a slip. */
final class Doubts {
    private static final int MOST_NAMED = 5;
    private static final double NARROWEST_MM = 5;
    private static final double WIDEST_MM = 5000;

    private Doubts() {}

    static void report(Draft draft) {
        if (draft.sections.of("OPTIONS").stream().noneMatch(line -> line.is(0, "UNIT") && line.has(1))) {
            draft.warn(0, "noUnits");
        }
        List<WaterPipe> pipes = draft.links.values().stream()
                .filter(link -> link instanceof WaterPipe pipe && pipe.getRoughness() != null)
                .map(WaterPipe.class::cast)
                .toList();
        name(
                draft,
                "oddRoughness",
                pipes.stream().filter(Doubts::hasOddRoughness).toList());
        name(
                draft,
                "oddDiameter",
                pipes.stream()
                        .filter(pipe -> pipe.getDiameterMm() < NARROWEST_MM || pipe.getDiameterMm() > WIDEST_MM)
                        .toList());
    }

    private static boolean hasOddRoughness(WaterPipe pipe) {
        double roughness = pipe.getRoughness();
        return switch (pipe.getLaw()) {
            case Friction.DARCY_WEISBACH -> roughness > pipe.getDiameterMm() / 10;
            case Friction.CHEZY_MANNING -> roughness > 0.1;
            default -> roughness < 20 || roughness > 200;
        };
    }

    private static void name(Draft draft, String key, List<WaterPipe> pipes) {
        if (!pipes.isEmpty()) {
            draft.warn(
                    0,
                    key,
                    pipes.size(),
                    pipes.stream().limit(MOST_NAMED).map(WaterPipe::getId).toList(),
                    pipes.get(0).getLaw());
        }
    }
}
