package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Attachment;

/** A span as it leaves a post: a leg, if the post is a well. */
final class End {
    final Post post;
    final boolean backward;
    final List<Attachment> devices = new ArrayList<>();
    Span span;

    End(Post post, Span span, boolean backward) {
        this.post = post;
        this.span = span;
        this.backward = backward;
        post.ends.add(this);
    }

    Line line() {
        return span.line;
    }

    int dnMm() {
        return span.line.spec.dnMm();
    }

    End far() {
        return backward ? span.first : span.last;
    }

    /** Along the pipe, of the point that lies so far out on this leg. */
    double distanceM(double outM) {
        return backward ? span.toM - outM : span.fromM + outM;
    }

    double angleDeg() {
        return line().conduit.angleDeg(distanceM(0), backward);
    }

    boolean has(DeviceKind kind) {
        return devices.stream().anyMatch(device -> device.kind() == kind);
    }

    /** By a valve in the well, or by one in the structure at a source. */
    boolean canClose() {
        return post.structure || has(DeviceKind.VALVE);
    }

    /** Gives it a device of Hydraft's size, unless it has one or the post takes none. Says whether it has one now. */
    boolean fit(DeviceKind kind) {
        if (!has(kind) && post.isOpen()) {
            post.well = true;
            devices.add(new Attachment(kind, 0));
        }
        return has(kind);
    }
}
