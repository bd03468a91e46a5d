package org.hydraft.wells.placing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hydraft.wells.model.input.DeviceKind;

/** Places line valves (SNiP 2.04.02-84, 8.10). */
final class Valves {
    static final int MOST_HYDRANTS = 5;
    static final double LONGEST_MAIN_M = 1500;

    private final Net net;

    Valves(Net net) {
        this.net = net;
    }

    /** A junction, a dead end and a change of pipe have flanges, and so a well. */
    static boolean needsWell(Post node) {
        return !node.structure
                && !node.ends.isEmpty()
                && (node.ends.size() != 2
                        || !node.ends.get(0).line().spec.equals(node.ends.get(1).line().spec));
    }

    /** A junction has a valve on every leg but the one that feeds it; where a main joins the network, on that too. */
    void placeAtNodes() {
        for (Post node : net.nodes.values()) {
            node.well |= needsWell(node);
            long mains = node.ends.stream()
                    .filter(end -> end.line().duty.transmission())
                    .count();
            boolean joins = node.source || mains > 0 && mains < node.ends.size();
            for (End end : node.ends) {
                if (joins || isCut(end)) {
                    end.fit(DeviceKind.VALVE);
                }
            }
        }
    }

    private boolean isCut(End end) {
        List<End> legs = end.post.ends;
        boolean leavesMain = end.line().duty.distribution()
                && legs.stream().anyMatch(other -> !other.line().duty.distribution());
        return leavesMain || end.line().conduit.design.lines() > 1 || legs.size() > 2 && !net.feeding.contains(end);
    }

    /** Cuts transmission mains into lengths that can be drained. */
    void placeOnMains() {
        for (Span span : net.spans()) {
            if (span.line.duty.transmission() && !span.crossing) {
                double fromM = span.fromM;
                double lengthM = span.lengthM();
                int parts = (int) Math.ceil(lengthM / LONGEST_MAIN_M);
                for (int i = 1; i < parts; i++) {
                    span.line
                            .leaving(span.line.postAt(fromM + lengthM * i / parts), false)
                            .ifPresent(end -> end.fit(DeviceKind.VALVE));
                }
            }
        }
        RepairSection.of(net).stream().filter(Valves::isLongMain).forEach(Valves::cutAtPosts);
    }

    static boolean isLongMain(RepairSection section) {
        return section.spans().stream()
                        .filter(span -> span.line.duty.transmission())
                        .mapToDouble(Span::lengthM)
                        .sum()
                > LONGEST_MAIN_M + 2 * Line.SAME_WELL_M;
    }

    private static void cutAtPosts(RepairSection section) {
        double runM = 0;
        Set<Post> passed = new HashSet<>();
        for (Span span : section.spans()) {
            runM += span.lengthM();
            if (runM > LONGEST_MAIN_M
                    && (passed.contains(span.last.post) ? span.last : span.first).fit(DeviceKind.VALVE)) {
                runM = span.lengthM();
            }
            span.ends().forEach(end -> passed.add(end.post));
        }
    }

    /** Divides each section with too many hydrants into even ones, by valves in the wells of the hydrants. */
    void placeByHydrants() {
        for (RepairSection section : RepairSection.of(net)) {
            int hydrants = section.hydrants();
            if (hydrants > MOST_HYDRANTS) {
                int share = (int) Math.ceil(hydrants / Math.ceil((double) hydrants / MOST_HYDRANTS));
                Set<Post> done = new HashSet<>();
                Deque<Post> seeds = new ArrayDeque<>(section.posts());
                while (!seeds.isEmpty()) {
                    Post seed = seeds.remove();
                    if (done.add(seed)) {
                        grow(seed, share, done, seeds);
                    }
                }
            }
        }
    }

    private static void grow(Post seed, int share, Set<Post> done, Deque<Post> seeds) {
        int hydrants = seed.hydrant ? 1 : 0;
        Deque<End> frontier = new ArrayDeque<>(seed.ends);
        while (!frontier.isEmpty()) {
            End end = frontier.remove();
            Post next = end.far().post;
            if (end.canClose() || end.far().canClose() || done.contains(next)) {
                continue;
            }
            if (next.hydrant && hydrants >= share && cut(end)) {
                seeds.addFirst(next);
            } else {
                done.add(next);
                hydrants += next.hydrant ? 1 : 0;
                frontier.addAll(next.ends);
            }
        }
    }

    /** In the well at the far end if it may be changed, else in the near one, else in a new one between them. */
    private static boolean cut(End end) {
        if (end.far().fit(DeviceKind.VALVE) || end.fit(DeviceKind.VALVE)) {
            return true;
        }
        return !end.span.crossing
                && end.span.lengthM() > 2 * Line.SAME_WELL_M
                && end.line()
                        .leaving(end.line().postAt(end.distanceM(end.span.lengthM() / 2)), false)
                        .filter(middle -> middle.fit(DeviceKind.VALVE))
                        .isPresent();
    }
}
