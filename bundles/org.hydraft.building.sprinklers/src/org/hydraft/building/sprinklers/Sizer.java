package org.hydraft.building.sprinklers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.building.model.norms.SprinklerSize;
import org.hydraft.core.pipeline.Progress;

/**
 * Chooses empty diameters: the smallest at which no place of the design area makes a pipe run too fast. While the section
 * then needs more head than it may have, the velocity is lowered.
 */
final class Sizer {
    private static final double SLOWER = 0.8;
    private static final double LEAST_VELOCITY_MPS = 0.5;

    /** Early rounds take only about so many places; the last ones take all. */
    private static final int SAMPLE = 200;

    private final Section section;
    private final List<int[]> sample;
    private final List<int[]> places;
    private final Progress progress;
    /** By pipe, the greatest flow that it has had in any round. */
    private final double[] flowsLps;

    /** The sizes by pipe, and the worst place of the design area with them. */
    record Design(List<SprinklerSize> sizes, WorstArea worst) {}

    Sizer(Section section, List<int[]> places, Progress progress) {
        this.section = section;
        this.places = places;
        this.progress = progress;
        int stride = 1 + places.size() / SAMPLE;
        sample = IntStream.range(0, places.size())
                .filter(i -> i % stride == 0)
                .mapToObj(places::get)
                .toList();
        flowsLps = new double[section.pipes().size()];
    }

    /** @param allowedHeadM at the inlet */
    Design design(double allowedHeadM) {
        List<SprinklerSize> widest = section.sizes().stream()
                .map(sizes -> sizes.get(sizes.size() - 1))
                .toList();
        if (section.sizes().stream().allMatch(sizes -> sizes.size() == 1)) {
            return checked(widest);
        }
        load(widest, sample);
        double[] leastFlowsLps = flowsLps.clone();
        double velocityMps = section.values().getMaxVelocityMps();
        Design usual = settled(velocityMps);
        if (usual.worst().requiredHeadM() <= allowedHeadM
                || checked(widest).worst().requiredHeadM() > allowedHeadM) {
            return usual;
        }
        for (velocityMps *= SLOWER; velocityMps >= LEAST_VELOCITY_MPS; velocityMps *= SLOWER) {
            System.arraycopy(leastFlowsLps, 0, flowsLps, 0, flowsLps.length);
            Design slower = settled(velocityMps);
            if (slower.worst().requiredHeadM() <= allowedHeadM) {
                return slower;
            }
        }
        return checked(widest);
    }

    private Design checked(List<SprinklerSize> sizes) {
        return new Design(sizes, WorstArea.among(places, section, section.resistances(sizes), progress));
    }

    private Design settled(double velocityMps) {
        List<SprinklerSize> rough = settled(velocityMps, sample);
        return checked(sample.size() == places.size() ? rough : settled(velocityMps, places));
    }

    /** Sizes only grow from round to round, so the rounds end. */
    private List<SprinklerSize> settled(double velocityMps, List<int[]> among) {
        List<SprinklerSize> sizes = sizesFor(velocityMps);
        List<SprinklerSize> tried;
        do {
            tried = sizes;
            load(tried, among);
            sizes = sizesFor(velocityMps);
        } while (!sizes.equals(tried));
        return sizes;
    }

    private List<SprinklerSize> sizesFor(double velocityMps) {
        return IntStream.range(0, flowsLps.length)
                .mapToObj(pipe -> {
                    List<SprinklerSize> sizes = section.sizes().get(pipe);
                    return sizes.stream()
                            .filter(size -> Section.velocityMps(flowsLps[pipe], size) <= velocityMps)
                            .findFirst()
                            .orElse(sizes.get(sizes.size() - 1));
                })
                .toList();
    }

    /** Runs each place at the head that it needs. */
    private void load(List<SprinklerSize> sizes, List<int[]> among) {
        double[] resistances = section.resistances(sizes);
        among.parallelStream().forEach(heads -> {
            progress.checkCancelled();
            Spray spray = new Spray(section, resistances, heads);
            spray.requiredHeadM();
            synchronized (flowsLps) {
                Arrays.setAll(flowsLps, pipe -> Math.max(flowsLps[pipe], Math.abs(spray.flowLps(pipe))));
            }
        });
    }
}
