package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydraft.wells.model.input.DeviceKind;

/** Spreads hydrants or standpipes so that no point of the served pipes is over half a gap from one. */
final class Spacing {
    private static final double ROUNDING = 1e-9;

    private final Net net;
    private final DeviceKind kind;
    private final Predicate<Span> served;
    private final Predicate<Post> allowed;
    private final ToDoubleFunction<Line> gapM;

    /** @param gapM the greatest between neighbours on a line */
    Spacing(Net net, DeviceKind kind, Predicate<Span> served, Predicate<Post> allowed, ToDoubleFunction<Line> gapM) {
        this.net = net;
        this.kind = kind;
        this.served = served;
        this.allowed = allowed;
        this.gapM = gapM;
    }

    /** At street crossings first, then in other wells and at nodes between long pipes, then evenly in the gaps. */
    void place() {
        List<Post> posts = net.posts();
        posts.stream()
                .filter(post -> post.ends.size() > 2
                        && post.ends.stream().anyMatch(end -> end.line().duty.distribution()))
                .forEach(this::offer);
        posts.stream().filter(post -> post.ends.size() > 2).forEach(this::offer);
        posts.stream().filter(post -> post.well).forEach(this::offer);
        posts.stream()
                .filter(post ->
                        post.ends.stream().allMatch(end -> end.span.lengthM() >= gapM.applyAsDouble(end.line()) / 2))
                .forEach(this::offer);
        chains().forEach(this::fill);
    }

    private void offer(Post post) {
        double halfM = post.ends.stream()
                .filter(end -> served.test(end.span))
                .mapToDouble(end -> gapM.applyAsDouble(end.line()) / 2)
                .min()
                .orElse(0);
        if (halfM > 0 && allowed.test(post) && Net.nearestM(post, kind, halfM) >= halfM) {
            post.fit(kind);
        }
    }

    private boolean passes(Post post) {
        return post.ends.size() == 2 && !post.has(kind) && post.ends.stream().allMatch(end -> served.test(end.span));
    }

    /** The served spans, joined through the posts that have two of them and no device. */
    private List<List<End>> chains() {
        List<Post> posts = net.posts();
        Set<Span> taken = new HashSet<>();
        List<List<End>> chains = new ArrayList<>();
        for (Post start : Stream.concat(posts.stream().filter(post -> !passes(post)), posts.stream())
                .toList()) {
            for (End first : start.ends) {
                List<End> chain = new ArrayList<>();
                End next = first;
                while (served.test(next.span) && taken.add(next.span)) {
                    chain.add(next);
                    End far = next.far();
                    next = passes(far.post) ? far.post.ends.get(1 - far.post.ends.indexOf(far)) : far;
                }
                if (!chain.isEmpty()) {
                    chains.add(chain);
                }
            }
        }
        return chains;
    }

    /** From the device before a chain to the one after it. Where there is none, one is imagined half a gap away. */
    record Gap(List<End> chain, double beforeM, double wholeM, double limitM) {}

    private Gap gap(List<End> chain) {
        double limitM = chain.stream()
                .mapToDouble(end -> gapM.applyAsDouble(end.line()))
                .min()
                .orElseThrow();
        double beforeM = Net.nearestM(chain.get(0).post, kind, limitM / 2);
        double afterM = Net.nearestM(chain.get(chain.size() - 1).far().post, kind, limitM / 2);
        return new Gap(
                chain,
                beforeM,
                beforeM + chain.stream().mapToDouble(end -> end.span.lengthM()).sum() + afterM,
                limitM);
    }

    private void fill(List<End> chain) {
        Gap gap = gap(chain);
        int parts = (int) Math.ceil(gap.wholeM / gap.limitM - ROUNDING);
        List<Map.Entry<Line, Double>> places = new ArrayList<>();
        double passedM = gap.beforeM;
        for (End end : chain) {
            while (places.size() + 1 < parts
                    && (places.size() + 1) * gap.wholeM / parts <= passedM + end.span.lengthM()) {
                places.add(Map.entry(end.line(), end.distanceM((places.size() + 1) * gap.wholeM / parts - passedM)));
            }
            passedM += end.span.lengthM();
        }
        places.stream()
                .map(place -> place.getKey().postAt(place.getValue()))
                .filter(allowed)
                .forEach(post -> post.fit(kind));
    }

    /** Those that are too long by more than moving into a nearby well explains. */
    List<Gap> longGaps() {
        return chains().stream()
                .map(this::gap)
                .filter(gap -> gap.wholeM > gap.limitM + 2 * Line.SAME_WELL_M)
                .toList();
    }
}
