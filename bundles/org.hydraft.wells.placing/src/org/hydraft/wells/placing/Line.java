package org.hydraft.wells.placing;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.wells.model.layout.PipeSpec;
import org.hydraft.wells.model.layout.Place;

/** One of the parallel lines of a pipe, cut into spans at its wells. */
final class Line {
    /** Chambers that are nearer than this would overlap, so they are one well. */
    static final double SAME_WELL_M = 3;

    final Conduit conduit;
    final int number;
    final PipeSpec spec;
    final Duty duty;
    /** By the distance of their starts. */
    final NavigableMap<Double, Span> spans = new TreeMap<>();

    Line(Conduit conduit, int number, PipeSpec spec, Duty duty) {
        this.conduit = conduit;
        this.number = number;
        this.spec = spec;
        this.duty = duty;
    }

    String id() {
        return conduit.design.id();
    }

    ElementRef ref() {
        return ElementRef.of(conduit.pipe);
    }

    Span spanAt(double distanceM) {
        return Objects.requireNonNull(spans.floorEntry(Math.max(0, distanceM))).getValue();
    }

    Place place(double distanceM) {
        return new Place("", id(), number, distanceM, conduit.at(distanceM), conduit.groundM(distanceM));
    }

    /** The post that is there or thereabouts, else a new one. */
    Post postAt(double distanceM) {
        double roundM = Math.round(distanceM * 100) / 100.0;
        Span span = spanAt(roundM);
        End nearer = roundM - span.fromM <= span.toM - roundM ? span.first : span.last;
        if (roundM < span.fromM + SAME_WELL_M || roundM > span.toM - SAME_WELL_M) {
            return nearer.post;
        }
        Post post = new Post(place(roundM));
        Span rest = new Span(this, roundM, span.toM, post, span.last.post);
        span.last.post.ends.remove(rest.last);
        rest.endAt(span.last);
        rest.crossing = span.crossing;
        span.toM = roundM;
        span.endAt(new End(post, span, true));
        spans.put(roundM, rest);
        return post;
    }

    /** The end of this line that leaves a post in one direction. */
    Optional<End> leaving(Post post, boolean backward) {
        return post.ends.stream()
                .filter(end -> end.span.line == this && end.backward == backward)
                .findFirst();
    }
}
