package org.hydraft.wells.model.layout;

import java.util.List;
import org.hydraft.wells.model.input.DeviceKind;

/**
 * A pipe as it leaves a well.
 *
 * @param backward whether it leaves towards the first node of the pipe
 * @param stretch its index in the {@link Layout}
 * @param angleDeg anticlockwise from east
 * @param devices in the order of their kinds
 */
public record Leg(
        String pipe, boolean backward, int stretch, double angleDeg, PipeSpec spec, List<Attachment> devices) {
    public boolean has(DeviceKind kind) {
        return devices.stream().anyMatch(device -> device.kind() == kind);
    }
}
