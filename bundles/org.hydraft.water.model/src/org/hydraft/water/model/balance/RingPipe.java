package org.hydraft.water.model.balance;

import org.hydraft.core.results.ResultTable;

/**
 * A pipe of a ring. The rows of a ring follow it clockwise.
 *
 * @param id the ring
 * @param direction 1 if the pipe runs clockwise from its first node to its second, else -1
 */
public record RingPipe(String id, String pipe, int direction) {
    public static final ResultTable<RingPipe> TABLE = new ResultTable<>("water_ring_pipe_results", RingPipe.class, "");
}
