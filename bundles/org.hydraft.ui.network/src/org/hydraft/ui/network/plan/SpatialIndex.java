package org.hydraft.ui.network.plan;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the things whose bounds meet an area. */
public final class SpatialIndex<T> {
    private final List<T> items;
    private final STRtree tree = new STRtree();
    private final Envelope bounds = new Envelope();

    public SpatialIndex(List<T> items, Function<T, Envelope> boundsOf) {
        this.items = List.copyOf(items);
        for (int i = 0; i < items.size(); i++) {
            Envelope own = boundsOf.apply(items.get(i));
            tree.insert(own, i);
            bounds.expandToInclude(own);
        }
    }

    public List<T> all() {
        return items;
    }

    public Envelope bounds() {
        return bounds.copy();
    }

    /** In their given order, so that what is painted on top does not change with the view. */
    public List<T> within(Envelope area) {
        if (area.covers(bounds)) {
            return items;
        }
        BitSet found = new BitSet(items.size());
        tree.query(area, index -> found.set((Integer) index));
        return found.stream().mapToObj(items::get).toList();
    }
}
