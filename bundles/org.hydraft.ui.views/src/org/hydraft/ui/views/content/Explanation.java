package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.formula.Term;
import org.hydraft.core.results.Step;

/**
 * The steps behind a figure or a selection.
 *
 * @param own those of the figure itself
 * @param sources the earlier steps whose results those use, and theirs, nearest first
 * @param others the remaining steps of the selected elements; with nothing selected, those of the project
 */
public record Explanation(List<Step> own, List<Step> sources, List<Step> others) {
    private static final int MOST_SOURCES = 30;

    public static Explanation of(List<Step> steps, Set<ElementRef> selection, String caseId, Optional<Figure> figure) {
        String shownCase =
                figure.map(Figure::caseId).filter(id -> !id.isEmpty()).orElse(caseId);
        List<Step> inCase = steps.stream()
                .filter(step ->
                        step.caseId().isEmpty() || step.caseId().equals(shownCase) || isOfSelectedCase(step, selection))
                .toList();
        List<Step> own = inCase.stream()
                .filter(step -> figure.filter(it -> explains(step, it)).isPresent())
                .toList();
        List<Step> sources = sourcesOf(own, steps);
        List<Step> others = inCase.stream()
                .filter(step -> selection.isEmpty() || selection.contains(step.element()))
                .filter(step -> !own.contains(step) && !sources.contains(step))
                .toList();
        return new Explanation(own, sources, others);
    }

    /** A case that is itself the selected element shows its steps whichever case is chosen. */
    private static boolean isOfSelectedCase(Step step, Set<ElementRef> selection) {
        return step.caseId().equals(step.element().id()) && selection.contains(step.element());
    }

    private static boolean explains(Step step, Figure figure) {
        return !figure.column().isEmpty()
                && step.column().equals(figure.column())
                && step.element().equals(figure.element());
    }

    private static List<Step> sourcesOf(List<Step> own, List<Step> steps) {
        List<Step> found = new ArrayList<>(own);
        for (int next = 0; next < found.size() && found.size() < own.size() + MOST_SOURCES; next++) {
            Step user = found.get(next);
            user.terms().stream()
                    .flatMap(term -> sourceOf(term, user, steps).stream())
                    .filter(source -> !found.contains(source))
                    .forEach(found::add);
        }
        return List.copyOf(found.subList(own.size(), found.size()));
    }

    /** The step that gave a term has its symbol and its very value. Where several have, only the element's own is sure. */
    private static Optional<Step> sourceOf(Term term, Step user, List<Step> steps) {
        List<Step> alike = steps.stream()
                .takeWhile(step -> step != user)
                .filter(step ->
                        step.symbol().equals(term.symbol()) && term.values().equals(List.of(step.value())))
                .filter(step -> step.caseId().isEmpty()
                        || user.caseId().isEmpty()
                        || step.caseId().equals(user.caseId()))
                .toList();
        return alike.size() == 1 && alike.get(0).title() == term.meaning()
                ? Optional.of(alike.get(0))
                : alike.stream()
                        .filter(step -> step.element().equals(user.element()))
                        .reduce((earlier, later) -> later);
    }
}
