package org.hydraft.ui.views.content;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.ui.session.Edits;

/** Deletes rows, and tells which others went with them. */
public record Removal(List<Element> rows) implements Edit {

    @Override
    public Text apply(Edits edits) {
        Set<Element> others = new LinkedHashSet<>(edits.delete(rows));
        rows.forEach(others::remove);
        Messages texts = Messages.of(Removal.class);
        List<Text> counts = others.stream()
                .collect(Collectors.groupingBy(Element::eClass, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count ->
                        texts.text("withDetail", TableSchema.of(count.getKey()).label(), count.getValue()))
                .toList();
        return counts.isEmpty() ? Text.EMPTY : texts.text("alsoRemoved", counts);
    }
}
