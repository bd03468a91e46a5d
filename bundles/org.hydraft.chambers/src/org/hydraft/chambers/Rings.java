package org.hydraft.chambers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Builds a height of the fewest rings. */
final class Rings {
    static final int JOINT_MM = 10;

    private Rings() {}

    static int pitchMm(Precast part) {
        return part.heightMm() + JOINT_MM;
    }

    /** The 0.9 and 0.6 m rings that every plant makes; all of them if there are none such. */
    static List<Precast> usual(List<Precast> rings) {
        List<Precast> usual = rings.stream()
                .filter(ring -> pitchMm(ring) >= 600 && pitchMm(ring) <= 900)
                .toList();
        return usual.isEmpty() ? rings : usual;
    }

    /** Every height up to a limit that these rings make, each with its fewest rings, the tallest first. */
    static NavigableMap<Integer, List<Precast>> heights(List<Precast> rings, int limitMm) {
        NavigableMap<Integer, List<Precast>> found = new TreeMap<>(Map.of(0, List.of()));
        for (Integer height = 0; height != null && height < limitMm; height = found.higherKey(height)) {
            for (Precast ring : rings) {
                List<Precast> taller = new ArrayList<>(found.getOrDefault(height, List.of()));
                taller.add(ring);
                taller.sort(Comparator.comparingInt(Precast::heightMm).reversed());
                found.merge(
                        height + pitchMm(ring), taller, (known, other) -> other.size() < known.size() ? other : known);
            }
        }
        return found;
    }
}
