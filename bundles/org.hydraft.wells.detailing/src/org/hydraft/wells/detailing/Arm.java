package org.hydraft.wells.detailing;

import java.util.List;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.layout.PipeSpec;

/**
 * A leg, squared to the axes of the well.
 *
 * @param spare whether it ends in a blind flange
 */
record Arm(Direction direction, PipeSpec spec, List<Attachment> devices, boolean spare) {
    boolean has(DeviceKind kind) {
        return devices.stream().anyMatch(device -> device.kind() == kind);
    }
}
