package org.hydraft.ui.network.actions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.network.plan.Plan;

/** Finds elements of the plan by id. */
final class Finder {
    private static final Messages TEXTS = Messages.of(Finder.class);

    private Finder() {}

    static void find(PlanPart part) {
        Form form = new Form(part.getViewer().getControl().getShell(), PlanAction.FIND.label());
        form.explain(TEXTS.text("find.hint"));
        Form.Value<String> wanted = form.text(TEXTS.text("find.id"), "");
        form.require(() -> !wanted.get().isEmpty(), Text.EMPTY);
        form.require(() -> !matches(part, wanted.get()).isEmpty(), TEXTS.text("find.none"));
        if (form.ask()) {
            Set<Element> found = matches(part, wanted.get());
            part.session().selectRows(found);
            part.reveal(found);
        }
    }

    private static Set<Element> matches(PlanPart part, String typed) {
        return Stream.of(typed.split(";"))
                .flatMap(id -> matches(part.plan(), id.strip()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Ids are unique only within a table. A node or a link is meant before an area or a symbol of the same id. */
    private static List<Element> matches(Plan plan, String wanted) {
        Predicate<String> pattern = Pattern.compile(
                        Stream.of(wanted.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .asMatchPredicate();
        List<Element> found = Stream.concat(
                        plan.elements().stream(), plan.markers().map(Marker::element))
                .filter(element -> element.getId() != null && pattern.test(element.getId()))
                .toList();
        List<Element> ofNetwork = found.stream()
                .filter(element -> element instanceof Node || element instanceof Link)
                .toList();
        return ofNetwork.isEmpty() ? found : ofNetwork;
    }
}
