package org.hydraft.wells.placing;

import java.util.List;

/** A line between two neighbouring posts. */
final class Span {
    final Line line;
    final double fromM;
    final End first;
    double toM;
    End last;
    /** Whether it lies between the end wells of a crossing, where no well can stand. */
    boolean crossing;

    int section;

    Span(Line line, double fromM, double toM, Post from, Post to) {
        this.line = line;
        this.fromM = fromM;
        this.toM = toM;
        first = new End(from, this, false);
        last = new End(to, this, true);
    }

    void endAt(End end) {
        last = end;
        end.span = this;
    }

    double lengthM() {
        return toM - fromM;
    }

    List<End> ends() {
        return List.of(first, last);
    }
}
