package org.hydraft.wells.model.layout;

import org.hydraft.wells.model.input.DeviceKind;

/**
 * A device on a leg.
 *
 * @param dnMm of its outlet; 0 for a device that is in the line
 */
public record Attachment(DeviceKind kind, int dnMm) {}
