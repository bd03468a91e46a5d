package org.hydraft.wells.model.detail;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.wells.model.input.DeviceKind;

/**
 * A part in its place.
 *
 * @param heightMm of a valve's stem or of an apparatus, from its centre
 * @param arm the index of the arm that it is on; -1 for a body
 * @param device that it belongs to; null for the pieces of the line itself
 * @param choices the marks that could stand here, first the one that Hydraft would choose
 */
public record Piece(
        Part part,
        Role role,
        Spot centre,
        List<Port> ports,
        int heightMm,
        int arm,
        @Nullable DeviceKind device,
        List<String> choices) {
    /** What it does, and so how it is drawn. */
    public enum Role {
        BODY,
        REDUCER,
        VALVE,
        EXPANSION_JOINT,
        ADAPTER,
        BLIND,
        HYDRANT,
        APPARATUS,
        STANDPIPE
    }

    /** Whether it stands on a block of its own, as the bodies and the line valves do. */
    public boolean isSupported() {
        return role == Role.BODY && (arm < 0 || device != null) || role == Role.VALVE && device == DeviceKind.VALVE;
    }
}
