package org.hydraft.core.pipeline;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hydraft.core.extension.Extension;

/**
 * A solver and what it declares.
 *
 * @param needs results that it runs after; if their solver fails, it does not run
 * @param uses results that it runs after, and does without if their solver fails
 */
public record SolverEntry(
        String id, String bundle, Set<String> needs, Set<String> uses, Set<String> gives, Supplier<Solver> factory) {
    public static final String POINT = "org.hydraft.core.solvers";

    public static SolverEntry of(Extension extension) {
        return new SolverEntry(
                extension.id(),
                extension.bundle(),
                results(extension, "needs"),
                results(extension, "uses"),
                results(extension, "gives"),
                () -> extension.create(Solver.class));
    }

    private static Set<String> results(Extension extension, String relation) {
        return extension.children(relation).stream()
                .map(child -> child.attribute("result"))
                .collect(Collectors.toUnmodifiableSet());
    }

    boolean mayRead(String result) {
        return needs.contains(result) || uses.contains(result);
    }

    boolean follows(SolverEntry other) {
        return other != this && other.gives.stream().anyMatch(this::mayRead);
    }

    boolean dependsOn(SolverEntry other) {
        return other != this && other.gives.stream().anyMatch(needs::contains);
    }
}
