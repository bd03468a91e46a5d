package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;

/** What stays connected when the nearest valves are closed. */
record RepairSection(int index, List<Post> posts, List<Span> spans) {
    /** Cuts the network at its valves, and tells each post and span its section. They come in the order of numbering. */
    static List<RepairSection> of(Net net) {
        List<RepairSection> sections = new ArrayList<>();
        List<Post> posts = net.posts();
        posts.forEach(post -> post.section = -1);
        net.spans().forEach(span -> span.section = -1);
        for (Post post : posts) {
            if (post.section < 0) {
                sections.add(new RepairSection(sections.size(), new ArrayList<>(), new ArrayList<>()).flood(post));
            }
            for (End end : post.ends) {
                if (end.span.section < 0) {
                    sections.add(new RepairSection(sections.size(), new ArrayList<>(), new ArrayList<>()).flood(end));
                }
            }
        }
        return sections;
    }

    private RepairSection flood(End entry) {
        entry.span.section = index;
        spans.add(entry.span);
        return entry.far().canClose() ? this : flood(entry.far().post);
    }

    private RepairSection flood(Post start) {
        start.section = index;
        posts.add(start);
        for (int i = 0; i < posts.size(); i++) {
            for (End end : posts.get(i).ends) {
                if (!end.canClose() && end.span.section < 0) {
                    end.span.section = index;
                    spans.add(end.span);
                    Post next = end.far().post;
                    if (!end.far().canClose() && next.section < 0) {
                        next.section = index;
                        posts.add(next);
                    }
                }
            }
        }
        return this;
    }

    int hydrants() {
        return (int) posts.stream().filter(post -> post.hydrant).count();
    }

    double lengthM() {
        return spans.stream().mapToDouble(Span::lengthM).sum();
    }

    /** The ends of its spans. An outlet on one of them belongs to it, even beside a closed valve. */
    List<End> ends() {
        return spans.stream().flatMap(span -> span.ends().stream()).toList();
    }

    /** Where it meets other sections. */
    List<End> boundary() {
        return Stream.concat(ends().stream(), posts.stream().flatMap(post -> post.ends.stream()))
                .filter(end -> end.post.section != end.span.section)
                .toList();
    }

    /** False for a bare fitting between valves, and for the structure at a source. */
    boolean isListed() {
        return !spans.isEmpty() || hydrants() > 0;
    }

    ElementRef ref() {
        return spans.isEmpty() ? posts.get(0).ref() : spans.get(0).line.ref();
    }
}
