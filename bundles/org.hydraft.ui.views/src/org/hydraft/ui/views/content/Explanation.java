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
 * @param examples if it has none, the step of the same figure of another element
 * @param others the remaining steps of the selected elements; with nothing selected, those of the project
 */
public record Explanation(List<Step> own, List<Step> sources, List<Step> examples, List<Step> others) {
    private static final int MOST_SOURCES = 30;
    private static final double SAME_WITHIN = 1e-6;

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
        List<Step> examples = steps.stream()
                .filter(step -> own.isEmpty()
                        && figure.filter(it -> isExample(step, it)).isPresent())
                .limit(1)
                .toList();
        return new Explanation(own, sources, examples, others);
    }

    /** A case that is itself the selected element shows its steps whichever case is chosen. */
    private static boolean isOfSelectedCase(Step step, Set<ElementRef> selection) {
        return step.caseId().equals(step.element().id()) && selection.contains(step.element());
    }

    /**
     * A step that ends in another number, but for a sign that gives a direction, is not this figure's. A row of results that is about no input table, such as a
     * total, takes the step of its namesake or of the whole project.
     */
    private static boolean explains(Step step, Figure figure) {
        Double value = figure.value();
        if (value == null
                || !step.column().equals(figure.column())
                || Math.abs(Math.abs(step.value()) - Math.abs(value)) > SAME_WITHIN * Math.abs(value)) {
            return false;
        }
        return step.element().id().equals(figure.element().id())
                || step.element().equals(ElementRef.NONE);
    }

    private static boolean isExample(Step step, Figure figure) {
        return figure.value() != null
                && step.formula() != null
                && step.column().equals(figure.column())
                && step.element().table().equals(figure.element().table())
                && !step.element().equals(figure.element());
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
