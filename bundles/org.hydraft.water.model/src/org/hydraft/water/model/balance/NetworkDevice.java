package org.hydraft.water.model.balance;

import org.hydraft.core.fault.ElementRef;

/**
 * A pump or a valve, between the nodes of those indices.
 *
 * @param diameterMm 0 for a pump
 */
public record NetworkDevice(ElementRef ref, int from, int to, double diameterMm) {}
