package org.hydraft.wells.model.detail;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.wells.model.input.DeviceKind;

/**
 * Where a pipe leaves the fittings for the wall.
 *
 * @param port the last end of the fittings
 * @param arm the index of the arm that it is, or that it branches from
 * @param device a drain, service or standpipe; null for a pipe of the network
 */
public record Outlet(Port port, int arm, @Nullable DeviceKind device) {}
